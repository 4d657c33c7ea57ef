"""What each column seems to be for, judged by its heading and its cells."""

from dataclasses import dataclass, field

import numpy as np

from ..data import DataError, Floats, frames
from . import words
from .number_cells import NumberSheet
from .numbers import YES_OR_NO, either, is_number, mostly_numbers


@dataclass
class Roles:
    measures: list[str] = field(default_factory=list)
    labels: list[str] = field(default_factory=list)  # they recur, as groups do
    identifiers: list[str] = field(default_factory=list)  # they name each row
    doubtful: list[str] = field(default_factory=list)  # measures that could be one of the others


def find_roles(sheet: NumberSheet, taken: list[str]) -> Roles:
    """The roles of the columns that are not `taken`. Empty columns and remarks get none."""
    roles = Roles()
    names = [name for name in sheet.columns if name not in taken and sheet.samples[name]]
    has_control = any(name.casefold() in ("control", "placebo") for name in names)
    for name in names:
        cells = sheet.samples[name]
        if _is_measure(sheet, name, has_control):
            roles.measures.append(name)
        elif words.REMARK.fullmatch(name) and len(names) + len(taken) > 2:
            continue
        elif not _recurs(sheet, name):
            roles.identifiers.append(name)
        elif len(set(cells)) > 1 or len(names) == 2 or len(set(sheet.columns[name])) > 1:
            roles.labels.append(name)
    if not roles.measures:
        roles.measures = [name for name in names if is_yes_or_no(sheet.samples[name])]
    if not roles.measures and len(names) > 1 and _is_count(sheet, names[-1]):
        roles.measures = names[-1:]
    roles.labels = [name for name in roles.labels if name not in roles.measures]
    roles.identifiers = [name for name in roles.identifiers if name not in roles.measures]
    if not taken:
        _find_groups_passed_over(sheet, roles)
    _find_row_numbers(sheet, roles)
    _find_summary_columns(sheet, roles)
    _find_strays(sheet, roles)
    return roles


def _find_groups_passed_over(sheet: NumberSheet, roles: Roles) -> None:
    """In a wide table, a group may be headed like an ID (Walk, Run), or be mostly faulty cells."""
    measures, place = list(roles.measures), {name: j for j, name in enumerate(sheet.columns)}
    if not measures:
        return
    beside = np.abs(np.concatenate([_sample_numbers(sheet, name) for name in measures[:9]]))
    for name in (*roles.identifiers, *roles.labels):
        numbers, is_unique = _sample_numbers(sheet, name), name in roles.identifiers
        if not mostly_numbers(sheet.samples[name]):
            is_inside = place[name] < place[measures[-1]]
            is_kin = len(measures) > 1 and words.are_a_family([name, *measures[:9]])
            signs = (len(numbers) > 0) + is_inside + is_kin
            if place[name] > place[measures[0]] and signs > 1 and (is_unique or len(numbers)):
                roles.measures.append(name)  # and reading it will name the first faulty cell
        elif is_unique and not roles.labels and name != sheet.unheaded and len(beside):
            largest = np.abs(numbers).max()
            is_alike = beside.min() / 3 <= largest and largest / 3 <= beside.max()
            is_code = (numbers[1:] > numbers[:-1]).all() or _counts(np.sort(numbers))
            if is_alike and not is_code and not words.PLAINLY_ID.search(name):
                roles.measures.append(name)
                roles.doubtful.append(name)
    roles.measures.sort(key=place.__getitem__)
    added = set(roles.measures)
    roles.labels = [name for name in roles.labels if name not in added]
    roles.identifiers = [name for name in roles.identifiers if name not in added]


def _counts(numbers: Floats) -> bool:
    return len(numbers) > 0 and numbers[0] in (0, 1) and _is_a_run(numbers)


def _is_a_run(numbers: Floats) -> bool:
    return bool((numbers[1:] == numbers[:-1] + 1).all())


def _find_strays(sheet: NumberSheet, roles: Roles) -> None:
    """Columns of numbers that are seldom a group: ages, ranks, row numbers, a table alongside."""
    measures, names = roles.measures, list(sheet.columns)
    derived = list(filter(words.DERIVED.search, measures))
    strays = [*filter(words.COVARIATE.fullmatch, measures), *derived * (derived != measures)]
    if 2 < len(measures) <= 100:
        samples = {name: _sample_numbers(sheet, name) for name in measures}
        runs = [name for name in measures if len(samples[name]) >= 5 and _is_a_run(samples[name])]
        strays += [name for name in runs if len(runs) < len(measures) and _counts(samples[name])]
        last, before = measures[-1], names[names.index(measures[-1]) - 1]
        if before in roles.identifiers and len(sheet.samples[last]) < len(sheet.rows):
            strays.append(last)
        rest = [samples[name] for name in measures[:-1]]
        if len(samples[last]) >= 3 and all(len(x) == len(samples[last]) for x in rest):
            strays += [last] * _sums_rows(samples[last], np.array(rest).T, 1e-9)
    roles.doubtful = list(dict.fromkeys(roles.doubtful + strays))


def _sums_rows(column: Floats, table: Floats, slack: float) -> bool:
    """Whether `column` is each row's sum or mean."""
    with np.errstate(all="ignore"):
        sums = np.nansum(table, axis=1)
        means = sums / np.count_nonzero(~np.isnan(table), axis=1)
        return any(not (np.abs(column - summary) > slack).any() for summary in (sums, means))


