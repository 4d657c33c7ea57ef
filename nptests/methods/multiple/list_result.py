"""What the results for a list of p-values share."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from ...data import Columns, Floats
from ...display import Cell, Marked, Part, Table, Text, counted, say
from ...steps import Step
from ..results import Result, immutable
from .pvalue_list import PValueList

_MOST_ROWS = 12


@immutable
class PValueListResult(Result):
    """`pvalues`, `adjusted` and `reject`, each in the order given, for `m` tests at `alpha`."""

    data: Columns
    alpha: float
    m: int
    adjusted: Floats
    reject: NDArray[np.bool_]
    _list: PValueList

    @property
    def pvalues(self) -> Floats:
        return self.data["p"]

    @property
    def n_rejected(self) -> int:
        return int(np.count_nonzero(self.reject))

    @property
    def rejected(self) -> tuple[str, ...]:
        """The names of the rejected tests, or their numbers from 1, smallest p-value first."""
        return tuple(map(self._list.name, self._list.order[: self.n_rejected]))

    def _design(self) -> Iterator[Part]:
        tests, given = counted(self.m, "test"), len(self._list)
        part = f", with the smallest {counted(given, 'p-value')} given" if given < self.m else ""
        yield f"Design: {tests}{part}."

    def _verdict(self) -> str:
        count = self.n_rejected
        names = f" ({self._list.names_in_words(self._list.order[:count])})" if count else ""
        nulls = counted(self.m, "null hypothesis", "null hypotheses")
        return f"{count:,} of {nulls} {'is' if count == 1 else 'are'} rejected{names}"

    def _decision(self, i: int) -> Cell:
        return Marked("reject") if self.reject[self._list.order[i]] else "do not reject"

    def _table(self, titles: Sequence[Text | str], row: Callable[[int], Sequence[Cell]]) -> Table:
        """A row a test, by rising p. A long list shows its ends, and where rejection stops."""
        tests, last = self._list, self.n_rejected
        count = len(tests)
        shown: Sequence[int] = range(count)
        caption = ""
        if count > _MOST_ROWS:
            near = range(max(last - 2, 0), min(max(last + 2, 6), count))
            shown = sorted({0, 1, 2, *(near if last > 3 else range(6)), count - 2, count - 1})
            caption = f"Of {count:,} rows, the ends and those where rejection stops are shown."
        header = ["Test", say("$i$"), say("$p_i$"), *titles]
        rows: list[Sequence[Cell]] = []
        for i in shown:
            if i and i - 1 not in shown:
                rows.append(["⋮"] * len(header))
            rows.append([tests.name(tests.order[i]), i + 1, tests.rising[i], *row(i)])
        return Table.of(header, rows, caption=caption)

    def _sorted_step(self) -> Step:
        why = say(
            f"Number them from the smallest, so that $p_i$ is the $i$th smallest of $m = {self.m}$."
        )
        if np.any(np.diff(self._list.rising) == 0):
            why += " Equal p-values take successive numbers: their order changes no decision."
        table = self._table([], lambda i: [])
        return Step("sorted", "Sort the p-values", why, self._list.rising, table)
