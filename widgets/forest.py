"""A forest plot in which studies can be left out, and τ² moved."""

from typing import cast

import numpy as np

from nptests import DataError, datasets, log_odds_ratios, meta_analysis
from nptests.data import Column, Columns
from nptests.display import counted, listed, say, span
from nptests.display.figures import BLUE, GREY, INK, RED, SKY
from nptests.explain.common.forest import diamond, no_effect_line, short, square_areas
from nptests.methods.common.pooling import pool
from nptests.methods.log_odds_ratios import LogOddsRatios
from nptests.methods.meta_analysis import MetaAnalysisResult

from .common import controls
from .common.canvas import strokes
from .common.estimated import Estimated
from .common.panel import Panel

_MOST_STUDIES = 24


def forest(
    data: Column | LogOddsRatios | MetaAnalysisResult | None = None,
    *,
    variances: Column | None = None,
    large: bool = False,
) -> Panel:
    """Move τ² and leave out studies, and watch the weights and the pooled effect respond.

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
    def __init__(self, given: MetaAnalysisResult, large: bool) -> None:
        super().__init__("Forest plot", large=large)
        self.studies = studies = given.studies
        self._everything = meta_analysis(studies.effects, variances=studies.variances)
        self.forget()
        stops = _round_stops(3 * max(self.fit.tau2, given.typical_variance))
        self._tau2 = Estimated(self, controls.stops("τ²", stops, stops[-1]))
        names = [(f"{i + 1}. {label[:28]}", i) for i, label in enumerate(studies.labels)]
        self._study = self.add(controls.choice("Study", names))
        self.add(controls.button("Leave out or put back"), self._toggle)
        self._make_canvas(stops[-1])
        self.arrange_beside(self.canvas, "13em")

    def _make_canvas(self, widest: float) -> None:
        studies, k = self.studies, len(self.studies)
        canvas = self.picture(
            "A forest plot of the studies, with the pooled effect and the range for a new study "
            "below them. Bars on the right set each weight beside the heaviest.",
            size=(6.2, 3.8),
            columns=2,
        )
        ax, bars = canvas.axes
        ax.get_gridspec().set_width_ratios([4, 1])  # type: ignore[union-attr]
        low, high = studies.effects - studies.margins, studies.effects + studies.margins
        ends = [*low, *high, *pool(studies.effects, studies.variances, widest).prediction_interval]
        room = 0.03 * np.ptp(ends)
        ax.set(xlim=(min(ends) - room, max(ends) + room), xlabel=studies.quantity)
        ax.hlines(range(k), low, high, color="#c8c8c8", lw=1)
        no_effect_line(ax)
        names = [*map(short, studies.labels), "Pooled", "A new study"]
        ax.set_yticks([*range(k), k + 0.4, k + 1.4], names, fontsize="small")
        bars.set(xlim=(0, 1.02), xticks=[], yticks=[], xlabel="weight")
        for each in canvas.axes:
            each.set_ylim(k + 2.1, -0.7)
        self._chosen = canvas.line(ax, color=GREY, lw=9, alpha=0.2)
        self._lines = canvas.line(ax, color=INK, lw=1)
        self._centre = canvas.line(ax, ":", color=RED, lw=1)
        self._squares = canvas.moving(ax.scatter([], [], marker="s", color=BLUE))
        self._crosses = canvas.line(ax, "x", color=GREY)
        self._diamond = canvas.area(ax, color=RED)
        self._prediction = canvas.line(ax, "|-", color=RED, lw=2)
        self._bars = canvas.line(bars, color=SKY, lw=7, solid_capstyle="butt")

    def forget(self) -> None:
        self.kept, self.fit = np.ones(len(self.studies), dtype=bool), self._everything

    def _toggle(self) -> None:
        kept = self.kept.copy()
        kept[self._study.value] ^= True
        if kept.sum() < 2:
            raise DataError("Pooling needs two studies or more. Put one back first.")
        self.fit = meta_analysis(self.studies.effects[kept], variances=self.studies.variances[kept])
        self.kept = kept

    def update(self) -> None:
        studies, kept = self.studies, self.kept
        tau2 = self._tau2.value(self.fit.tau2)
        self.pooled = pooled = pool(studies.effects[kept], studies.variances[kept], tau2)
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
        rows, y = np.flatnonzero(self.kept), studies.effects[self.kept]
        margins = studies.margins[self.kept]
        self._chosen.set_data(self.canvas.axes[0].get_xlim(), [self._study.value] * 2)
        self._lines.set_data(strokes(y - margins, y + margins), np.repeat(rows, 3))
        self._squares.set_offsets(np.column_stack([y, rows]))
        self._squares.set_sizes(square_areas(pooled.shares))
        self._crosses.set_data(studies.effects[~self.kept], np.flatnonzero(~self.kept))
        self._centre.set_data([pooled.estimate] * 2, [-0.7, k])
        self._diamond.set_xy(diamond(pooled, k + 0.4))
        self._prediction.set_data(pooled.prediction_interval, [k + 1.4] * 2)
        lengths = pooled.shares / pooled.shares.max()
        self._bars.set_data(strokes(0 * y, lengths), np.repeat(rows, 3))
        self.canvas.paint()


def _round_stops(top: float) -> list[float]:
    """A few dozen round numbers, from 0 to `top` or just past it."""
    unit = 10.0 ** np.floor(np.log10(top / 60))
    step = next(m * unit for m in (1, 2, 5, 10, 20) if 60 * m * unit >= top)
    return [float(f"{i * step:.6g}") for i in range(int(top / step) + 2)]
