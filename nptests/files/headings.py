"""Where the table starts: titles above it, its headings, and a row of units."""

import re
from collections import Counter
from itertools import islice
from typing import Any

import numpy as np

from ..data import DataError, words
from ..data.errors import Ambiguous, quoted
from ..display import counted
from .grid import Grid
from .numbers import is_number, is_word, mostly_numbers

_LOOK_AHEAD = 120
Rows = list[tuple[str, ...]]


def take_headings(grid: Grid, header: int | bool | None) -> list[str]:
    """A heading for each column, "" where it has none. The grid keeps only the rows below."""
    stated = None if header is None or isinstance(header, bool) else _place_of(grid, header)
    count = _LOOK_AHEAD + (stated or 0)
    top = list(zip(*(islice(column, count) for column in grid.columns), strict=True))
    if header is False:
        return _numbered(grid)
    place = stated if stated is not None else _find(top, grid.rows[:count].tolist(), bool(header))
    if place is None:
        grid.notes.append("There are no headings, so the columns are numbered.")
        return _numbered(grid)
    if place:
        title = quoted(" ".join(filter(None, top[0])))
        grid.notes.append(f"Left out {counted(place, 'row')} above the headings, from {title}.")
    start = place + 1
    if start < len(top) and _is_units(top[start], top[place]):
        grid.notes.append(f"Left out row {grid.rows[start]}, which holds units or no values.")
        start += 1
    while start + 1 < len(top) and _is_further_heading(top[start], top[start + 1 :]):
        grid.notes.append(f"Left out row {grid.rows[start]}, which holds further headings.")
        start += 1
    if _describes_columns([row[0] for row in top[start:]]):
        row = grid.rows[start]
        grid.notes.append(
            f"Row {row}, {quoted(top[start][0])}, is taken as data. If it only describes the "
            f"columns, pass skip=[{row}]."
        )
    grid.keep(np.arange(len(grid.rows)) >= start)
    return list(top[place])


def _numbered(grid: Grid) -> list[str]:
    return ["" if c.is_empty() else f"column {j + 1}" for j, c in enumerate(grid.columns)]


def _place_of(grid: Grid, row: int) -> int:
    if row > int(grid.rows[-1]) or row not in grid.rows:
        raise DataError(f"header={row} names a row that is empty. Rows are counted from 1.")
    return int(np.searchsorted(grid.rows, row))


def _is_units(row: tuple[str, ...], headings: tuple[str, ...]) -> bool:
    """Units, or the headings again, as when they are merged over two rows."""
    said = [cell for cell in row if is_word(cell) or is_number(cell)]
    return row == headings or all(map(words.UNIT.fullmatch, said))


def _describes_columns(labels: list[str]) -> bool:
    """The first row is called "Dose (mg)" or the like, and no other row is."""
    settings = list(filter(words.SETTING.fullmatch, labels))
    return len(labels) > 2 and settings == labels[:1] and len(set(labels)) == len(labels)


def _is_further_heading(row: tuple[str, ...], below: Rows) -> bool:
    """A full row of phrases over numbers, as surveys export each question's text and code."""
    columns = list(zip(*below, strict=True))
    over_numbers = [cell for cell, x in zip(row, columns, strict=True) if mostly_numbers(list(x))]
    is_new = all(is_word(cell) and cell not in x for cell, x in zip(row, columns, strict=True))
    are_phrases = all(len(cell) > 7 or " " in cell for cell in over_numbers)
    is_data = any(map(words.DECORATED_NUMBER.fullmatch, over_numbers))
    return (
        is_new and len(set(row)) == len(row) and bool(over_numbers) and are_phrases and not is_data
    )


def _find(top: Rows, numbers: list[int], insist: bool) -> int | None:
    lower = [list(column[len(top) // 3 :]) for column in zip(*top, strict=True)]
    numeric = [mostly_numbers(column) for column in lower]
    first = _first_data_row(top, numeric)
    if first is None:
        filled = [sum(map(bool, row)) for row in top]
        return filled.index(max(filled))
    used = [any(column) for column in zip(*top[first:], strict=True)]
    cover = [
        0 if _is_remark(row) else sum(bool(c) and u for c, u in zip(row, used, strict=True))
        for row in top[:first]
    ]
    best = max(cover, default=0)
    if best:
        place = max(i for i in range(first) if cover[i] == best)
        while place and cover[place - 1] == best and numbers[place - 1] == numbers[place] - 1:
            if any(map(words.GROUP.fullmatch, top[place])):
                break
            place -= 1
        has_corner = sum(used) == 2 and not top[place][used.index(True)]
        if best >= min(2, sum(used)) or has_corner:
            return place
    return _among_numbers(top, first, numbers[first], numeric, insist)


def _is_remark(row: tuple[str, ...]) -> bool:
    """A line such as "Year:, 2024" or "# exported today"."""
    said = [cell for cell in row if cell]
    if not said or re.match("# ?[^ ]+ ", said[0]):
        return True
    return len(said) == 2 and said[0].endswith(":") and not said[1].endswith(":")


def _first_data_row(top: Rows, numeric: list[bool]) -> int | None:
    counts = [Counter(column) for column in zip(*top, strict=True)]
    for i, row in enumerate(top):
        values = [cell for cell, is_numeric in zip(row, numeric, strict=True) if is_numeric]
        recurs = any(is_word(c) and counts[j][c] > 2 for j, c in enumerate(row) if not numeric[j])
        if _is_remark(row) and not recurs:
            continue
        if any(map(is_number, values)) and not any(map(is_word, values)):
            return i
        if recurs and i and any(values):
            return i
    return None


def _among_numbers(
    top: Rows, first: int, row: int, numeric: list[bool], insist: bool
) -> int | None:
    """The first row has numbers, which may be headings (doses, years) or data."""
    labels = [(j, cell) for j, cell in enumerate(top[first]) if cell and not numeric[j]]
    if insist:
        return first
    if not first and any(cell == later[j] for j, cell in labels for later in top[1:]):
        return None
    if any(words.names_labels(cell) for _, cell in labels):
        return first
    choices: dict[str, dict[str, Any]] = {
        f"Row {row} holds headings": {"header": row},
        "There are no headings": {"header": False},
    }
    sideways = ""
    if len(labels) == 1 and not first:
        names = f"column {labels[0][0] + 1}"
        sideways = f" If each row is a group, pass header=False, groups={names!r}."
        choices = {"Each row is a group": {"header": False, "groups": names}} | choices
    raise Ambiguous(
        f"Row {row} starts the table with numbers, which could be headings or data. "
        f"Pass header={row} if they are headings, or header=False if there are none.{sideways}",
        choices,
    )
