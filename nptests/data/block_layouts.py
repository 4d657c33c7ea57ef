"""The forms in which a table of blocks can be given."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from itertools import chain, combinations
from typing import Any, NamedTuple

import numpy as np

from ..display import counted, listed
from . import frames
from .described import Described
from .errors import DataError
from .labels import distinct_names, factor, is_blank, label_text, lookalike_notes
from .samples import Samples
from .summaries import Summaries
from .values import Floats, as_numbers, check_same_rows, is_sequence

_MOST_CELLS = 30_000_000
Reader = Callable[[Any, str], Floats]


class Layout(NamedTuple):
    table: Floats
    names: tuple[str, ...]
    block_labels: Sequence[object]
    ordered: bool = True
    notes: tuple[str, ...] = ()


def layout_of(data: Any, groups: Any, blocks: Any, read: Reader = as_numbers) -> Layout:
    """The table in `data`, whichever its form. `read` turns each list of cells into numbers."""
    if groups is None and blocks is None:
        return from_wide(data, read)
    return from_long(data, groups, blocks, read)


def from_wide(data: Any, read: Reader = as_numbers) -> Layout:
    if isinstance(data, Samples | Summaries):
        raise DataError(
            f"This needs blocks, but the data are {type(data).__name__} of independent groups. "
            "If the values do match up by position, pass a mapping of treatment to values."
        )
    if frames.is_frame(data):
        return _from_frame(data, read)
    if isinstance(data, Mapping):
        return _with_block_labels(_from_columns(data, read), *data.values())
    if hasattr(data, "columns"):  # a frame of another library, which may list its columns as rows
        raise DataError("Give this kind of table as a mapping of treatment to values.")
    table = _from_rows(data, read)
    labels = frames.row_labels(*data[:1]) if isinstance(data, list | tuple) else None
    names = distinct_names(labels or range(1, table.shape[1] + 1), "treatment")
    return Layout(table, names, range(1, len(table) + 1))


def _from_frame(frame: Any, read: Reader) -> Layout:
    columns = frames.frame_columns(frame)
    measured = read is as_numbers
    if not measured:  # words are then answers, not labels
        columns = {name: read(column, f"treatment {name!r}") for name, column in columns.items()}
    _refuse_labels(frames.label_column(columns, by_pattern=False))
    layout = _from_columns(columns, as_numbers)
    if measured:
        _refuse_labels(_crossed_column(layout))
        layout = layout._replace(notes=layout.notes + _counting_notes(layout))
    return _with_block_labels(layout, frame)


def _with_block_labels(layout: Layout, *columns: Any) -> Layout:
    """Name the blocks after a pandas index, if it gives each a name of its own."""
    labels = frames.row_labels(*columns)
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


def _refuse_labels(name: str | None) -> None:
    if name is not None:
        raise frames.refuse_label_column(
            name,
            f"If it names the rows, pass table.set_index({name!r}); if each row is one "
            "value, pass the column of values with groups= and blocks=.",
        )


def _crossed_column(layout: Layout) -> str | None:
    """One of two columns that cross as block and treatment codes do, each pair at most once."""
    rows, width = layout.table.shape
    if rows < 6 or not 3 <= width <= 12:
        return None
    repeated = {}
    for name, column in zip(layout.names, layout.table.T, strict=True):
        levels, codes, counts = np.unique(column, return_inverse=True, return_counts=True)
        if len(levels) > 1 and np.count_nonzero(counts == 1) <= rows // 10:
            repeated[name] = codes, len(levels)
    for (name, (first, k)), (_, (second, b)) in combinations(repeated.items(), 2):
        # Among many columns of scores, two may cross in part by chance.
        if (width == 3 or k * b == rows) and len(np.unique(first * b + second)) == rows:
            return name
    return None


def _counting_notes(layout: Layout) -> tuple[str, ...]:
    first = layout.table[:, :1].ravel()
    if len(first) < 4 or not np.array_equal(first, first[0] + np.arange(len(first))):
        return ()
    return (
        f"The column {layout.names[0]!r} goes up by 1 in each row, and is taken as a treatment. "
        f"If it numbers the blocks, pass table.set_index({layout.names[0]!r}).",
    )


def _from_columns(data: Mapping[Any, Any], read: Reader) -> Layout:
    names = distinct_names(data, "treatment")
    given = dict(zip(names, data.values(), strict=True))
    check_same_rows(**{f"treatment {name!r}": column for name, column in given.items()})
    columns = [read(column, f"treatment {name!r}") for name, column in given.items()]
    _check_same_length(columns, names, "treatment")
    table = np.column_stack(columns) if columns else np.empty((0, 0))
    notes = tuple(lookalike_notes(names, "treatment"))
    return Layout(table, names, range(1, len(table) + 1), notes=notes)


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


def from_long(data: Any, groups: Any, blocks: Any, read: Reader = as_numbers) -> Layout:
    is_table = isinstance(data, Mapping | Described) or frames.is_frame(data)
    if groups is None or blocks is None or is_table:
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
    if unlabelled := [str(row + 1) for row in np.flatnonzero(~labelled)]:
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
    return Layout(table.reshape(b, k), columns.names, rows.names, columns.ordered, tuple(notes))
