"""Interaction, as lines that are not parallel."""

import numpy as np
from ipywidgets import VBox

from nptests import two_way_anova
from nptests.display import say
from nptests.display.figures import GREY, colour, label_categories, legend_above, marker
from nptests.methods.common.results import ALPHA
from nptests.simulations.ideal import ideal_groups

from .common import controls
from .common.anova_table import short_table
from .common.panel import Panel

_ROWS, _COLUMNS = ("Men", "Women"), ("no diet", "diet")
_SD, _OWN = 8, "Your own"
_PATTERNS = {
    "Diet works for men only": (146, 132, 128, 128),
    "No effects": (132, 132, 132, 132),
    "Sex only": (138, 138, 128, 128),
    "Diet only": (138, 128, 138, 128),
    "Both, no interaction": (142, 132, 134, 124),
    "Interaction only": (138, 126, 126, 138),
}
_LABELS = {"rows": "Sex", "columns": "Diet", "interaction": "Interaction", "within": "Error"}


def interaction(*, large: bool = False) -> Panel:
    """Move the four cell means of a made-up diet trial; the lines and the three F tests follow."""
    return Interaction(large)


class Interaction(Panel):
    def __init__(self, large: bool) -> None:
        super().__init__("Interaction", large=large)
        cells = [f"{row}, {column}" for row in _ROWS for column in _COLUMNS]
        self.means = [
            self.add(controls.slider(cell, 115, 150, mean), self._name_the_pattern)
            for cell, mean in zip(cells, next(iter(_PATTERNS.values())), strict=True)
        ]
        self.n = self.add(controls.slider("Cell size", 2, 40, 10))
        self.pattern = self.add(controls.choice("Pattern", [*_PATTERNS, _OWN]), self._set_pattern)
        for slider in (*self.means, self.n):
            slider.style.description_width = "8.5em"

        self.picture(
            "Mean blood pressure without and with a diet, with a line for men and one for women. "
            "Dashed lines show the nearest parallel pair, which would mean no interaction.",
            size=(4.5, 3.0),
        )
        [ax] = self.canvas.axes
        label_categories(ax, _COLUMNS)
        ax.set(xlim=(-0.2, 1.2), ylim=(105, 160), ylabel="mean blood pressure")
        self._parallel = [self.canvas.line(ax, "--", color=GREY, lw=1.2) for _ in _ROWS]
        self._lines = [
            self.canvas.line(ax, marker=marker(i), color=colour(i), lw=2.5, ms=11 - 4 * i)
            for i in range(len(_ROWS))
        ]
        lines, names = [*self._lines, self._parallel[0]], [*_ROWS, "if no interaction"]
        legend_above(ax, 3, lines, names, columnspacing=1)
        table = VBox([controls.row(*self.means[:2]), controls.row(*self.means[2:])])
        self.arrange_beside(self.canvas, "18em", bar=[table, self.n, self.pattern])

    def _set_pattern(self) -> None:
        for slider, mean in zip(self.means, _PATTERNS.get(self.pattern.value, ()), strict=False):
            slider.value = mean

    def _name_the_pattern(self) -> None:
        means = tuple(slider.value for slider in self.means)
        self.pattern.value = next((name for name, m in _PATTERNS.items() if m == means), _OWN)

    def update(self) -> None:
        n = self.n.value
        values = ideal_groups([slider.value for slider in self.means], _SD, n)
        rows, columns = np.indices((len(_ROWS), len(_COLUMNS), n))[:2].reshape(2, -1)
        self.result = result = two_way_anova(values.ravel(), rows=rows, columns=columns)
        means = [*result.cell_means, *result.additive_means]
        for line, heights in zip([*self._lines, *self._parallel], means, strict=True):
            line.set_data(range(len(_COLUMNS)), heights)
        self.canvas.paint()

        men, women = (_signed(round(after - before)) for before, after in result.cell_means)
        if not result.terms["interaction"].ss:
            verdict = "The lines are parallel: **no interaction**."
        elif (result.terms["interaction"].pvalue or 1) <= ALPHA:
            verdict = "That is evidence of an **interaction**."
        else:
            verdict = "With cells of this size, that gap could be chance."
        caption = f"Made-up data with SD {_SD}. Marked: p ≤ {ALPHA}."
        self.readout.show(
            short_table(result.terms, _LABELS, ("SS", "df", "F", "p"), caption),
            say(f"The diet moves men by #1 and women by #2. {verdict}", men, women),
        )


def _signed(change: int) -> str:
    return f"{change:+}".replace("-", "−") if change else "0"
