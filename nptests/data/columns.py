"""A table as named columns."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..display import Table, datum
from .described import Described
from .errors import DataError
from .labels import distinct_names, label_text, position
from .values import as_column, frozen, is_missing


class Columns(Described, Mapping[str, NDArray[Any]]):
    """A read-only mapping of name to column, all of one length, that displays as a table."""

    _columns: dict[str, NDArray[Any]]

    def __init__(self, columns: Mapping[Any, Any]) -> None:
        names = distinct_names(columns, "column")
        arrays = {
            name: frozen(as_column(column, f"column {name!r}").copy())
            for name, column in zip(names, columns.values(), strict=True)
        }
        for name, array in arrays.items():
            if len(array) != len(arrays[names[0]]):
                raise DataError(
                    f"There are {len(arrays[names[0]])} entries in {names[0]!r} but {len(array)} "
                    f"in {name!r}. They must match one for one."
                )
        self._set(_columns=arrays)

    def __getitem__(self, name: object) -> NDArray[Any]:
        names = list(self._columns)
        return self._columns[names[position(name, names, "column")]]

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Columns)
            and list(self) == list(other)
            and all(list(map(_shown, self[n])) == list(map(_shown, other[n])) for n in self)
        )

    def _table(self) -> Table:
        columns = list(self._columns.values())
        is_text = [column.dtype.kind in "OU" for column in columns]
        return Table.build(
            list(self),
            len(columns[0]) if columns else 0,
            lambda i: [_shown(column[i]) for column in columns],
            text_columns=[*is_text, False].index(False),
        )


def _shown(item: Any) -> str:
    if is_missing(item):
        return ""
    return datum(float(item)) if isinstance(item, float | np.floating) else label_text(item)
