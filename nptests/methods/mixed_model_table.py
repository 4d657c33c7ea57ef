"""From the data as given to the design of a mixed model, or to the reason why there is none."""

from typing import Any

import numpy as np

from ..data import (
    Blocks,
    BlocksLike,
    Column,
    Columns,
    DataError,
    Factor,
    Floats,
    Names,
    TableLike,
    as_blocks,
    as_numbers,
    check_same_rows,
    factor,
)
from ..data.frames import is_table, picked, table_columns
from ..data.labels import lookalike_notes
from ..data.scales import measurements
from ..data.values import is_missing, is_sequence, several
from ..display import counted, listed
from .common.partition import check_scale
from .mixed_model_design import Design


class MixedTable(Columns):
    """The values, the groups and the fixed effects, in that order."""


def mixed_table(
    data: TableLike | None,
    values: Column | BlocksLike,
    fixed: TableLike | Names | None,
    groups: Column | None,
) -> Blocks | MixedTable:
    quantity = values if isinstance(values, str) else "value"
    values, groups = picked(data, values=values, groups=groups)
    if data is not None and fixed is not None:
        named = table_columns(fixed) if is_table(fixed) else {x: x for x in several(fixed)}
        fixed = {name: picked(data, fixed=column)[0] for name, column in named.items()}
    if groups is not None:
        return _gather(values, {} if fixed is None else fixed, groups).replaced(quantity=quantity)
    if fixed is not None or _is_one_column(values):
        raise DataError(
            "A mixed model needs to know which values belong together. Give one column of values "
            "with groups=, such as the subject of each; or give only a table of blocks."
        )
    try:
        return values if isinstance(values, MixedTable) else as_blocks(values, complete=False)
    except DataError as error:
        if "values=" not in str(error):
            raise
        raise DataError(f"{error} Here, those go in mixed_model(Blocks(table, ...)).") from None


def _is_one_column(values: Any) -> bool:
    if getattr(values, "ndim", 1) > 1 or not isinstance(values, list | tuple | np.ndarray):
        return getattr(values, "ndim", 0) == 1
    return not any(map(is_sequence, values))


def from_blocks(blocks: Blocks) -> Design:
    rows, columns = np.nonzero(~np.isnan(blocks.table))
    return Design(
        blocks.table[rows, columns],
        Factor(rows, blocks.block_names, ordered=False),
        {"treatment": Factor(columns, blocks.names, ordered=False)},
        _gap_notes(blocks.table.size - len(rows)),
    )


def _gap_notes(gaps: int) -> tuple[str, ...]:
    note = f"The table has {counted(gaps, 'empty cell')}. Every value that is there is used."
    return (note,) if gaps else ()


def _gather(values: Any, fixed: Any, groups: Any) -> MixedTable:
    if not is_table(fixed):
        raise DataError("fixed= must give each column a name, as in fixed={'dose': doses}.")
    if isinstance(values, Blocks) or is_table(values):
        raise DataError("With groups=, give one column of values, or name it with values=.")
    check_same_rows(values=values, groups=groups)
    fixed, (values, notes) = table_columns(fixed), measurements(values)
    names = tuple(fixed)
    if "intercept" in names:
        raise DataError("The model has an intercept already. Leave that column out, or rename it.")
    own = [_unused(name, names) for name in ("values", "groups")]
    given = dict(zip([*own, *names], [values, groups, *fixed.values()], strict=True))
    return MixedTable(given).replaced(notes=notes)


def _unused(name: str, taken: tuple[str, ...]) -> str:
    return _unused(name + "_", taken) if name in taken else name


def from_columns(table: MixedTable) -> Design:
    """Leave out the rows with a gap in any column, and then the levels that no row has."""
    value, group, *terms = table
    columns: dict[str, Any] = {
        value: as_numbers(table[value], "the values"),
        group: table.factor(group, "group"),
        **{term: _effect(table, term) for term in terms},
    }
    gaps = {n: x.codes < 0 if isinstance(x, Factor) else np.isnan(x) for n, x in columns.items()}
    dropped, notes = np.any(list(gaps.values()), axis=0), list[str]()
    if dropped.all():
        raise DataError("There are no values: the data are empty, or each row has a missing value.")
    if dropped.any():
        rows = np.flatnonzero(dropped) + 1
        notes.append(
            f"Left out {counted(len(rows), 'row')} with a missing entry in "
            f"{listed([name for name in gaps if gaps[name].any()], last='or')}: "
            f"{listed(rows)}."
        )
    kept = {name: _rows(column, ~dropped, name, notes) for name, column in columns.items()}
    notes += lookalike_notes(kept[group].names)
    for term in terms:
        notes += _checked_effect(term, kept[term])
    return Design(kept[value], kept[group], {term: kept[term] for term in terms}, tuple(notes))


def _effect(table: MixedTable, term: str) -> Factor | Floats:
    column = table[term]
    if term in table.levels or column.dtype.kind in "USb":
        return table.factor(term, "level")
    if column.dtype.kind == "O":
        present = [item for item in column.tolist() if not is_missing(item)]
        labels = [item for item in present if isinstance(item, str | bool | np.bool_)]
        if len(labels) == len(present):
            return factor(column, "level")
        if labels:
            raise DataError(
                f"Column {term!r} mixes numbers with labels such as {labels[0]!r}. Make it all "
                "numbers for a slope, with None where one is missing, or all text for a factor."
            )
    return as_numbers(column, f"column {term!r}")


def _rows(column: Factor | Floats, keep: Any, name: str, notes: list[str]) -> Any:
    if not isinstance(column, Factor):
        return column[keep]
    left, unused = column.on_rows(keep)
    if unused:
        notes.append(f"In {name}, no values are left for {listed(unused)}.")
    return left


def _checked_effect(term: str, effect: Factor | Floats) -> list[str]:
    distinct = np.unique(effect.codes if isinstance(effect, Factor) else effect)
    if len(distinct) == 1:
        raise DataError(
            f"Column {term!r} is the same in every row, so it is collinear with the intercept and "
            "its effect cannot be measured. Leave it out."
        )
    if isinstance(effect, Factor):
        return lookalike_notes(effect.names, "level")
    check_scale(effect)
    if 2 < len(distinct) <= 8 and np.all(np.diff(distinct) == 1):
        return [
            f"Column {term!r} holds numbers, so it is fitted as one slope. If they are codes for "
            "categories, give them as text."
        ]
    return []
