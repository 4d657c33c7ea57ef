"""A table of blocks from its columns, from its rows, or from one long column."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from itertools import chain
from typing import Any, NamedTuple

import numpy as np

from ..display import counted, listed
from .described import Described
from .errors import DataError
from .forms import Given
from .frames import row_labels
from .labels import distinct_names, factor, is_blank, label_text, lookalike_notes
from .samples import Samples
from .summaries import Summaries
from .values import Floats, check_same_rows, is_sequence

_MOST_CELLS = 30_000_000
Reader = Callable[[Any, str], Floats]


class BlockTable(NamedTuple):
    table: Floats
    names: tuple[str, ...]
    block_labels: Sequence[object]
    ordered: bool = True
    notes: tuple[str, ...] = ()


def block_table(given: Given, read: Reader) -> BlockTable:
    """`read` turns each list of cells into numbers."""
    data = given.data
    if given.groups is not None or given.blocks is not None:
        return _from_long(data, given.groups, given.blocks, read)
    if isinstance(data, Samples | Summaries):
        raise DataError(
            f"This needs blocks, but the data are {type(data).__name__} of independent groups. "
            "If the values do match up by position, pass a mapping of treatment to values."
        )
    if isinstance(data, Mapping):
        labels = row_labels(*data.values()) if given.row_names is None else list(given.row_names)
        return _with_block_labels(_from_columns(data, read)._replace(ordered=given.ordered), labels)
    table = _from_rows(data, read)
    labels = row_labels(*data[:1]) if isinstance(data, list | tuple) else None
    names = distinct_names(labels or range(1, table.shape[1] + 1), "treatment")
    notes = _row_notes(table, "row" if isinstance(data, np.ndarray) else "list")
    return BlockTable(table, names, range(1, len(table) + 1), notes=notes)


def _row_notes(table: Floats, line: str) -> tuple[str, ...]:
    b, k = table.shape
    if b < k:
        return (
            f"Each {line} is taken as a block, which makes {counted(b, 'block')} of {k} "
            f"treatments. If each {line} is a treatment, give them one by one, as in "
            "friedman(a, b, c).",
        )
    if b >= 5 and k > 2 and np.array_equal(table[:, 0], np.arange(1, b + 1)):
        return ("The first column is taken as a treatment. If it only numbers the rows, drop it.",)
    return ()


def _with_block_labels(layout: BlockTable, labels: list[Any] | None) -> BlockTable:
    """Name the blocks after the rows, if each has a name of its own."""
    if labels is None:
        return layout
    if any(map(is_blank, labels)):
        fault = "A row has no label"
    elif len(names := set(map(label_text, labels))) < len(labels):
        fault = f"The {len(labels):,} rows share {counted(len(names), 'label')}"
    else:
        return layout._replace(block_labels=labels)
    note = f"{fault}. Each row is taken as a block of its own, and they are numbered from 1."
    return layout._replace(notes=(*layout.notes, note))


def _from_columns(data: Mapping[Any, Any], read: Reader) -> BlockTable:
    names = distinct_names(data, "treatment")
    given = dict(zip(names, data.values(), strict=True))
    check_same_rows(**{f"treatment {name!r}": column for name, column in given.items()})
    columns = [read(column, f"treatment {name!r}") for name, column in given.items()]
    _check_same_length(columns, names, "treatment")
    table = np.column_stack(columns) if columns else np.empty((0, 0))
    notes = tuple(lookalike_notes(names, "treatment"))
    return BlockTable(table, names, range(1, len(table) + 1), notes=notes)


def _from_rows(data: Any, read: Reader) -> Floats:
    if isinstance(data, np.ndarray) and data.ndim == 2:
        data = data if isinstance(data, np.ma.MaskedArray) else np.asarray(data)
        with suppress(DataError):  # row by row, below, the message can name the block
            return read(data.ravel(), "the table").reshape(data.shape)
    rows = list(data) if is_sequence(data) else [data]
    if set(map(type, rows)) <= {list, tuple} and len(set(map(len, rows))) == 1:
        with suppress(DataError):
            return read(chain.from_iterable(rows), "the table").reshape(len(rows), len(rows[0]))
    if not all(map(is_sequence, rows)):
        raise DataError(
            "The data do not say which block and treatment each value has. Give a table with a "
            "row for each block, or the values with groups= and blocks=."
        )
    named = {f"block {i + 1}": row for i, row in enumerate(rows)}
    check_same_rows(**named)
    numbers = [read(row, name) for name, row in named.items()]
    _check_same_length(numbers, range(1, len(rows) + 1), "block")
    return np.array(numbers) if numbers else np.empty((0, 0))


def _check_same_length(lines: list[Floats], names: Sequence[object], what: str) -> None:
    for name, line in zip(names, lines, strict=True):
        if len(line) != len(lines[0]):
            raise DataError(
                f"{what.capitalize()} {name} has {counted(len(line), 'value')}, but {what} "
                f"{names[0]} has {len(lines[0])}. Put None where a value is missing, so that the "
                "others line up."
            )


def _from_long(data: Any, groups: Any, blocks: Any, read: Reader) -> BlockTable:
    if groups is None or blocks is None or isinstance(data, Described):
        raise DataError("Give one list of values with both groups= (the treatments) and blocks=.")
    check_same_rows(values=data, groups=groups, blocks=blocks)
    values = read(data, "the values")
    columns, rows = factor(groups, "treatment"), factor(blocks, "block")
    if not len(values) == len(columns.codes) == len(rows.codes):
        raise DataError(
            f"There are {counted(len(values), 'value')}, {len(columns.codes)} treatment labels "
            f"and {len(rows.codes)} block labels. Each value needs one of each."
        )
    b, k = len(rows.names), len(columns.names)
    if b * k > _MOST_CELLS:
        raise DataError(
            f"{b:,} blocks by {k:,} treatments is too large a table. "
            "Check that groups= and blocks= hold labels, not measurements."
        )
    notes = lookalike_notes(columns.names, "treatment") + lookalike_notes(rows.names, "block")
    labelled = (columns.codes >= 0) & (rows.codes >= 0)
    if len(unlabelled := np.flatnonzero(~labelled) + 1):
        lost = counted(len(unlabelled), "row")
        notes.append(f"Left out {lost} with no block or treatment label: {listed(unlabelled)}.")
    usable = labelled & ~np.isnan(values)
    cells = (rows.codes * k + columns.codes)[usable]
    counts = np.bincount(cells, minlength=1)
    if counts.max() > 1:
        i, j = divmod(int(counts.argmax()), k)
        raise DataError(
            f"Block {rows.names[i]} has {counts.max()} values for treatment {columns.names[j]}, "
            "and there is room for one. Correct the labels, or average the repeats first."
        )
    table = np.full(b * k, np.nan)
    table[cells] = values[usable]
    return BlockTable(table.reshape(b, k), columns.names, rows.names, columns.ordered, tuple(notes))
