"""Lay out an incomplete block design, and see whether it is balanced."""

import numpy as np
from numpy.typing import NDArray

from nptests.display import Cell, Marked, Table, Text, say
from nptests.methods.common.balance import Balance, balance

from .common import controls
from .common.grid import Grid
from .common.panel import Panel

_TREATMENTS = "ABCDEFG"
_MOST_BLOCKS = 10
_DESIGNS = {
    "Four blocks of three": "ACD ABC BCD ABD",
    "A ring of pairs": "AB BC CD AD",
    "Two halves": "ABC ABC DEF DEF",
    "Seven blocks of three": "ABD BCE CDF DEG AEF BFG ACG",
    "Complete blocks": "ABCD ABCD ABCD",
}


def block_design(*, large: bool = False) -> Panel:
    """Tick which treatments each block holds, and see whether the design is balanced."""
    return BlockDesign(large)


def _ticks(blocks: list[str]) -> NDArray[np.bool_]:
    blocks = blocks + [""] * (_MOST_BLOCKS - len(blocks))
    return np.array([[name in block for name in _TREATMENTS] for block in blocks])


class BlockDesign(Panel):
    hint = "Click a cell to tick it."

    def __init__(self, large: bool) -> None:
        super().__init__("Design", large=large)
        self.start = self.add(controls.choice("Start from", _DESIGNS), self._lay_out)
        self.k = self.add(controls.slider("Treatments", 2, len(_TREATMENTS), 4, width="13.5em"))
        self.b = self.add(controls.slider("Blocks", 2, _MOST_BLOCKS, 4, width="11.5em"))
        self.add(controls.button("Clear"), lambda: self.grid.fill([[False]]))

        numbers = [str(i + 1) for i in range(_MOST_BLOCKS)]
        self.grid = Grid(self, _ticks(self.start.value.split()), numbers, _TREATMENTS, "Count")
        self.arrange_beside("18em")

    def _lay_out(self) -> None:
        blocks = self.start.value.split()
        self.b.value, self.k.value = len(blocks), len(set("".join(blocks)))
        self.grid.fill(_ticks(blocks))

    def update(self) -> None:
        self.grid.resize(self.b.value, self.k.value)
        design = balance(self.grid.ticks, _TREATMENTS[: self.k.value])
        self.grid.show_totals(design.block_sizes.tolist(), design.replications.tolist())
        self.readout.show(_meetings(design), _counts(design), _verdict(design))


def _meetings(design: Balance) -> Table:
    """Each pair once, above the diagonal."""
    k, counts = design.k, design.meetings
    fewest = counts[np.triu_indices(k, 1)].min() if design.lam is None else None

    def cell(i: int, j: int) -> Cell:
        if j <= i:
            return None
        return Marked(counts[i, j]) if counts[i, j] == fewest else counts[i, j]

    rows = [[_TREATMENTS[i], *(cell(i, j) for j in range(1, k))] for i in range(k - 1)]
    caption = "" if fewest is None else "The fewest are marked."
    return Table.of(["Meetings", *_TREATMENTS[1:k]], rows, caption=caption)


def _counts(design: Balance) -> Text:
    h, r, lam = (
        f"${symbol}$ **varies**" if count is None else f"${symbol} = {count}$"
        for symbol, count in (("h", design.h), ("r", design.r), (r"\lambda", design.lam))
    )
    return say(f"Rows: {h}. Columns: {r}. Meetings: {lam}.")


def _verdict(design: Balance) -> Text:
    if design.problem:
        return say("**Not balanced.** #1", design.problem)
    test = "Durbin's test applies."
    if design.h == design.k:
        test = "The blocks are complete, so Durbin's test is Friedman's."
    return say(f"**Balanced**, with $k = {design.k}$ and $b = {design.b}$. #1", test)
