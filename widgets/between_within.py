"""Total = between + within, as a picture."""

import numpy as np
from matplotlib.axes import Axes

from nptests import one_way_anova
from nptests.data import Floats
from nptests.display import p_equals, say
from nptests.display.figures import BLUE, GREY, INK, ORANGE, label_categories
from nptests.methods.common.results import ALPHA
from nptests.simulations.ideal import ideal_groups

from .common import controls
from .common.anova_table import short_table
from .common.canvas import Canvas
from .common.handles import Point, grid, upright
from .common.panel import Panel
from .common.shapes import strokes

_MEANS = {"A": 47, "B": 50, "C": 54}
_PARTS = {"total": GREY, "between": ORANGE, "within": BLUE}
_LEFT, _WIDTH, _BAR = -0.55, 3.1, (23, 26)


def between_within(*, large: bool = False) -> Panel:
    """Move three means, the spread and the group size; the partition, the table and F follow."""
    return BetweenWithin(large)


class BetweenWithin(Panel):
    hint = "Drag a group's mean, or the SD."

    def __init__(self, large: bool) -> None:
        super().__init__("Between and within", large=large)
        self.n = self.add(controls.slider("Group size", 2, 20, 6))

        self.picture(
            "Three groups of values, three times. Lines run from each value to the grand mean "
            "(total), from its group's mean to the grand mean (between), and from the value to its "
            "group's mean (within). A bar below each shows its share of the sum of squares.",
            size=(5.4, 3.6),
            shares=(1, 1, 1),
            direction="joined",
        )
        self._pictures = {
            name: _Distances(self.canvas, ax, title, _PARTS[name])
            for name, ax, title in zip(
                _PARTS, self.canvas.axes, ("Total", "= Between", "+ Within"), strict=True
            )
        }
        self.canvas.axes[0].set(ylabel="value", yticks=range(30, 80, 10))
        _, between, within = self.canvas.axes
        grip = self.canvas.grip(between, "D", color=INK, ms=6)
        self.means = [
            self.handle(grip, f"Mean {name}", range(42, 59), mean, upright(i))
            for i, (name, mean) in enumerate(_MEANS.items())
        ]
        self._reach = self.canvas.line(within, color=INK, lw=2)
        grip = self.canvas.grip(within, "D", color=INK, ms=6)
        self.sd = self.handle(grip, "SD within", grid(1, 6, 0.5), 5, self._sd_at)
        self.arrange_beside("17em")

    def _sd_at(self, sd: float) -> Point:
        return 0.5, self.means[0].value + sd

    def update(self) -> None:
        n, means = self.n.value, [handle.value for handle in self.means]
        groups = ideal_groups(means, self.sd.value, n)
        self.result = result = one_way_anova(dict(zip(_MEANS, groups, strict=True)))
        terms, y, fitted = result.terms, groups.ravel(), np.repeat(means, n)
        x = (np.arange(len(means))[:, None] + 0.8 * ((np.arange(n) + 0.5) / n - 0.5)).ravel()
        grand = np.full(len(y), result.grand_mean)
        ends = {"total": (y, grand), "between": (fitted, grand), "within": (y, fitted)}
        for name, picture in self._pictures.items():
            picture.place(x, *ends[name], n)
            picture.measure(terms[name].ss, terms["total"].ss)
        self._reach.set_data(*np.transpose([self._sd_at(0), self._sd_at(self.sd.value)]))
        self.sd.tag = f"SD {self.sd.value:g}"
        for handle in self.means:
            handle.tag = str(handle.value)
            handle.side = "top" if handle.value >= result.grand_mean else "bottom"

        between, within, p = terms["between"], terms["within"], p_equals(result.pvalue)
        critical = f"{result.null.critical_value(ALPHA):.2f}"
        if result.pvalue <= ALPHA:
            verdict = "$F$ is above its critical value, #1: **reject** $H_0$"
        else:
            verdict = "$F$ is below its critical value, #1: **do not reject** $H_0$"
        self.readout.show(
            short_table(terms, {name: name.capitalize() for name in terms}, ("SS", "df", "MS")),
            say(f"**F = {between.ms:.2f} / {within.ms:.2f} = {result.statistic:.2f}**"),
            say(r"#1, $\eta^2$ = #2", p, f"{result.effect_size:.2f}"),
            say(rf"{verdict} at $\alpha = {ALPHA}$.", critical),
        )


class _Distances:
    """Points, each tied to a mean by a line, over a bar for the sum of the lines' squares."""

    def __init__(self, canvas: Canvas, ax: Axes, title: str, colour: str) -> None:
        label_categories(ax, list(_MEANS))
        ax.set_title(title, fontsize="medium")
        ax.set(xlim=(_LEFT, _LEFT + _WIDTH), ylim=(_BAR[0], 71), yticks=[])
        self._lines = canvas.line(ax, color=colour, lw=1.6)
        self._means = canvas.line(ax, color=INK, lw=1, label="mean")
        self._points = canvas.line(ax, "o", color=INK, ms=2.5, label="value, or group mean")
        self._bar = canvas.area(ax, color=colour)
        self._label = canvas.text(ax, _LEFT + 0.08, _BAR[1] + 0.8)

    def place(self, x: Floats, points: Floats, means: Floats, n: int) -> None:
        self._points.set_data(x, points)
        self._lines.set_data(np.repeat(x, 3), strokes(points, means))
        middles = np.arange(len(_MEANS), dtype=float)
        self._means.set_data(strokes(middles - 0.5, middles + 0.5), np.repeat(means[::n], 3))

    def measure(self, ss: float, total: float) -> None:
        right, (low, high) = _LEFT + _WIDTH * ss / total, _BAR
        self._bar.set_xy([(_LEFT, low), (right, low), (right, high), (_LEFT, high)])
        self._label.set_text(f"SS = {ss:.0f}")
