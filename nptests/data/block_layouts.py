"""The forms in which a table of blocks can be given."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..display import counted, listed
from . import frames
from .described import Described
from .errors import DataError
from .labels import distinct_names, factor, lookalike_notes
from .samples import Samples
from .summaries import Summaries
from .values import Floats, as_numbers, check_same_rows, is_sequence

_MOST_CELLS = 30_000_000


class Layout(NamedTuple):
    table: Floats
    names: tuple[str, ...]
    block_labels: Sequence[object]
    ordered: bool = True
    notes: tuple[str, ...] = ()


def from_wide(data: Any) -> Layout:
    if isinstance(data, Samples | Summaries):
        raise DataError(
            f"This needs blocks, but the data are {type(data).__name__} of independent groups. "
            "If the values do match up by position, pass a mapping of treatment to values."
        )
    if frames.is_frame(data):
        columns = frames.frame_columns(data)
        if name := frames.label_column(columns, by_pattern=len(columns) == 3 and _is_long(data)):
            raise frames.refuse_label_column(
                name,
                f"If it names the rows, pass table.set_index({name!r}); if each row is one "
                "value, pass the column of values with groups= and blocks=.",
            )
        layout = _from_columns(columns)
        unnamed = data.index.name is None and list(data.index) == list(range(len(data)))
        return layout if unnamed else layout._replace(block_labels=list(data.index))
    if isinstance(data, Mapping):
        return _from_columns(data)
    table = _from_rows(data)
    names = distinct_names(range(1, table.shape[1] + 1), "treatment")
    return Layout(table, names, range(1, len(table) + 1))


def _is_long(frame: Any) -> bool:
    """Whether two of three columns cross, as block and treatment codes do, each pair once."""
    for first, second in ((0, 1), (0, 2), (1, 2)):
        pair = frame.iloc[:, [first, second]]
        repeated = all(pair.iloc[:, j].value_counts().min() > 1 for j in (0, 1))
        if repeated and not pair.duplicated().any():
            return True
    return False


def _from_columns(data: Mapping[Any, Any]) -> Layout:
    names = distinct_names(data, "treatment")
    given = dict(zip(names, data.values(), strict=True))
    check_same_rows(**{f"treatment {name!r}": column for name, column in given.items()})
    columns = [as_numbers(column, f"treatment {name!r}") for name, column in given.items()]
    _check_same_length(columns, names, "treatment")
    table = np.column_stack(columns) if columns else np.empty((0, 0))
    notes = tuple(lookalike_notes(names, "treatment"))
    return Layout(table, names, range(1, len(table) + 1), notes=notes)


def _from_rows(data: Any) -> Floats:
    if type(data) is np.ndarray and data.ndim == 2 and data.dtype.kind in "biuf":
        return as_numbers(data.ravel(), "the table").reshape(data.shape)
    rows = list(data) if is_sequence(data) else [data]
    if not all(map(is_sequence, rows)):
        raise DataError(
            "The data do not say which block and treatment each value has. Give a table with a "
            "row for each block, or the values with groups= and blocks=."
        )
    numbers = [as_numbers(row, f"block {i + 1}") for i, row in enumerate(rows)]
    _check_same_length(numbers, range(1, len(rows) + 1), "block")
    return np.array(numbers) if numbers else np.empty((0, 0))


def _check_same_length(lines: list[Floats], names: Sequence[object], what: str) -> None:
    for name, line in zip(names, lines, strict=True):
        if len(line) != len(lines[0]):
            raise DataError(
                f"The {what} {name} has {counted(len(line), 'value')}, but {what} {names[0]} has "
                f"{len(lines[0])}. Put None where a value is missing, so that the others line up."
            )


def from_long(data: Any, groups: Any, blocks: Any) -> Layout:
    if groups is None or blocks is None or isinstance(data, Mapping | Described):
        raise DataError("Give one list of values with both groups= (the treatments) and blocks=.")
    check_same_rows(values=data, groups=groups, blocks=blocks)
    values = as_numbers(data, "the values")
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
