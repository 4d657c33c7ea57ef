"""Change the answers in Cochran's table, and see which blocks count."""

from collections.abc import Iterator

import numpy as np

from nptests import DataError, datasets
from nptests.data import Blocks, BlocksLike, Floats
from nptests.display import Note, Part, Table, p_equals, say
from nptests.explain.cochran_q import q_formula
from nptests.methods.cochran_q import cochran_q
from nptests.methods.common.results import ALPHA

from .common import controls
from .common.grid import Grid
from .common.panel import Panel

_MOST_BLOCKS, _MOST_TREATMENTS = 30, 8
_NO_TEST = "Every block gives one answer throughout, so $Q$ is 0/0 and there is **no test**."


def yes_or_no(data: BlocksLike | None = None, *, large: bool = False) -> Panel:
    """Tick the yeses of a table for `cochran_q` (by default "brand"), and watch Q follow."""
    answers = cochran_q(datasets.load("brand") if data is None else data).data
    b, k = answers.table.shape
    if b > _MOST_BLOCKS or k > _MOST_TREATMENTS:
        raise DataError(
            f"The panel has room for {_MOST_BLOCKS} blocks and {_MOST_TREATMENTS} treatments, but "
            f"the data have {b:,} and {k:,}. Give it a part of them, or use cochran_q(data).steps."
        )
    return YesOrNo(answers, large)


class YesOrNo(Panel):
    hint = "Click a cell to change the answer."

    def __init__(self, answers: Blocks, large: bool) -> None:
        super().__init__("Yes or no", large=large)
        self._names, self._notes = answers.names, answers.notes
        self.extra = self.add(controls.slider("Extra blocks, all yes", 0, 100, 0, width="26em"))
        self.grid = Grid(self, answers.table == 1, answers.block_names, answers.names, "Yeses", 12)
        self.arrange_beside("20em")

    def update(self) -> None:
        ticks = self.grid.ticks
        k, yeses = len(self._names), ticks.sum(axis=1).tolist()
        self.grid.show_totals(
            [f"{n}, drops out" if n in (0, k) else n for n in yeses], ticks.sum(axis=0).tolist()
        )
        table = np.vstack([ticks, np.ones((self.extra.value, k))])
        counting = sum(0 < n < k for n in yeses)
        self.readout.show(
            say(f"A tick is a yes. Blocks that count: **{counting}** of {len(table)}."),
            *(self._findings(table) if counting else [say(_NO_TEST)]),
            *map(Note, self._notes),
        )

    def _findings(self, table: Floats) -> Iterator[Part]:
        result = cochran_q(dict(zip(self._names, table.T, strict=True)))
        shares = [round(share, 2) for share in result.proportions.values()]
        yield Table.of(["", *self._names], [["Share of yeses", *shares]])
        yield q_formula(result)
        decision = "reject" if result.pvalue <= ALPHA else "do not reject"
        yield say(
            rf"On {result.df} df, #1: **{decision}** $H_0$ at $\alpha = {ALPHA}$.",
            p_equals(result.pvalue),
        )
        yield from map(Note, result.notes)
