"""Rows that are not data: footnotes, and totals or means, with or without a label."""

import re
from collections import Counter
from collections.abc import Callable
from functools import partial
from itertools import islice
from typing import Any

import numpy as np

from ..data import Floats, words
from ..data.errors import Ambiguous, quoted
from ..display import listed
from .grid import Grid
from .numbers import either, is_number, is_word

_Kinds = tuple[Callable[[Floats], Any], ...]
_USUAL_KINDS: _Kinds = (np.sum, np.mean)
_ALL_KINDS: _Kinds = (*_USUAL_KINDS, np.median, partial(np.std, ddof=1), len)
_TAIL = 12
_MOST_ADDED = 100_000  # rows; longer tables are exports, to which nobody adds a sum
_SUMMARY_WORD = re.compile(r"\b(total|sum|mean|average)s?\b", re.IGNORECASE)
_SUBTOTAL = re.compile(r"(?:total|sum|mean|average)(?: of| for)? (.+)|(.+) (?:total|mean|average)")


def drop_footnotes(grid: Grid) -> None:
    tail = _tail(grid)
    count = 0
    while count < len(tail) - 1 and _is_prose(tail[-1 - count]):
        count += 1
    for size in range(count, 0, -1):
        text = next(filter(None, tail[-size]))
        is_apart = grid.rows[-size] > grid.rows[-size - 1] + 1 and " " in text
        if is_apart or words.FOOTNOTE.match(text):
            grid.notes.append(f"Left out the text below the table, from {quoted(text)}.")
            grid.keep(np.arange(len(grid.rows)) < len(grid.rows) - size)
            return


def _tail(grid: Grid) -> list[tuple[str, ...]]:
    return list(zip(*(column.last(_TAIL) for column in grid.columns), strict=True))


def _is_prose(row: tuple[str, ...]) -> bool:
    return any(map(is_word, row)) and not any(map(is_number, row))


def drop_totals(grid: Grid) -> None:
    """Leave out labelled summary rows at the foot of the table, and ask about doubtful ones."""
    found = _summary_labels(grid)
    tail = _tail(grid)
    labels: list[str] = []
    for row in reversed(tail[1:]):
        said = [(j, cell) for j, cell in enumerate(row) if is_word(cell)]
        if len(said) != 1 or found[said[0][0]][said[0][1]] != 1:
            break
        labels.insert(0, said[0][1])
    while labels and labels[0].casefold() in ("max", "min"):  # somebody's name, unless below a mean
        del labels[0]
    if labels and not any(map(words.SUMMARY.fullmatch, labels)):
        raise _ask(grid.rows[-len(labels) :].tolist(), f"is labelled {quoted(labels[0])}")
    if labels:
        rows = zip(grid.rows[-len(labels) :], labels, strict=True)
        named = listed([f"row {row} ({quoted(label)})" for row, label in rows])
        grid.notes.append(f"Left out {named}, as a summary of the data. To keep: totals=False.")
        grid.keep(np.arange(len(grid.rows)) < len(grid.rows) - len(labels))
    for j, counts in enumerate(found):
        for label in counts:
            if label not in labels and not words.SHORT_SUMMARY.fullmatch(label):
                _check_inner_rows(grid, j, label)
    _check_last_rows(grid)
    _check_feet(grid)


def _summary_labels(grid: Grid) -> list[Counter[str]]:
    """For each column, how often each label occurs that could mark a summary."""
    found = []
    for column in grid.columns:
        known = set(islice(column, 5000))
        counts: Counter[str] = Counter()
        for piece in column.pieces:
            if piece.isascii() and piece.lower() == piece.upper():  # no letters
                continue
            for label, count in Counter(piece.split("\n")).items():
                if len(label) < 60 and len(counts) < 50 and _could_mark_summary(label, known):
                    counts[label] += count
        found.append(counts)
    return found


def _could_mark_summary(label: str, known: set[str]) -> bool:
    if label[-1:].isdigit() and " " not in label:  # a column of IDs would take long to search
        return False
    if words.SUMMARY.fullmatch(label) or words.SHORT_SUMMARY.fullmatch(label):
        return True
    part = _SUBTOTAL.fullmatch(label.lower())
    return bool(part and label[slice(*part.span(part.lastindex or 0))] in known)


def _check_inner_rows(grid: Grid, j: int, label: str) -> None:
    """A group may well be called "average": it is, if it recurs and sums up nothing."""
    column = grid.columns[j]
    places = np.flatnonzero(np.fromiter(map(label.__eq__, column), bool, len(grid.rows)))
    if len(places) > 1:
        start, end = places[:2].tolist()
        runs = [list(islice(other, end + 1)) for other in grid.columns]
        sums_up = any(
            _sums_up(run[:start], run[start], True)
            and _sums_up(run[start + 1 : end], run[end], True)
            for run in runs
        )
        if not sums_up:
            return
    below = len(grid.rows) - int(places[0])
    if len(places) == 1 and 1 < below <= _TAIL:  # a mean is often followed by other summaries
        tail = column.last(2 * _TAIL)
        if all(cell and tail.count(cell) == 1 for cell in tail[-below:]):
            raise _ask(grid.rows[-below:].tolist(), f"is labelled {quoted(label)}")
    raise _ask(grid.rows[places[:1000]].tolist(), f"is labelled {quoted(label)}")


