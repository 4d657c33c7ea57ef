"""The forms in which groups and treatments are given in memory, each brought to one of two."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..display import listed
from . import words
from .columns import Columns
from .errors import DataError, quoted
from .fields import fields_of
from .frames import is_frame, is_name, is_table, nameable_columns, picked, row_labels, table_columns
from .labels import factor, label_text, position
from .layouts import Layout, blocks_layout, samples_layout, stated_layout
from .roles import coded_column
from .scales import Scale, common_unit
from .values import as_column, is_sequence, lasting, number_in, several
from .whole_tables import Wanted, whole_table_notes

_EXAMPLE = "data=table, values='score', groups='group'"
_ROW_NUMBERS = "A groupby's .groups holds row labels. For the values, pass the groupby itself."


@dataclass
class Given:
    """A mapping of name to values, or one column of values with its `groups` and `blocks`."""

    data: Any
    groups: Any = None
    blocks: Any = None
    row_names: Any = None
    quantity: str = "value"
    ordered: bool = True  # False if the mapping's order is an accident
    notes: list[str] = field(default_factory=list)


def take_apart(
    data: Any, more: Sequence[Any], values: Any, groups: Any, blocks: Any, wanted: Wanted
) -> Given:
    has_names = values is not None or is_name(groups) or is_name(blocks)
    if more:
        if has_names or groups is not None or blocks is not None:
            raise DataError("Give the samples one by one, or one column with groups=; not both.")
        return _one_by_one([data, *more], wanted)
    if type(data).__name__.endswith("GroupBy"):
        return _from_groupby(data, values, wanted)
    if is_table(data) and (has_names or groups is not None):
        return _by_names(data, values, groups, blocks, wanted)
    if has_names:
        raise DataError(
            f"Columns can be named only in a frame or a mapping of columns, as in ({_EXAMPLE})."
        )
    if groups is not None or blocks is not None:
        return Given(data, groups, blocks)
    if is_frame(data) or isinstance(data, Columns):
        return _whole_table(data, wanted)
    if isinstance(data, Mapping) and _may_hold_labels(list(map(str, data))):
        return _whole_table(data, wanted)
    if type(data).__name__ == "PrettyDict":
        return Given(data, notes=[_ROW_NUMBERS])
    if isinstance(data, list | tuple) and _series_names(data):
        index = getattr(data[0], "index", None)
        is_column = not row_labels(data[0]) or words.names_labels(str(getattr(index, "name", "")))
        if is_column or not wanted.blocks:  # else they may be the rows of a frame, which are blocks
            return _one_by_one(data, wanted)
    return Given(data) if wanted.blocks else Given(data, notes=_check_pairs(data))


def _check_pairs(data: Any) -> list[str]:
    """Many samples of two may be rows, each with a label and a value."""
    if not isinstance(data, list | tuple) or len(data) < 4:
        return []
    if not all(isinstance(row, list | tuple) and len(row) == 2 for row in data):
        return []
    advice = "If each pair is a label and a value, split them: (values, groups=labels)."
    for cells in zip(*data, strict=True):
        if all(isinstance(cell, str) and number_in(cell) is None for cell in cells):
            raise DataError(f"Each sample holds a word. {advice}")
        if 2 * len(set(map(label_text, cells))) <= len(cells):
            return [f"Each pair is taken as a group. {advice}"]
    return []


def _may_hold_labels(names: list[str]) -> bool:
    settings = list(filter(words.SETTING.fullmatch, names))
    return any(map(words.PLAIN_LABELS.fullmatch, names)) or (len(settings), len(names)) == (1, 2)


def _series_names(samples: Sequence[Any]) -> list[str]:
    names = [getattr(sample, "name", None) for sample in samples]
    are_names = all(name and isinstance(name, str) for name in names)
    return list(map(str, names)) if are_names and len(set(names)) == len(samples) else []


def _one_by_one(samples: Sequence[Any], wanted: Wanted) -> Given:
    if not all(map(is_sequence, samples)) or any(map(is_table, samples)):
        raise DataError(f"Each sample must be a list. To name columns, use ({_EXAMPLE}).")
    names = _series_names(samples) or [str(i + 1) for i in range(len(samples))]
    samples = list(map(lasting, samples))
    given = Given(dict(zip(names, samples, strict=True)))
    if wanted.measured and len(samples) <= 3 and len(set(map(len, samples))) == 1:
        table = fields_of(given.data)
        call = f"(values, groups=labels{', blocks=subjects' * wanted.blocks})"
        advice = f"If it gives each value's group, the call is {call}."
        for column in table:
            if column.cells and not len(column.figures) and not common_unit(column.cells):
                raise DataError(f"Sample {column.name} holds labels, not values. {advice}")
        coded = coded_column(table)
        if coded and (coded is not table[0] or _may_hold_labels(names)):
            given.notes.append(f"Sample {coded.name} looks like codes. {advice}")
    return given


def _from_groupby(grouped: Any, values: Any, wanted: Wanted) -> Given:
    samples, keys = {}, []
    for key, part in grouped:
        if is_frame(part):
            if values is None:
                raise DataError("Say which column of the groups holds the values, with values=.")
            [part] = picked(part, values=values)
        keys.append(" / ".join(map(label_text, key)) if isinstance(key, tuple) else key)
        samples[label_text(keys[-1])] = part
    levels = factor(keys)
    parts = {name: samples[name] for name in levels.names}
    if wanted.blocks and (subjects := _shared_index(list(parts.values()))) is not None:
        return Given({name: x.loc[subjects] for name, x in parts.items()}, ordered=levels.ordered)
    unindexed = {name: getattr(part, "array", part) for name, part in parts.items()}
    note = "The values are matched into blocks by their order within each group."
    return Given(unindexed, ordered=levels.ordered, notes=[note] * wanted.blocks)


def _shared_index(parts: list[Any]) -> Any:
    """The index of these pandas columns, if each has the same labels once, in any order."""
    indexes = [x.index for x in parts if hasattr(x, "iloc")]
    is_shared = all(x.is_unique and set(x) == set(indexes[0]) for x in indexes)
    return indexes[0] if indexes and is_shared else None


def _by_names(table: Any, values: Any, groups: Any, blocks: Any, wanted: Wanted) -> Given:
    columns = nameable_columns(table)
    values = lasting(values)
    are_measured = _is_a_column(values, columns)
    if are_measured or any(map(is_sequence, (groups, blocks))):  # beside the name of another
        if not (are_measured or is_name(values)):
            raise DataError(f"Name the column of values, as in ({_EXAMPLE}).")
        return Given(*picked(columns, values=values, groups=groups, blocks=blocks))
    names = list(columns)
    stated = layout = stated_layout(
        lambda x: names[position(x, names, "column")], values, groups, blocks
    )
    if len(stated.values) < 2 and len(stated.used) < 2 + wanted.blocks:
        layout = (blocks_layout if wanted.blocks else samples_layout)(fields_of(columns), stated)
    given = laid_out(columns, layout)
    given.row_names = given.row_names if layout.blocks else row_labels(table)
    if found := [quoted(name) for name in layout.used if name not in stated.used]:
        given.notes.append(f"Beside the columns that were named, these were used: {listed(found)}.")
    return given


def _is_a_column(values: Any, columns: dict[str, Any]) -> bool:
    """Whether `values` holds one for each row, and not the names of columns."""
    items, first = several(values), next(iter(columns.values()), ())
    if any(isinstance(x, str) for x in items) or all(label_text(x) in columns for x in items):
        return False
    return 1 < len(items) == len(several(first))


def laid_out(columns: Mapping[str, Any], layout: Layout) -> Given:
    """The columns that a layout names, whether they came from a file or from a frame."""
    values, notes = {name: columns[name] for name in layout.values}, list(layout.notes)
    groups, blocks = (name and columns[name] for name in (layout.groups, layout.blocks))
    if groups is None:
        return Given(values, row_names=blocks, notes=notes)
    if len(values) == 1:
        return Given(
            values[layout.values[0]], groups, blocks, quantity=layout.values[0], notes=notes
        )
    scale, rows = Scale(), as_column(groups, "the labels")
    pooled = np.column_stack([scale(x, f"column {name!r}") for name, x in values.items()]).ravel()
    across = np.tile(layout.values, len(rows))
    return Given(pooled, rows.repeat(len(values)), across, notes=notes + scale.notes)


def _whole_table(table: Any, wanted: Wanted) -> Given:
    columns = {name: lasting(x) for name, x in table_columns(table).items()}
    row_names = row_labels(table)
    notes = whole_table_notes(table, columns, row_names, wanted)
    return Given(columns, row_names=row_names, notes=notes)