def _is_count(sheet: NumberSheet, name: str) -> bool:
    """A heading such as "plants" or "number" need not mean labels."""
    return name.casefold().endswith(("s", "number", "index")) and mostly_numbers(
        sheet.samples[name]
    )


def is_yes_or_no(cells: list[str]) -> bool:
    return all(cell.casefold() in YES_OR_NO for cell in cells)


def _recurs(sheet: NumberSheet, name: str) -> bool:
    seen: set[str] = set()
    for cell in filter(None, sheet.columns[name]):
        if cell in seen:
            return True
        seen.add(cell)
    return False


def _is_measure(sheet: NumberSheet, name: str, has_control: bool) -> bool:
    cells = sheet.samples[name]
    if not mostly_numbers(cells):
        # "12 kg" and "<5" are measurements to be corrected, not labels to be passed over.
        decorated = sum(bool(words.DECORATED_NUMBER.fullmatch(cell)) for cell in cells)
        is_first = name == next(iter(sheet.columns))
        is_varied = 2 * len(set(cells)) > len(cells) and 2 * decorated > len(cells)
        return is_varied and not words.names_labels(name) and not (is_first and _is_sorted(cells))
    if name == sheet.unheaded:
        return False
    if words.GROUP.fullmatch(name):  # "treatment" may also head the values beside "control"
        return has_control or not _recurs(sheet, name)
    is_whole = all((either(cell) or 0) % 1 == 0 for cell in cells)
    return not (words.names_labels(name) and is_whole)


def _is_sorted(cells: list[str]) -> bool:
    return cells == sorted(cells, key=lambda cell: (len(cell), cell))


def _sample_numbers(sheet: NumberSheet, name: str) -> Floats:
    return np.array([either(cell) for cell in sheet.samples[name] if is_number(cell)], dtype=float)


def _find_row_numbers(sheet: NumberSheet, roles: Roles) -> None:
    """A leading column that counts upwards, under a heading that says nothing."""
    leading = next((name for name in sheet.columns if name != sheet.unheaded), None)
    if len(roles.measures) < 2 or roles.measures[0] != leading:
        return
    first, *others = roles.measures
    numbers = _sample_numbers(sheet, first)
    if len(numbers) < 3 or (np.abs(numbers) > 1e15).any() or (numbers % 1).any():
        return
    if words.are_a_family(roles.measures) or words.CONTROL.search(first):
        return
    steps, beside = np.diff(numbers), _sample_numbers(sheet, others[0])
    counts = (steps == 1).all() and all(sheet.columns[first].last(1))
    is_clear = len(numbers) >= 5 or words.are_a_family(others)
    if counts and is_clear and numbers[0] in (0, 1) and (len(others) > 1 or roles.labels):
        roles.identifiers.insert(0, roles.measures.pop(0))
        return
    rises_alone = (steps > 0).all() and (beside[1:] < beside[:-1]).any()
    is_odd_one = words.are_a_family(others) and len(set(numbers.tolist())) == len(numbers)
    is_far = len(beside) and numbers.max() > 5 * np.abs(beside).max().clip(max=1e15)
    is_setting = words.SETTING.fullmatch(first) and len(others) > 1 and (steps > 0).all()
    is_serial = len(others) > 1 and is_far and numbers.min() / 100 > np.abs(beside).max()
    is_odd = is_setting or is_serial or (is_odd_one and (rises_alone or is_far))
    if counts or is_odd or (rises_alone and len(numbers) >= 7):
        roles.doubtful.append(first)


def counts_from_one(sheet: NumberSheet, name: str, other: str) -> bool:
    """Whether a column repeats the codes 1, 2, 3, ..., all below the values of the `other`."""
    numbers, beside = _sample_numbers(sheet, name), _sample_numbers(sheet, other)
    codes = sorted(set(numbers.tolist()))
    are_codes = 1 < len(codes) < len(numbers) and codes == list(range(1, len(codes) + 1))
    return are_codes and bool((beside > len(codes)).all())


def _find_summary_columns(sheet: NumberSheet, roles: Roles) -> None:
    """A column of each row's total or mean is no group, but one may be called "average"."""
    kinds = (words.SUMMARY, words.SHORT_SUMMARY)
    named = [name for name in roles.measures if any(kind.fullmatch(name) for kind in kinds)]
    rest = [name for name in roles.measures if name not in named]
    clear = [name for name in named if words.SUMMARY.fullmatch(name)]
    if clear and len(named) > 1 and not rest:
        raise DataError(
            "The columns hold summaries, not single values. Read them with read_table, and pass "
            "the means, standard deviations and sizes to Summaries."
        )
    if len(rest) < 2 or not clear:
        return
    table = np.array([sheet.numbers(name) for name in rest]).T
    for name in clear:
        column = sheet.numbers(name)
        if _sums_rows(column, table, 0.051 if np.nansum(column % 1) else 0.51):
            roles.measures = rest
            return
    roles.doubtful += [name for name in clear if name.casefold() != "average"]


def coded_column(sheet: NumberSheet, names: list[str]) -> str | None:
    """The first of these numeric columns whose values recur as group codes do."""
    if not 2 <= len(names) <= 12:
        return None
    columns = {str(j): sheet.numbers(name)[:100_000] for j, name in enumerate(names)}
    with np.errstate(all="ignore"):
        found = frames.label_column(columns)
    return None if found is None else names[int(found)]
