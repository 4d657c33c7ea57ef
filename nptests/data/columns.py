"""A table as named columns."""

from collections.abc import Mapping, Sequence
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from ..display import Table, datum, listed
from .described import Described
from .errors import DataError
from .frames import is_table, table_columns
from .labels import Factor, Named, categories, distinct_names, factor, label_text
from .values import as_column, check_same_rows, frozen, is_missing


class Columns(Described, Named[NDArray[Any]]):
    """A read-only mapping of name to column, all of one length, that displays as a table."""

    _what = "column"
    levels: dict[str, tuple[str, ...]]  # of the columns that came as categoricals, in order

    def __init__(self, columns: Mapping[Any, Any]) -> None:
        names = distinct_names(columns, "column")
        given = dict(zip(names, columns.values(), strict=True))
        check_same_rows(**given)
        arrays = {
            name: frozen(as_column(column, f"column {name!r}").copy())
            for name, column in given.items()
        }
        for name, array in arrays.items():
            if len(array) != len(arrays[names[0]]):
                raise DataError(
                    f"There are {len(arrays[names[0]])} entries in {names[0]!r} but {len(array)} "
                    f"in {name!r}. They must match one for one."
                )
        levels = {name: factor(x).names for name, x in given.items() if categories(x)[0]}
        self._set(_items=arrays, levels=levels)

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Columns)
            and list(self) == list(other)
            and all(list(map(_shown, self[n])) == list(map(_shown, other[n])) for n in self)
        )

    def factor(self, name: str, what: str) -> Factor:
        """A column as categories, in the order that it came with, if any."""
        found = factor(self[name], what)
        return found.led_by(self.levels[name]) if name in self.levels else found

    def refilled(self, table: Any) -> Self:
        """The same columns, found by name in another table."""
        other = Columns(columns_called(list(self), table))
        notes = table.notes if isinstance(table, Columns) else ()
        return self.replaced(_items=dict(other), levels=other.levels | self.levels, notes=notes)

    def tidy(self) -> Mapping[str, Any]:
        return self

    def tabulated(self) -> Table:
        columns = list(self._items.values())
        is_text = [column.dtype.kind in "OU" for column in columns]
        return Table.build(
            list(self),
            len(columns[0]) if columns else 0,
            lambda i: [_shown(column[i]) for column in columns],
            text_columns=[*is_text, False].index(False),
        )


def columns_called(names: Sequence[str], table: Any) -> dict[str, Any]:
    """Those columns of a mapping or a DataFrame."""
    columns = table_columns(table) if is_table(table) else {}
    if any(name not in columns for name in names):
        raise DataError(f"Give a table with the columns {listed(names, repr)}.")
    return {name: columns[name] for name in names}


def _shown(item: Any) -> str:
    if is_missing(item):
        return ""
    return datum(float(item)) if isinstance(item, float | np.floating) else label_text(item)
