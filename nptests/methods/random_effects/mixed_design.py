"""From columns of data to the design of a mixed model, or to the reason why there is none."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...data import (
    Blocks,
    Columns,
    DataError,
    Factor,
    Floats,
    as_numbers,
    check_same_rows,
    factor,
    frames,
)
from ...data.labels import distinct_names, lookalike_notes
from ...data.values import is_missing
from ...display import counted, listed
from ..linear import check_scale, dummies, dummy_names

Levels = Mapping[str, tuple[str, ...]]  # of each column that came as a categorical, in order
_MOST_CELLS = 20_000_000


@dataclass(frozen=True, eq=False)
class Design:
    """The values `y`, their `groups`, and the fixed `effects`: factors, and the x of slopes."""

    y: Floats
    groups: Factor
    effects: dict[str, Factor | Floats]
    notes: tuple[str, ...]

    def coefficient_names(self, term: str) -> tuple[str, ...]:
        effect = self.effects[term]
        return dummy_names(effect, term) if isinstance(effect, Factor) else (term,)

    @property
    def owners(self) -> list[str | None]:
        """The term of each column of the matrix; None for the intercept."""
        return [None, *(term for term in self.effects for _ in self.coefficient_names(term))]

    def contrasts(self, term: str) -> Floats:
        """Rows of weights on the coefficients, which all give 0 if `term` has no effect."""
        owners, effect = self.owners, self.effects[term]
        rows = np.eye(len(owners))[[owner == term for owner in owners]]
        if len(self.effects) > 1 or not isinstance(effect, Factor):
            return rows
        # F is the same for any such rows, but its df is not quite. For a lone factor these are
        # lmerTest's: each level against the reference and the later levels together.
        n = np.bincount(effect.codes)[1:]
        steps = np.linalg.cholesky(np.diag(n) - np.outer(n, n) / len(self.y)).T
        return steps / steps.diagonal()[:, None] @ rows

    def matrix(self) -> Floats:
        N, p = len(self.y), len(self.owners)
        if p >= N or (p > 50 and N * p > _MOST_CELLS):
            widest = max(self.effects, key=lambda term: len(self.coefficient_names(term)))
            raise DataError(
                f"The fixed effects need {p:,} coefficients, too many for {N:,} values. Leave out "
                f"a column such as {widest!r}, or if it holds measurements, give it as numbers."
            )
        columns = (dummies(x) if isinstance(x, Factor) else x for x in self.effects.values())
        return np.column_stack([np.ones(N), *columns])


def from_blocks(blocks: Blocks) -> Design:
    rows, columns = np.nonzero(~np.isnan(blocks.table))
    return Design(
        blocks.table[rows, columns],
        Factor(rows, blocks.block_names, ordered=False),
        {"treatment": Factor(columns, blocks.names, ordered=False)},
        blocks.notes + _gap_notes(blocks.table.size - len(rows)),
    )


def _gap_notes(gaps: int) -> tuple[str, ...]:
    note = f"The table has {counted(gaps, 'empty cell')}. Every value that is there is used."
    return (note,) if gaps else ()


def gather(values: Any, fixed: Any, groups: Any) -> tuple[Columns, Levels]:
    """One table of the values, the groups and the fixed effects, in that order."""
    if frames.is_frame(fixed):
        fixed = dict(zip(distinct_names(fixed, "column"), (fixed[c] for c in fixed), strict=True))
    if not isinstance(fixed, Mapping):
        raise DataError("fixed= must give each column a name, as in fixed={'dose': doses}.")
    if isinstance(values, Mapping | Blocks) or frames.is_frame(values):
        raise DataError("With groups=, give one column of values, such as table['value'].")
    names = distinct_names(fixed, "fixed effect")
    own = [_unused(name, names) for name in ("values", "groups")]
    given = dict(zip([*own, *names], [values, groups, *fixed.values()], strict=True))
    check_same_rows(**given)
    levels = {
        name: factor(column).names
        for name, column in given.items()
        if hasattr(getattr(column, "cat", column), "categories")
    }
    return Columns(given), levels


def _unused(name: str, taken: tuple[str, ...]) -> str:
    return _unused(name + "_", taken) if name in taken else name


def from_columns(table: Columns, levels: Levels) -> Design:
    """Leave out the rows with a gap in any column, and then the levels that no row has."""
    value, group, *terms = table
    columns: dict[str, Any] = {
        value: as_numbers(table[value], "the values"),
        group: _factor(table[group], "group", levels.get(group)),
        **{term: _effect(table[term], term, levels.get(term)) for term in terms},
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
            f"{listed(list(map(str, rows.tolist())))}."
        )
    kept = {name: _rows(column, ~dropped, name, notes) for name, column in columns.items()}
    notes += lookalike_notes(kept[group].names)
    for term in terms:
        notes += _checked_effect(term, kept[term])
    return Design(kept[value], kept[group], {term: kept[term] for term in terms}, tuple(notes))


def _factor(column: Any, what: str, order: tuple[str, ...] | None) -> Factor:
    found = factor(column, what)
    if order is None:
        return found
    place = {name: i for i, name in enumerate(order)}
    places = [place.get(name, len(place)) for name in found.names]
    return found.arranged(np.argsort(places, kind="stable").tolist())


def _effect(column: Any, term: str, order: tuple[str, ...] | None) -> Factor | Floats:
    if order is not None or column.dtype.kind in "USb":
        return _factor(column, "level", order)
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
    left = Factor(column.codes[keep], column.names, column.ordered)
    counts = np.bincount(left.codes, minlength=len(left.names))
    if not counts.all():
        empty = listed([left.names[i] for i in np.flatnonzero(counts == 0)])
        notes.append(f"In {name}, no values are left for {empty}.")
    return left.arranged(np.flatnonzero(counts).tolist())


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
