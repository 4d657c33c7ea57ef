"""What each column of a table is for, judged by its heading and its cells."""

from collections.abc import Container, Iterable
from dataclasses import dataclass, field
from itertools import permutations

import numpy as np

from . import words
from .errors import DataError
from .fields import Field
from .scales import common_unit
from .values import Floats

SUMMARIZED = (
    "The table holds summaries, not single values. Use Summaries(means, sds, sizes), with "
    "the columns of read_table if it is in a file."
)


@dataclass
class Roles:
    """Empty columns and remarks get none."""

    measures: list[Field] = field(default_factory=list)
    labels: list[Field] = field(default_factory=list)  # they recur, as groups do
    identifiers: list[Field] = field(default_factory=list)  # they name each row
    totals: list[Field] = field(default_factory=list)
    doubtful: list[Field] = field(default_factory=list)  # measures that could be one of the others


def find_roles(table: list[Field], taken: Container[str] = ()) -> Roles:
    """The roles of the columns whose names are not `taken`."""
    free = [column for column in table if column.name not in taken and column.cells]
    is_whole_table = not any(column.name in taken for column in table)
    measures = [column for column in free if _is_measure(column, table)] or _last_resort(free)
    if is_whole_table and measures:
        measures = [x for x in free if x in measures or _is_among(x, measures, free)]
    roles = Roles(measures, doubtful=[x for x in measures if x.is_numeric and _is_keyed(x)])
    for column in free:
        if column in measures or (column.is_called(words.REMARK) and len(table) > 2):
            continue
        if not column.recurs:
            roles.identifiers.append(column)
        elif len(free) == 2 or len(set(column.cells)) > 1 or len(set(column.whole)) > 1:
            roles.labels.append(column)
    rest = [x for x in table if x not in measures]
    if words.are_summaries(names_of(measures)) and not any(x.recurs for x in rest):
        raise DataError(SUMMARIZED)
    _find_row_numbers(table, roles)
    _find_totals(roles)
    roles.doubtful += [x for x in roles.measures if _is_stray(x, table, roles)]
    return roles


def names_of(columns: Iterable[Field]) -> list[str]:
    return [column.name for column in columns]


def are_a_family(columns: Iterable[Field]) -> bool:
    return words.differ_only_in_a_mark(names_of(columns))


def _is_keyed(column: Field) -> bool:
    """Whole numbers under a heading such as Subject or Run."""
    return column.is_called(words.BLOCK, words.ROW) and column.is_whole and not column.recurs


def _is_measure(column: Field, table: list[Field]) -> bool:
    cells = column.cells
    if not column.is_numeric:
        # "12 kg" and "<5" are measurements, not labels to be passed over.
        decorated = sum(bool(words.DECORATED_NUMBER.fullmatch(cell)) for cell in cells)
        is_varied = 2 * min(len(set(cells)), decorated) > len(cells)
        leads = column is table[0] and cells == sorted(cells, key=lambda cell: (len(cell), cell))
        if leads and not column.is_called(words.SETTING):  # prices may rise, as doses do
            leads = not common_unit(cell for x in table for cell in x.cells)
        return is_varied and not leads and not words.names_labels(column.name)
    if column.is_called(words.SETTING) and len(column.figures) < len(cells) >= 2 * len(set(cells)):
        return False  # Control, 0.1, 1, 10
    if column.is_called(words.GROUP):  # "treatment" may also head the values beside "control"
        return any(x.name.casefold() in ("control", "placebo") for x in table) or not column.recurs
    return column.headed and not (words.names_labels(column.name) and column.is_whole)


def _last_resort(free: list[Field]) -> list[Field]:
    """Answers of yes and no; else a last column of counts, such as "plants", or with a unit."""
    answers = [x for x in free if all(cell.casefold() in words.YES_OR_NO for cell in x.cells)]
    return answers or [
        last
        for last in free[1:][-1:]
        if common_unit(last.cells)
        or (last.is_numeric and last.name.casefold().endswith(("s", "number", "index")))
    ]


