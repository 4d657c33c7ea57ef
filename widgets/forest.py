"""A forest plot whose studies and τ² can be moved."""

from collections.abc import Sequence
from functools import lru_cache, partial
from typing import cast

import numpy as np
from numpy.typing import NDArray

from nptests import DataError, datasets, log_odds_ratios, meta_analysis
from nptests.data import Column, Columns
from nptests.display import counted, listed, say, span
from nptests.display.figures import (
    BLUE,
    GREY,
    INK,
    RED,
    SKY,
    literal,
    shortened,
)
from nptests.explain.common.forest import diamond, no_effect_line, square_areas
from nptests.methods.common.pooling import pool
from nptests.methods.log_odds_ratios import LogOddsRatios
from nptests.methods.meta_analysis import MetaAnalysisResult

from .common.estimated import Estimated
from .common.grid import tick_marks
from .common.handles import Handle, Point, Switch, grid, level, round_step
from .common.panel import Panel
from .common.shapes import strokes

_MOST_STUDIES = 24


def forest(
    data: Column | LogOddsRatios | MetaAnalysisResult | None = None,
    *,
    variances: Column | None = None,
    large: bool = False,
) -> Panel:
    """Drag τ² or a study, or leave studies out, and watch the weights and the pooled effect.

    The studies are the BCG trials, unless you give the result of `meta_analysis` or of
    `log_odds_ratios`, or effects with their `variances`.
    """
    if data is None:
        trials, *counts = cast(Columns, datasets.load("bcg")).values()
        data = log_odds_ratios(*counts, labels=trials)
    if not isinstance(data, MetaAnalysisResult):
        data = meta_analysis(data, variances=variances)
    if len(data.labels) > _MOST_STUDIES:
        raise DataError(
            f"This panel shows every study, so it takes at most {_MOST_STUDIES}. Give it a part of "
            "the data, or use meta_analysis(...).plot()."
        )
    return Forest(data, large)


