"""Values classified two ways, gathered into the cells of a table."""

from dataclasses import replace
from typing import Any

import numpy as np

from ...data import Columns, DataError, Factor, Floats, Integers, as_numbers
from ...data.labels import lookalike_notes
from ...data.values import frozen
from ...display import counted, listed
from .partition import Partition, partition_values
from .records import Record

_MOST_LEVELS = 1200


class Cells(Record):
    """The cells that hold values, as groups: their `split`, and the row and column of each."""

    titles: tuple[str, str]
    rows: Factor
    columns: Factor
    split: Partition
    notes: tuple[str, ...]

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.rows.names), len(self.columns.names)

    @property
    def sizes(self) -> Integers:
        return self.table(self.split.sizes, empty=0)

    @property
    def complete(self) -> bool:
        return self.split.k == self.shape[0] * self.shape[1]

    @property
    def balanced(self) -> bool:
        return self.complete and not np.ptp(self.split.sizes)

    def table(self, entries: Any, *, empty: float = np.nan) -> Any:
        """`entries`, one for each cell with values, set out in rows and columns."""
        table = np.full(self.shape, empty)
        table[self.rows.codes, self.columns.codes] = entries
        return frozen(table)

    def turned(self) -> "Cells":
        """With the rows as columns."""
        return replace(self, titles=self.titles[::-1], rows=self.columns, columns=self.rows)

    def margin_sizes(self, side: Factor) -> Integers:
        return np.bincount(side.codes, self.split.sizes).astype(np.int64)

    def margin_effects(self, side: Factor) -> Floats:
        """The mean of all values in each row, or each column, less the grand mean."""
        totals = np.bincount(side.codes, self.split.sizes * self.split.effects)
        return totals / self.margin_sizes(side)

    def empty_words(self) -> str:
        places = np.argwhere(self.sizes == 0)
        shown = listed(
            places, lambda at: f"({self.rows.names[at[0]]}, {self.columns.names[at[1]]})"
        )
        return f"{counted(len(places), 'cell is', 'cells are')} empty: {shown}"


def gather(data: Columns) -> Cells:
    """Sort the first column by the other two."""
    quantity, *titles = data
    y = as_numbers(data[quantity], "the values")
    both = [data.factor(title, "level") for title in titles]
    whole = ~np.isnan(y) & (both[0].codes >= 0) & (both[1].codes >= 0)
    if not whole.any():
        raise DataError("There are no values: the data are empty, or all are missing.")
    notes = []
    if len(gaps := np.flatnonzero(~whole)):
        places = listed(gaps + 1)
        notes.append(f"Left out {counted(len(gaps), 'row')} missing a value or label: {places}.")
    rows, columns = (_in_use(f, whole, t, notes) for f, t in zip(both, titles, strict=True))

    c = len(columns.names)
    cell = rows.codes * c + columns.codes
    sizes = np.bincount(cell)
    i, j = np.divmod(np.flatnonzero(sizes), c)
    names = tuple(f"({rows.names[a]}, {columns.names[b]})" for a, b in zip(i, j, strict=True))
    order = np.argsort(cell.astype(np.min_scalar_type(len(sizes))), kind="stable")  # short is fast
    split = partition_values(names, sizes[sizes > 0], y[whole][order])
    return Cells(
        (titles[0], titles[1]),
        replace(rows, codes=i),
        replace(columns, codes=j),
        split,
        tuple(notes),
    )


def _in_use(side: Factor, whole: np.ndarray, title: str, notes: list[str]) -> Factor:
    """The factor on the `whole` rows, without the levels that have none."""
    side, unused = side.on_rows(whole)
    if unused:
        what = counted(len(unused), "level")
        notes.append(f"Left out {what} of {title} with no values: {listed(unused)}.")
    if len(side.names) < 2:
        raise DataError(
            f"All values have the level {side.names[0]!r} of {title}. Each factor needs two levels "
            "or more; for one factor, use one_way_anova."
        )
    if len(side.names) > _MOST_LEVELS:
        raise DataError(
            f"There are {len(side.names):,} levels of {title}, and at most {_MOST_LEVELS:,} can be "
            "fitted. Check that these are labels, not measurements."
        )
    notes += lookalike_notes(side.names, "level")
    return side
