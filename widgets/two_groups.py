"""Two groups: the rank sum and the count of wins move as one."""

import numpy as np

from nptests import Samples, datasets, jonckheere_terpstra, kruskal_wallis
from nptests.data import as_samples
from nptests.display import Cell, Marked, Table, datum, number, say

from .common.dots import DotRows, MovableRows
from .common.panel import Panel


def two_groups(*, large: bool = False) -> Panel:
    """Drag medicine B past medicine A; its rank sum and its Mann-Whitney count follow."""
    return TwoGroups(large)


class TwoGroups(Panel):
    hint = "Drag the bar at B's mean, or any value."

    def __init__(self, large: bool) -> None:
        super().__init__("Rank sum and wins", large=large)
        medicine = as_samples(datasets.load("medicine"))
        samples = Samples({name: np.sort(medicine[name]) for name in "AB"})
        self.picture(
            "Medicines A and B as two rows of dots: their responses above, their ranks below.",
            size=(3.8, 3.4),
            shares=(1, 1),
            direction="down",
        )
        values, ranks = self.canvas.axes
        values.set(xlim=(-40, 580), xlabel="response")
        ranks.set(xlim=(0, 13), xticks=range(1, 13), xlabel="rank")
        self._values = MovableRows(self, values, samples, 5)
        self._ranks = DotRows(self.canvas, ranks, samples.names)
        self.arrange_beside()

    def update(self) -> None:
        a, b = self._values.groups
        result = kruskal_wallis([a, b])
        self.rank_sum = result.S[1]
        self.wins = jonckheere_terpstra([a, b]).statistic
        self._values.place(result.ranking.ranks)
        self._ranks.place(result.data.split(result.ranking.ranks))

        signs: dict[int, Cell] = {1: Marked("1"), 0: Marked("½"), -1: "0"}
        rows: list[list[Cell]] = [
            [f"B:\u00a0{datum(y)}", *(signs[int(np.sign(y - x))] for x in a)] for y in b
        ]
        self.readout.show(
            Table.of(["A:", *map(datum, a)], rows, caption="1 where B's value is the larger."),
            say(f"B's rank sum: **S = {number(self.rank_sum)}**"),
            say(f"B's wins: **U = {number(self.wins)}**"),
        )
