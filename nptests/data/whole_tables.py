"""The doubts about a table in memory whose every column is to be a group or a treatment.

It is never trimmed or turned round on a guess, as a file may be: it is refused, or noted.
"""

from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from . import words
from .errors import DataError, quoted
from .fields import Field, fields_of
from .frames import is_frame
from .labels import margin_notes
from .layouts import doubt_notes, likely_call, other_readings, shown, sideways_notes
from .roles import SUMMARIZED, are_a_family, coded_column, find_roles, names_of, odd_ones


class Wanted(NamedTuple):
    blocks: bool = False
    measured: bool = True  # else words are answers, not labels


def whole_table_notes(
    table: Any, columns: dict[str, Any], row_names: list[Any] | None, wanted: Wanted
) -> list[str]:
    fields = fields_of(columns)
    try:
        notes = _check_columns(fields, wanted, table)
    except DataError as error:
        if is_frame(table):
            raise
        notes = [str(error)]  # a mapping is taken as it is
    if wanted.measured and row_names:
        notes += _check_rows(table, row_names, fields, wanted)
    return notes


def _check_columns(table: list[Field], wanted: Wanted, source: Any) -> list[str]:
    filled = [x for x in table if x.cells]
    if not wanted.measured:
        table = [x for x in table if x.is_called(words.PLAIN_LABELS)]
    if not (judged := [x for x in table if x.cells]):
        return []
    roles = find_roles(table)
    others = [x for x in judged if x not in roles.measures]
    if roles.totals:
        raise DataError(
            f"The column {quoted(roles.totals[0].name)} sums up the others, and is not data. Drop "
            "it, and any row of totals too."
        )
    labels = [x for x in others if not x.is_numeric or x.is_called(words.PLAIN_LABELS)]
    repeating = [*filter(None, [coded_column(judged)])]
    if not (coded := labels or (_crossed(judged) if wanted.blocks else repeating)):
        odd = others + roles.doubtful + odd_ones(roles.measures) + repeating * (len(filled) == 2)
        return doubt_notes(odd, filled)
    first, values = coded[0], [x for x in filled if x not in coded]
    doubt = f"The column {quoted(first.name)} looks like labels, not measurements."
    if not first.recurs and len(values) > 1:
        subjects = f"blocks={first.name!r}" + " to a test for blocks" * (not wanted.blocks)
        raise DataError(
            f"{doubt} If each row is one subject, pass {subjects}. If each row is a group, pass "
            f"groups={first.name!r}. To leave it out, pass values={shown(names_of(values))}."
        )
    long = likely_call(values, coded) + ", blocks=..." * wanted.blocks
    compared = names_of(values if labels and len(values) > 1 else filled)
    doubt += f" If each row is one value, name the columns, as in {long}."
    if all(x.is_numeric for x in filled) or len(values) > 1:
        doubt += f" If each column is a group, list them, as in values={shown(compared)}."
    # Short scales of whole numbers repeat by chance. Only pandas frames have always been refused.
    is_setting = first.is_called(words.SETTING) and not are_a_family(filled)
    is_sorted = [x for x in filled if (np.diff(x.figures) >= 0).all()] == coded
    is_sure = labels or is_setting or is_sorted or not all(x.is_whole for x in filled)
    if is_sure or wanted.blocks or hasattr(source, "iloc"):
        raise DataError(doubt)
    return [doubt]


def _crossed(table: list[Field]) -> list[Field]:
    """Two columns that cross as the codes of blocks and treatments do, each pair at most once."""
    if not 3 <= len(table) <= 12 or table[0].rows < 6 or not all(x.is_numeric for x in table):
        return []
    rows, repeated = table[0].rows, {}
    for column in (x for x in table if x.rows == rows):
        levels, codes, counts = np.unique(column.numbers, return_inverse=True, return_counts=True)
        if len(levels) > 1 and np.count_nonzero(counts == 1) <= rows // 10:
            repeated[column] = codes, len(levels)
    for (one, (first, k)), (other, (second, b)) in combinations(repeated.items(), 2):
        # Among many columns of scores, two may cross in part by chance.
        if (len(table) == 3 or k * b == rows) and len(np.unique(first * b + second)) == rows:
            return [one, other]
    return []


def _check_rows(frame: Any, row_names: list[Any], table: list[Field], wanted: Wanted) -> list[str]:
    """What the index of a pandas frame says of its rows."""
    [rows] = fields_of({str(frame.index.name or "index"): row_names})
    if sum(bool(words.SUMMARY.fullmatch(label)) for label in set(rows.cells)) > 1:
        raise DataError(SUMMARIZED)
    notes = list(margin_notes(row_names))
    is_crossed = (
        frame.index.name and frame.columns.name and not rows.is_called(words.BLOCK, words.ROW)
    )
    if is_crossed and all(x.is_whole and x.figures.min(initial=0) == 0 for x in table):
        notes.append(
            "The cells are taken as measurements. If they are counts, as in a crosstab, give the "
            "rows that were counted instead, with values= and groups=."
        )
    if wanted.blocks:
        return notes + sideways_notes(rows, table)
    if frame.index.name or not rows.is_numeric:
        notes.append(other_readings(rows.name, "use a test for blocks, such as friedman"))
    return notes
