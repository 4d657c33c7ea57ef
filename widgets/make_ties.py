"""Round the data ever more coarsely, and watch the ties and their correction grow."""

import numpy as np

from nptests import datasets, kruskal_wallis
from nptests.data import as_samples
from nptests.display import Table, say

from .common import controls
from .common.dots import DotRows
from .common.panel import Panel

_UNITS = (1, 10, 25, 50, 100, 200, 400, 800)


def make_ties(*, large: bool = False) -> Panel:
    """Round the medicine data more and more coarsely; the ties, their correction and H follow."""
    return MakeTies(large)


class MakeTies(Panel):
    def __init__(self, large: bool) -> None:
        super().__init__("Make ties", large=large)
        self.samples = as_samples(datasets.load("medicine"))
        self.unit = self.add(controls.stops("Round to", _UNITS, 1))
        self.picture(
            "Each medicine's ranks as a row of dots. Tied values share a rank, and so pile up.",
            size=(5.4, 3.0),
        )
        [ax] = self.canvas.axes
        ax.set(xlim=(0, 26), xlabel="rank (the bar is the mean rank)")
        self._rows = DotRows(self.canvas, ax, list(self.samples))
        self.arrange_beside(self.canvas)

    def update(self) -> None:
        unit = self.unit.value
        rounded = {name: np.floor(x / unit + 0.5) * unit for name, x in self.samples.items()}
        self.result = kruskal_wallis(rounded)
        plain, ranking = kruskal_wallis(rounded, correct_ties=False), self.result.ranking
        self._rows.place(self.result.data.split(ranking.ranks))
        self.canvas.paint()

        rows = [
            (say("Before, $H^*$"), plain.statistic, plain.pvalue),
            (say("After, $H$"), self.result.statistic, self.result.pvalue),
        ]
        self.readout.show(
            f"The 25 responses have {len(ranking.distinct)} different values.",
            say("The tie correction is $D$ = #1.", ranking.tie_correction),
            Table.of(["Correction", "Statistic", say("$p$")], rows),
        )