def _is_among(column: Field, measures: list[Field], table: list[Field]) -> bool:
    """In a wide table, a group may be headed like an ID (Walk, Run), or be mostly faulty cells."""
    if column.is_called(words.REMARK):
        return False
    place, figures = table.index(column), column.figures
    if not column.is_numeric:  # and reading it will name the first faulty cell
        is_kin = len(measures) > 1 and are_a_family([column, *measures[:9]])
        signs = (len(figures) > 0) + (place < table.index(measures[-1])) + is_kin
        is_varied = len(figures) > 0 or not column.recurs
        return place > table.index(measures[0]) and signs > 1 and is_varied
    beside = np.abs(np.concatenate([measure.figures for measure in measures[:9]]))
    if not (column.headed and len(beside)) or words.PLAINLY_ID.search(column.name):
        return False
    is_alike = beside.min() / 3 <= np.abs(figures).max() <= 3 * beside.max()
    is_code = (np.diff(figures) > 0).all() or _counts(np.sort(figures))
    return is_alike and not is_code and not any(x.recurs for x in table if x not in measures)


def _counts(numbers: Floats) -> bool:
    return len(numbers) > 0 and numbers[0] in (0, 1) and bool((np.diff(numbers) == 1).all())


def _find_row_numbers(table: list[Field], roles: Roles) -> None:
    """A leading column that rises or stands far off, under a heading that says nothing."""
    first, *others = roles.measures or [table[0]]
    figures = first.figures
    if not others or first is not next(column for column in table if column.headed):
        return
    if len(figures) < 3 or not first.is_whole or np.abs(figures).max() > 1e15:
        return
    if are_a_family(roles.measures) or words.CONTROL.search(first.name):
        return
    steps, beside, is_apart = np.diff(figures), others[0].figures, are_a_family(others)
    is_run = (steps == 1).all() and len(figures) >= min(first.rows, 30)
    has_room = len(others) > 1 or roles.labels
    if is_run and _counts(figures) and (len(figures) >= 5 or is_apart) and has_room:
        roles.identifiers.insert(0, roles.measures.pop(0))
        return
    rises, size = (steps > 0).all(), np.abs(beside).max() if len(beside) else np.inf
    rises_alone = rises and (np.diff(beside) < 0).any()
    is_odd = is_apart and not first.recurs and (rises_alone or figures.max() / 5 > size)
    is_serial = figures.min() / 100 > size or (rises and first.is_called(words.SETTING))
    if is_run or is_odd or (is_serial and len(others) > 1) or (rises_alone and len(figures) >= 7):
        roles.doubtful.append(first)


def _find_totals(roles: Roles) -> None:
    """A column of each row's total or mean is no group, but one may be called "average"."""
    named = [
        x for x in roles.measures if x.is_called(words.SUMMARY, words.SHORT_SUMMARY, words.ALL)
    ]
    rest = [x for x in roles.measures if x not in named]
    clear = [x for x in named if x.is_called(words.SUMMARY, words.ALL)]
    if len(named) > 1 + len(rest) and any(x.is_called(words.SUMMARY) for x in named):
        raise DataError(SUMMARIZED)
    if len(rest) < 2 or not all(x.is_numeric for x in roles.measures):
        return
    if any(
        _sums_rows(x.numbers, [r.numbers for r in parts], 0.51 if x.is_whole else 0.051)
        for x in clear
        for parts in (rest, rest[1:])  # the first may be a dose
        if len(parts) > 1
    ):
        roles.measures, roles.totals = rest, named
    else:
        roles.doubtful += [x for x in clear if x.name.casefold() not in ("average", "all")]


def _sums_rows(column: Floats, others: list[Floats], slack: float) -> bool:
    """Whether `column` is each row's sum or mean."""
    if any(len(other) != len(column) for other in others):
        return False
    with np.errstate(all="ignore"):
        sums = np.nansum(others, axis=0)
        means = sums / np.count_nonzero(~np.isnan(others), axis=0)
        return any(not (np.abs(column - summary) > slack).any() for summary in (sums, means))


