"""Interaction, as lines that are not parallel."""

import numpy as np

from nptests import two_way_anova
from nptests.display import say
from nptests.display.figures import REFERENCE, colour, label_categories, marker
from nptests.methods.common.results import ALPHA
from nptests.simulations.ideal import ideal_groups

from .common import controls
from .common.anova_table import short_table
from .common.handles import upright
from .common.panel import Panel

_ROWS, _COLUMNS = ("Men", "Women"), ("no diet", "diet")
_SD, _OWN, _MEANS = 8, "Your own", range(115, 151)
# The sexes stand a little apart, so that equal means can both be held.
_PLACES = np.array([[-0.04, 0.96], [0.04, 1.04]])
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
    hint = "Drag any of the four means."

    def __init__(self, large: bool) -> None:
        super().__init__("Interaction", large=large)
        self.n = self.add(controls.slider("Cell size", 2, 40, 10))
        self.pattern = self.add(controls.choice("Pattern", [*_PATTERNS, _OWN]), self._set_pattern)

        self.picture(
            "Mean blood pressure without and with a diet, with a line for men and one for women. "
            "Dotted lines show the nearest parallel pair, which would mean no interaction.",
            size=(4.5, 3.4),
        )
        [ax] = self.canvas.axes
        label_categories(ax, _COLUMNS)
        ax.set(xlim=(-0.3, 1.3), ylim=(108, 157), ylabel="mean blood pressure")
        self._parallel = [
            self.canvas.line(ax, **REFERENCE, lw=1.5, label="if no interaction") for _ in _ROWS
        ]
        self._lines = [self.canvas.line(ax, color=colour(i), lw=2.5) for i in range(len(_ROWS))]
        self.means, starts = [], iter(next(iter(_PATTERNS.values())))
        for i, row in enumerate(_ROWS):
            grip = self.canvas.grip(ax, marker(i), color=colour(i), ms=9, label=row)
            for j, column in enumerate(_COLUMNS):
                name, at = f"{row}, {column}", upright(_PLACES[i, j])
                mean = self.handle(grip, name, _MEANS, next(starts), at, self._name_the_pattern)
                mean.side = ("top", "bottom")[i]
                self.means.append(mean)
        self.arrange_beside("18em")

    def _set_pattern(self) -> None:
        for handle, mean in zip(self.means, _PATTERNS.get(self.pattern.value, ()), strict=False):
            handle.value = mean

    def _name_the_pattern(self) -> None:
        means = tuple(handle.value for handle in self.means)
        self.pattern.value = next((name for name, m in _PATTERNS.items() if m == means), _OWN)

    def update(self) -> None:
        n = self.n.value
        values = ideal_groups([handle.value for handle in self.means], _SD, n)
        rows, columns = np.indices((len(_ROWS), len(_COLUMNS), n))[:2].reshape(2, -1)
        self.result = result = two_way_anova(values.ravel(), rows=rows, columns=columns)
        means = [*result.cell_means, *result.additive_means]
        for i, line in enumerate([*self._lines, *self._parallel]):
            line.set_data(_PLACES[i % len(_ROWS)], means[i])
        for handle in self.means:
            handle.tag = str(handle.value)

        men, women = (_signed(round(after - before)) for before, after in result.cell_means)
        if not result.terms["interaction"].ss:
            verdict = "The lines are parallel: **no interaction**."
        elif result.terms["interaction"].pvalue <= ALPHA:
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
