"""The forms in which values classified two ways can be given."""

from typing import Any

import numpy as np

from ...data import Blocks, BlocksLike, Column, Columns, DataError, TableLike, check_same_rows
from ...data.frames import picked
from ...data.labels import is_blank
from ...data.scales import measurements
from ...data.values import as_column


class TwoWayTable(Columns):
    """Three columns: the values, their row labels and their column labels."""


def two_way_table(
    data: TableLike | None,
    values: Column | BlocksLike,
    rows: Column | None,
    columns: Column | None,
    names: Column | None,
) -> TwoWayTable:
    if rows is None and columns is None:
        if isinstance(values, TwoWayTable) and names is None:
            return values
        if isinstance(values, Blocks):
            return _from_blocks(values, names)
    if rows is None or columns is None:
        raise DataError(
            "Give each value's two labels, as in data=table, values='days', rows='duration', "
            "columns='weight_gain'. For a table with one value in each cell, pass Blocks(table)."
        )
    y, a, b = picked(data, values=values, rows=rows, columns=columns)
    check_same_rows(values=y, rows=a, columns=b)
    titles = _titles(names, [_title(rows, "Rows"), _title(columns, "Columns")])
    return _table(_title(values, "value"), titles, y, a, b)


def _from_blocks(blocks: Blocks, names: Column | None) -> TwoWayTable:
    if any(map(is_blank, blocks.names)):
        raise DataError("One treatment has no name. Give each its own name.")
    titles, levels = _titles(names, ["Blocks", "Treatments"]), (blocks.block_names, blocks.names)
    i, j = np.nonzero(~np.isnan(blocks.table))
    rows, columns = np.array(levels[0])[i], np.array(levels[1])[j]
    table = _table(blocks.quantity, titles, blocks.table[i, j], rows, columns)
    return table.replaced(notes=blocks.notes, levels=dict(zip(titles, levels, strict=True)))


def _table(quantity: str, titles: list[str], *columns: Any) -> TwoWayTable:
    if quantity in titles:
        quantity = next(name for name in ("value", "response", "y") if name not in titles)
    y, notes = measurements(columns[0])
    table = TwoWayTable(dict(zip([quantity, *titles], [y, *columns[1:]], strict=True)))
    return table.replaced(quantity=quantity, notes=notes)


def _titles(names: Column | None, own: list[str]) -> list[str]:
    if names is None:
        return own if own[0] != own[1] else ["Rows", "Columns"]
    titles = [str(name) for name in as_column(names, "names=")]
    if len(titles) != 2 or titles[0] == titles[1]:
        raise DataError("names= must hold two different names: for the rows and the columns.")
    return titles


def _title(column: Any, default: str) -> str:
    name = column if isinstance(column, str) else getattr(column, "name", None)
    return name if isinstance(name, str) and name else default