def _is_stray(column: Field, table: list[Field], roles: Roles) -> bool:
    """Numbers that are seldom a group: ages, ranks, row numbers, sums, a table alongside."""
    measures, figures = roles.measures, column.figures
    if column.is_called(words.COVARIATE):
        return True
    if words.DERIVED.search(column.name):
        return not all(words.DERIVED.search(x.name) for x in measures)
    if not 2 < len(measures) <= 100:
        return False
    if _is_half_a_label(column, table):
        return True
    if len(figures) >= 5 and _counts(figures):
        return not all((np.diff(x.figures) == 1).all() for x in measures)
    if column is not measures[-1]:
        return False
    is_alongside = table[table.index(column) - 1] in roles.identifiers
    return (is_alongside and len(column.cells) < column.rows) or (
        len(figures) >= 3 and _sums_rows(figures, [x.figures for x in measures[:-1]], 1e-9)
    )


def _is_half_a_label(column: Field, table: list[Field]) -> bool:
    """Spaces split "Group 1" and "10 mg" into a number, and a word that never changes."""
    alike = [x for x in table if not x.is_numeric and len(set(x.cells)) == 1 < len(x.cells)]
    is_beside = len(alike) == 1 and {column, *alike} == {*table[:2]}
    return is_beside and column.is_called(words.DEFAULT_NAME) and not column.recurs


def odd_ones(measures: list[Field]) -> list[Field]:
    """One that follows from the others, alone never varies, or is not named like the rest."""
    if 2 < len(measures) <= 12 and _is_derived(*(x.figures for x in reversed(measures))):
        return measures[-1:]
    if not 3 < len(measures) <= 100:
        return []
    constant = [x for x in measures if len(x.cells) > 3 and len(set(x.cells)) == 1]
    if len(constant) == 1 and any(len(set(x.cells)) > 2 for x in measures):
        return constant
    numbered = [x for x in measures if any(map(str.isdigit, x.name))]
    apart = [x for x in measures if x not in numbered and not words.CONTROL.search(x.name)]
    if len(apart) == 1 and are_a_family(numbered):
        return apart
    first, *rest = measures
    rises = first.rows > 2 and (np.diff(first.figures) > 0).all()
    is_apart = are_a_family(rest) and not are_a_family(measures)  # Salinity, Tank A, Tank B
    return [first] if rises and is_apart and not words.CONTROL.search(first.name) else []


def _is_derived(last: Floats, *others: Floats) -> bool:
    """Whether a column is the difference of two others, or each row's largest or smallest."""
    if len(set(last.tolist())) < 4 or any(len(x) != len(last) for x in others):
        return False
    with np.errstate(all="ignore"):
        derived = [a - b for a, b in permutations(others, 2)]
        derived += [np.max(others, axis=0), np.min(others, axis=0)]
        return bool((np.abs(derived - last) <= 1e-9 * np.abs(last).max()).all(axis=1).any())


def coded_column(columns: list[Field]) -> Field | None:
    """The first of these columns whose numbers recur as the codes of groups do."""
    if not 2 <= len(columns) <= 12 or not all(column.is_numeric for column in columns):
        return None
    present = {x: (numbers := x.numbers[:100_000])[~np.isnan(numbers)] for x in columns}
    counts = {x: np.unique(codes, return_counts=True)[1] for x, codes in present.items()}
    for column, codes in present.items():
        k, others = len(counts[column]), [x for x in columns if x is not column]
        if k < 2 or 2 * k > len(codes) or len(codes) < 0.8 * min(column.rows, 100_000):
            continue
        variety = [len(counts[x]) for x in others]
        in_runs = np.count_nonzero(codes[1:] != codes[:-1]) == k - 1
        is_patterned = in_runs or np.all(codes[k:] == codes[:-k])
        if len(others) == 1:
            is_balanced = counts[column].min() == counts[column].max() > 2
            is_coded = is_patterned or is_balanced or variety[0] > 1.5 * k
        else:
            is_coded = min(variety) > 2 * k or (
                is_patterned and counts[column].min() > 1 and max(variety) > k
            )
        finer = [x for x in others if not x.is_whole and len(counts[x]) > 3 * k]
        if is_coded or (finer and column.is_whole and not are_a_family(columns)):
            return column
    return None
