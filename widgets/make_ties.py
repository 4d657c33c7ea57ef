"""Round the data ever more coarsely, and watch the ties and their correction grow."""

import numpy as np

from nptests import datasets, kruskal_wallis
from nptests.data import as_samples
from nptests.display import Table, say
from nptests.display.figures import GREY, INK

from .common.dots import DotRows
from .common.panel import Panel

_UNITS = (1, 10, 25, 50, 100, 200, 400, 800)


def make_ties(*, large: bool = False) -> Panel:
    """Round the medicine data more and more coarsely; the ties, their correction and H follow."""
    return MakeTies(large)


class MakeTies(Panel):
    hint = "Drag the diamond to round more coarsely."

    def __init__(self, large: bool) -> None:
        super().__init__("Make ties", large=large)
        self.samples = as_samples(datasets.load("medicine"))
        self.picture(
            "Each medicine's rounded responses as a row of dots, and below them its ranks. Tied "
            "values share a rank, and so pile up.",
            size=(5.4, 4.0),
            shares=(1.2, 1),
            direction="down",
        )
        values, ranks = self.canvas.axes
        self._lines = self.canvas.line(values, color=GREY, lw=0.5, alpha=0.6, label="round numbers")
        self._rows = [DotRows(self.canvas, ax, list(self.samples)) for ax in self.canvas.axes]
        values.set(xlim=(-20, 830), ylim=(3.75, -1.9), xlabel="rounded response")
        ranks.set(xlim=(0, 26), xlabel="rank")
        grip = self.canvas.grip(values, "D", color=INK)
        self.unit = self.handle(grip, "Round to", _UNITS, 1, lambda unit: (unit, -1))
        self.arrange_beside()

    def update(self) -> None:
        unit = self.unit.value
        rounded = {name: np.floor(x / unit + 0.5) * unit for name, x in self.samples.items()}
        self.result = kruskal_wallis(rounded)
        plain, ranking = kruskal_wallis(rounded, correct_ties=False), self.result.ranking
        self._rows[0].place(list(rounded.values()))
        self._rows[1].place(self.result.data.split(ranking.ranks))
        round_numbers = np.arange(0, 830, unit) if unit > 1 else np.empty(0)
        self._lines.set_data(round_numbers.repeat(3), np.tile([-1, 4, np.nan], len(round_numbers)))
        self.unit.tag, self.unit.side = f"round to {unit}", "left" if unit > 400 else "right"

        rows = [
            (say("Before, $H^*$"), plain.statistic, plain.pvalue),
            (say("After, $H$"), self.result.statistic, self.result.pvalue),
        ]
        self.readout.show(
            f"The 25 responses have {len(ranking.distinct)} different values.",
            say("The tie correction is $D$ = #1.", ranking.tie_correction),
            Table.of(["Correction", "Statistic", say("$p$")], rows),
        )