class Forest(Panel):
    hint = "Drag a study or τ². Click a tick to leave a study out."

    def __init__(self, given: MetaAnalysisResult, large: bool) -> None:
        super().__init__("Forest plot", large=large)
        self.studies = studies = given.studies
        self._fitted = lru_cache(1)(_fit)
        canvas = self.picture(
            "A forest plot of the studies, with the pooled effect and the range for a new study "
            "below them. Bars on the right set each weight beside the heaviest.",
            size=(6.4, 3.7),
            shares=(0.25, 4, 0.9),
            direction="joined",
        )
        tau2 = self._fitted(tuple(studies.effects), tuple(studies.variances))
        stops = _round_stops(3 * max(tau2, given.typical_variance))
        self._draw_axes(stops[-1])
        self._add_handles()
        grip = canvas.grip(canvas.axes[1], "D", color=RED, ms=6)
        self._tau2 = Estimated(self, Handle(grip, "τ²", stops, stops[-1], self._prediction_end))
        self._tau2.handle.tag, self._tau2.handle.side = "τ²", "right"
        self.arrange_beside("13em")

    def _draw_axes(self, widest: float) -> None:
        canvas, studies, k = self.canvas, self.studies, len(self.studies)
        ticks, ax, bars = canvas.axes
        low, high = studies.effects - studies.margins, studies.effects + studies.margins
        ends = [*low, *high, *pool(studies.effects, studies.variances, widest).prediction_interval]
        room = 0.05 * np.ptp(ends)
        ax.set(xlim=(min(ends) - room, max(ends) + room), xlabel=studies.quantity, yticks=[])
        no_effect_line(ax)
        names = [*map(literal, shortened(studies.labels, 22)), "Pooled", "A new study"]
        ticks.set_yticks([*range(k), k + 0.4, k + 1.4], names, fontsize="small")
        ticks.set(xlim=(-1, 1), xticks=[], frame_on=False)
        ticks.tick_params(length=0)
        bars.set(xlim=(0, 1.02), xticks=[], yticks=[], xlabel="weight")
        for each in canvas.axes:
            each.set_ylim(k + 2.1, -0.7)
        self._lines = canvas.line(ax, color=INK, lw=1, label="95% interval")
        self._centre = canvas.line(ax, color=SKY, lw=1, label="pooled effect")
        self._diamond = canvas.area(ax, color=RED)
        self._prediction = canvas.line(ax, "|-", color=RED, lw=2)
        self._bars = canvas.line(bars, color=SKY, lw=7, solid_capstyle="butt")

    def _add_handles(self) -> None:
        canvas, (ticks, ax, _) = self.canvas, self.canvas.axes
        self._squares = [canvas.grip(ax, "s", color=BLUE, ms=size) for size in range(15)]
        self._cross, marks = canvas.grip(ax, "x", color=GREY), tick_marks(canvas, ticks, 9)
        stops = grid(*ax.get_xlim(), round_step(np.ptp(ax.get_xlim()) / 100))
        self._included, self._effects = [], []
        for i, name in enumerate(self.studies.labels):
            switch = Switch(marks, f"Include {name}", True, (0, i))
            self._included.append(self.add(switch, partial(self._keep_two, switch)))
            effect, at = float(self.studies.effects[i]), level(i)
            self._effects.append(self.handle(self._cross, f"Effect in {name}", stops, effect, at))

    @property
    def kept(self) -> NDArray[np.bool_]:
        return np.array([switch.value for switch in self._included])

    def _keep_two(self, switch: Switch) -> None:
        if self.kept.sum() < 2:
            switch.value = True
            raise DataError("Pooling needs two studies or more. Put one back first.")

    def _prediction_end(self, tau2: float) -> Point:
        return pool(self._y, self._v, tau2).prediction_interval[1], len(self.studies) + 1.4

    def update(self) -> None:
        studies, kept = self.studies, self.kept
        self._y, self._v = np.array([x.value for x in self._effects])[kept], studies.variances[kept]
        tau2 = self._tau2.value(self._fitted(tuple(self._y), tuple(self._v)))
        self.pooled = pooled = pool(self._y, self._v, tau2)
        self._paint()
        names = [studies.labels[i] for i in np.flatnonzero(~kept)]
        heaviest = studies.labels[np.flatnonzero(kept)[pooled.shares.argmax()]]
        self.readout.show(
            say("τ² = #1, #2#3.", tau2, self._tau2.source, "" if tau2 else ": a fixed effect"),
            say("**Pooled:** #1, 95% CI #2.", pooled.estimate, span(pooled.interval)),
            say("**A new study:** a true effect of #1.", span(pooled.prediction_interval)),
            f"Heaviest: {heaviest}, with {pooled.shares.max():.1%} of the weight.",
            f"Left out: {listed(names, most=2)}."
            if names
            else f"All {counted(len(kept), 'study', 'studies')} are in.",
        )

    def _paint(self) -> None:
        studies, pooled, k = self.studies, self.pooled, len(self.studies)
        rows, y = np.flatnonzero(self.kept), self._y
        margins = studies.margins[self.kept]
        self._lines.set_data(strokes(y - margins, y + margins), np.repeat(rows, 3))
        sides = dict(
            zip(rows, np.sqrt(square_areas(pooled.shares)).round().astype(int), strict=True)
        )
        for i, effect in enumerate(self._effects):
            effect.mark = self._squares[sides[i]] if i in sides else self._cross
        self._centre.set_data([pooled.estimate] * 2, [-0.7, k])
        self._diamond.set_xy(diamond(pooled, k + 0.4))
        self._prediction.set_data(pooled.prediction_interval, [k + 1.4] * 2)
        lengths = pooled.shares / pooled.shares.max()
        self._bars.set_data(strokes(0 * y, lengths), np.repeat(rows, 3))


def _fit(effects: Sequence[float], variances: Sequence[float]) -> float:
    return meta_analysis(effects, variances=variances).tau2


def _round_stops(top: float) -> list[float]:
    """A few dozen round numbers, from 0 to `top` or just past it."""
    unit = 10.0 ** np.floor(np.log10(top / 60))
    step = next(m * unit for m in (1, 2, 5, 10, 20) if 60 * m * unit >= top)
    return [float(f"{i * step:.6g}") for i in range(int(top / step) + 2)]