def _check_last_rows(grid: Grid) -> None:
    """Whatever its label, and in any language, a summary shows in the arithmetic."""
    tail, count = _tail(grid), len(grid.rows)
    for back in range(min(4, count - 3), 0, -1):
        row, above = tail[-back], tail[:-back]
        labels = [cell for j, cell in enumerate(row) if is_word(cell) and _is_new(j, row, above)]
        numeric = [j for j, cell in enumerate(row) if is_number(cell)]
        if numeric and _counts_rows(grid.columns[numeric[0]].last(_TAIL), count):
            del numeric[0]
        is_apart = grid.rows[-back] > grid.rows[-back - 1] + 1 or any(
            _kind(cell) != _kind(above[-1][j]) == _kind(above[-2][j]) and (cell or j == 0)
            for j, cell in enumerate(row)
        )
        rows = grid.rows[-back:].tolist()
        if back == 1 and len(labels) == 1 and _SUMMARY_WORD.search(labels[0]):
            raise _ask(rows, f"is labelled {quoted(labels[0])}")
        is_lone = back == 1 and bool(labels) and _ends_in_groups(above)
        if count > _MOST_ADDED or not numeric or not (len(numeric) > 1 or is_apart or is_lone):
            continue
        kinds = _ALL_KINDS if is_apart and len(numeric) > 1 else _USUAL_KINDS
        columns = (list(islice(grid.columns[j], count - back)) for j in numeric)
        pairs = zip(columns, numeric, strict=True)
        if all(_sums_up(cells, row[j], bool(is_apart), kinds) for cells, j in pairs):
            is_plain = back > 1 and not is_apart and not any(_decimals(row[j]) for j in numeric)
            if not is_plain or all(_exceeds(row[j], [r[j] for r in above]) for j in numeric):
                raise _ask(rows, "equals the sum, the mean or a like summary of the rows above")


def _counts_rows(cells: list[str], count: int) -> bool:
    last = [str(number) for number in range(count - len(cells), count + 1)]
    return cells in (last[1:], last[:-1])


def _check_feet(grid: Grid) -> None:
    """Under columns of unequal length, the totals may stand in different rows."""
    if len(grid.rows) > _MOST_ADDED or sum(map(bool, _tail(grid)[-1])) == len(grid.columns):
        return
    rows = []
    for column in grid.columns:
        cells = list(column)
        places = [i for i, cell in enumerate(cells) if cell]
        if not places or not is_number(cells[places[-1]]) or _counts_rows(cells, len(cells)):
            continue
        if not _sums_up(cells[: places[-1]], cells[places[-1]], False):
            return
        rows.append(str(grid.rows[places[-1]]))
    if len(set(rows)) > 1:
        raise Ambiguous(
            f"The last number of each column (rows {listed(rows)}) equals the sum or the mean of "
            "those above it. Delete those cells, or pass totals=False if they are data.",
            {"Every row is data": {"totals": False}},
        )


def _is_new(j: int, row: tuple[str, ...], above: list[tuple[str, ...]]) -> bool:
    return all(row[j] != other[j] for other in above)


def _ends_in_groups(rows: list[tuple[str, ...]]) -> bool:
    return len({tuple(filter(is_word, row)) for row in rows}) < len(rows)


def _kind(cell: str) -> str:
    return "number" if is_number(cell) else "word" if is_word(cell) else "blank"


def _exceeds(cell: str, cells: list[str]) -> bool:
    return abs(either(cell) or 0) > np.abs(_numbers(cells)).max(initial=0)


def _numbers(cells: list[str]) -> Floats:
    try:
        return np.array(cells, float)
    except ValueError:
        return np.array([x for x in map(either, cells) if x is not None])


def _sums_up(
    cells: list[str], cell: str, may_be_rounded: bool, kinds: _Kinds = _USUAL_KINDS
) -> bool:
    value, above = either(cell), _numbers(cells)
    if value is None or np.count_nonzero(above) < 2 or above.min() == above.max():
        return False
    places = _decimals(cell)
    is_finer = places > max(map(_decimals, cells[:200]))
    slack = 0.51 * 10.0**-places if may_be_rounded or is_finer else 0
    with np.errstate(all="ignore"):
        summaries = [kind(above) for kind in kinds]
        return any(abs(summary - value) <= slack + 1e-9 * abs(value) for summary in summaries)


def _decimals(cell: str) -> int:
    fraction = re.search(r"[.,](\d+)$", cell)
    return len(fraction[1]) if fraction else 0


def _ask(rows: list[int], reason: str) -> Ambiguous:
    shown = str(rows) if len(rows) <= 12 else f"[{rows[0]}, {rows[1]}, ...]"
    them = "it" if len(rows) == 1 else "those rows"
    return Ambiguous(
        f"Row {rows[0]} {reason}, so it could be a row of totals or means, not data. "
        f"Pass skip={shown} to leave {them} out, or totals=False if every row is data.",
        {
            f"Leave out row {listed(rows)}": {"skip": rows},
            "Every row is data": {"totals": False},
        },
    )
