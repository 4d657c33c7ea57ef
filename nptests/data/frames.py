"""Tables in memory as named columns, without importing pandas or polars."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from .errors import DataError
from .labels import distinct_names, position


def is_frame(data: object) -> bool:
    return hasattr(type(data), "columns") and not isinstance(data, Mapping)


def is_table(data: object) -> bool:
    return isinstance(data, Mapping) or is_frame(data)


def table_columns(table: Any) -> dict[str, Any]:
    """The columns of a mapping or a frame, each as its own library holds it."""
    if isinstance(table, Mapping):
        return dict(zip(distinct_names(table, "column"), table.values(), strict=True))
    if hasattr(table, "collect"):
        raise DataError("This table has not been computed yet. Pass table.collect().")
    if not is_frame(table):
        raise DataError(f"data= must be a table with named columns, not {type(table).__name__}.")
    names = distinct_names(getattr(table, "column_names", table.columns), "column")
    if hasattr(table, "iloc"):
        return {name: table.iloc[:, j] for j, name in enumerate(names)}
    return {name: table[name] for name in names}


def nameable_columns(table: Any) -> dict[str, Any]:
    """With each level of a pandas index that does more than count the rows."""
    columns = table_columns(table)
    if _has_row_labels(table) and len(table):
        for j, name in enumerate(table.index.names):
            columns.setdefault(str(name or "index"), table.index.get_level_values(j))
    return columns


def is_name(argument: object) -> bool:
    return isinstance(argument, str | int | float)


def picked(table: Any, **arguments: Any) -> list[Any]:
    """The `arguments`, with each name of a column replaced by that column of the `table`."""
    columns = {} if table is None else nameable_columns(table)

    def column(argument: str, given: Any) -> Any:
        if table is None and isinstance(given, str):
            raise DataError(f"{argument}={given!r} names a column, so give its table as data=.")
        if table is None or not is_name(given):
            return given
        return list(columns.values())[position(given, list(columns), "column")]

    return [column(argument, given) for argument, given in arguments.items()]


def row_labels(*columns: Any) -> list[Any] | None:
    """The index of the first pandas object among `columns` that does more than count its rows."""
    for column in filter(_has_row_labels, columns):
        return list(column.index) or None
    return None


def _has_row_labels(column: Any) -> bool:
    if not hasattr(column, "iloc"):
        return False
    numbers = np.asarray(column.index)
    counts = numbers.dtype.kind in "iu" and np.array_equal(numbers, np.arange(len(numbers)))
    return column.index.name is not None or not counts
