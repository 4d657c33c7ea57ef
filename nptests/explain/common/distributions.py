"""A null distribution's table of critical values, and its picture."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...display import Part, Table, number, say
from ...display.figures import BLUE, OBSERVED, ORANGE, SKY, Axes, legend, literal, new_axes
from ...null import Curve, Discrete, NullDistribution
from ...null.discrete import UNLISTED
from ...null.distribution import USUAL_LEVELS


class DistributionExplanation(NamedTuple):
    null: NullDistribution

    def parts(self) -> Iterator[Part]:
        null = self.null
        if isinstance(null, Discrete) and not null.listed:
            yield UNLISTED
            return
        yield say("Critical values of the #1.", null.name)
        sides = {"lower": [0], "upper": [1], "both": [0, 1]}[null.tail]
        rows = []
        for alpha in USUAL_LEVELS:
            low, high = cuts = null.rejection_region(alpha)
            size = 0.0 if low is None else null.lower_tail(low)
            size += 0.0 if high is None else null.upper_tail(high)
            rows.append([alpha, *("none" if cuts[s] is None else cuts[s] for s in sides), size])
        titles = [("Reject at or below", "Reject at or above")[side] for side in sides]
        yield Table.of([say(r"$\alpha$"), *titles, "Chance of that"], rows)

    def plot(self, ax: Axes | None, observed: float | None, alpha: float, label: str) -> Axes:
        null = self.null
        if isinstance(null, Discrete) and not null.listed:
            null = null.approximation
        seen = "" if observed is None else f", and a line at the observed {number(observed)}"
        ax = ax or new_axes(f"The {null.name}, with its rejection region at α = {alpha:g}{seen}.")
        curve = null.approximation if isinstance(null, Discrete) else null
        assert isinstance(curve, Curve)
        x, on_scale = _grid(curve, alpha, observed)
        height = curve.density(x)
        top = height[len(x) // 40 :].max()  # a density may be infinite at 0
        low, high = null.rejection_region(alpha)
        region = f"rejected at α = {alpha:g}"
        if isinstance(null, Discrete):
            bars, edges = null.histogram()
            name = "exact" if null.n_resamples is None else f"{null.n_resamples:,} shuffles"
            ax.stairs(bars, edges, fill=True, color=SKY, alpha=0.7, label=name)
            top = max(top, bars.max())
        for start, stop in ((x[0], low), (high, x[-1])):
            if start is None or stop is None:
                continue
            if isinstance(null, Discrete):
                ax.axvspan(start, stop, color=ORANGE, alpha=0.2, lw=0, label=region, zorder=0)
            else:
                part = np.linspace(start, stop, 200)
                ax.fill_between(part, curve.density(part), color=ORANGE, lw=0, label=region)
            region = "_once"
        ax.plot(x, height, color=BLUE, label=str(curve.name).partition(" with mean")[0])
        if observed is not None:
            where = "" if on_scale else ", off the scale"
            ax.axvline(observed, **OBSERVED, label=f"observed {number(observed)}{where}")
        ax.set(xlim=(x[0], x[-1]), ylim=(0, 1.3 * top), xlabel=literal(label), ylabel="density")
        return legend(ax, "upper right", ncols=2)


def _grid(curve: Curve, alpha: float, observed: float | None) -> tuple[np.ndarray, bool]:
    """Where to draw the curve, and whether `observed` fits without squashing it."""
    area = min(1e-3, alpha / 4)
    left, right = curve.cut(area, upper=False), curve.cut(area, upper=True)
    span = right - left
    starts_at_zero = curve.lower_tail(0) == 0 and left < span
    if starts_at_zero:
        left = span * 1e-4
        right = min(right, 2.5 * curve.cut(alpha, upper=True))  # F can have a very long tail
    on_scale = observed is None or left - span < observed < right + span
    if observed is not None and on_scale:
        right = max(right, observed + span / 20)
        left = left if starts_at_zero else min(left, observed - span / 20)
    return np.linspace(left, right, 400), on_scale
