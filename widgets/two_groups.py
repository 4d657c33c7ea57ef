"""Two groups: the rank sum and the count of wins move as one."""

import numpy as np

from nptests import datasets, jonckheere_terpstra, kruskal_wallis
from nptests.data import as_samples
from nptests.display import Cell, Marked, Table, datum, number, say

from .common import controls
from .common.dots import DotRows
from .common.panel import Panel


def two_groups(*, large: bool = False) -> Panel:
    """Slide medicine B past medicine A; its rank sum and its Mann-Whitney count follow."""
    return TwoGroups(large)


class TwoGroups(Panel):
    def __init__(self, large: bool) -> None:
        super().__init__("Rank sum and wins", large=large)
        medicine = as_samples(datasets.load("medicine"))
        self._a, self._b = np.sort(medicine["A"]), np.sort(medicine["B"])
        self.shift = self.add(controls.slider("Shift B by", -120, 380, 0, 5))
        self.picture(
            "Medicines A and B as two rows of dots: their responses above, their ranks below.",
            size=(3.9, 3.0),
            rows=2,
        )
        values, ranks = self.canvas.axes
        values.set(xlim=(-40, 580), xlabel="response (the bar is the mean)")
        ranks.set(xlim=(0, 13), xticks=range(1, 13), xlabel="rank")
        self._rows = [DotRows(self.canvas, ax, ["A", "B"]) for ax in self.canvas.axes]
        self.arrange_beside(self.canvas)

    def update(self) -> None:
        a, b = self._a, self._b + self.shift.value
        result = kruskal_wallis([a, b])
        self.rank_sum = result.S[1]
        self.wins = jonckheere_terpstra([a, b]).statistic
        self._rows[0].place([a, b])
        self._rows[1].place(result.data.split(result.ranking.ranks))
        self.canvas.paint()

        signs: dict[int, Cell] = {1: Marked("1"), 0: Marked("½"), -1: "0"}
        rows: list[list[Cell]] = [
            [f"B:\u00a0{datum(y)}", *(signs[int(np.sign(y - x))] for x in a)] for y in b
        ]
        self.readout.show(
            Table.of(["A:", *map(datum, a)], rows, caption="1 where B's value is the larger."),
            say(f"B's rank sum: **S = {number(self.rank_sum)}**"),
            say(f"B's wins: **U = {number(self.wins)}**"),
        )
