"""Text as a grid: which character separates the cells, and the splitting."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice

import numpy as np

from ..data import DataError, words
from .grid import Batch, Grid, gather, in_batches, tidy
from .limits import MOST_COLUMNS, check_shape
from .numbers import is_number

_SEPARATORS = {"\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas", " ": "spaces"}
_DECLARED = re.compile(r'"?sep=([\t;|,])"?[\t;,]*(?=\n)', re.IGNORECASE)
_DECORATION = re.compile(r"^(```\w*|(?=.{0,999}(?:---|:-|-:))[-|: ]{5,})$", re.MULTILINE)
_ONE_COLUMN = re.compile(r"[^\W\d][\w-]*(\n-?\d++(,\d++)?)++")  # with decimal commas
_QUOTED_WHOLE = re.compile(r'"(?:[^",;\t]|"")*+[,;\t](?:[^"]|"")*+"')  # a row in a single cell
# Diet A: 12, 15 and 14
_LISTED = re.compile(r"(?m)^([^\t\n:,;]+): +([-−]?[\d.]+[,; ][-−\d.,; ]+(?:and [-−]?[\d.]+)?)$")
_WITH_SPREAD = re.compile(r"[-−]?[\d.,]+ ?[±(] ?[\d.,]+\)?")
_GAP = re.compile(r"\s{2,}")
_SLICE = 2**18


def split_text(text: str, separator: str | None) -> Grid:
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\0", "").lstrip("\ufeff")
    if re.search("```|---|:-|-:", text[:1000]):
        text = _DECORATION.sub("", text)
    if declared := _DECLARED.match(text):
        text, separator = text[declared.end() :], separator or declared[1]
    lines = _first_lines(text)
    if (
        len(lines) > 1
        and all(map(_QUOTED_WHOLE.fullmatch, lines))
        and not is_number(lines[0][1:-1])
    ):
        text = re.sub('^"|"$', "", text, flags=re.MULTILINE).replace('""', '"')
    if not separator and _are_lists(lines):
        text, separator = "group\tvalue\n" + _LISTED.sub(_as_rows, text), "\t"
    separator = separator or _likeliest_separator(text.lstrip("\n")[:_SLICE])
    form = f"separated by {_SEPARATORS[separator]}"
    if separator == " ":
        text = _spaced_out(text)
    if _lacks_corner(_first_lines(text), separator):
        text = re.sub(r"\A\n*", rf'\g<0>""{separator}', text)
    return gather(_batches(text, separator), separator, form)


def _are_lists(lines: list[str]) -> bool:
    """Lines of one length with only spaces in them are a table, and may be blocks."""
    is_ragged = len({len(line.split()) for line in lines}) > 1 and not any(map(_GAP.search, lines))
    is_marked = all(re.search(r"[\d.][,;]|\d:", line) for line in lines)
    return len(lines) > 1 and all(map(_LISTED.fullmatch, lines)) and (is_ragged or is_marked)


def _as_rows(line: re.Match[str]) -> str:
    numbers = line[2].rstrip(" ,;.").replace("and ", "")
    values = re.split("[,;]? +|;" if re.search("[ ;]", numbers) else ",", numbers)
    return "\n".join(f"{line[1]}\t{value}" for value in values)


def _first_lines(text: str) -> list[str]:
    lines = text[:_SLICE].split("\n", 100)
    return list(filter(str.strip, lines[:-1] if len(lines) > 100 or len(text) > _SLICE else lines))


def _spaced_out(text: str) -> str:
    """Where wide gaps part the columns, a single space belongs to a label."""
    text = re.sub(r"\A# ", "", text)  # as NumPy writes its headings
    lines = [line.strip() for line in _first_lines(text)]
    widths = {len(_GAP.split(line)) for line in lines}
    is_ragged = len({len(line.split()) for line in lines}) > 1
    if len(widths) == 1 and widths != {1} and is_ragged and '"' not in text:
        rows = (_GAP.split(line.strip()) for line in io.StringIO(text))
        return "\n".join("  ".join(f'"{cell}"' for cell in row if cell) for row in rows)
    return text


def _lacks_corner(lines: list[str], separator: str) -> bool:
    """R's write.table names each row, and gives those names no heading, not even an empty one."""
    trimmed = [line.strip(" ") for line in lines]
    try:
        rows = list(csv.reader(trimmed, delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return False
    if len(rows) < 3 or any(len(row) != len(rows[0]) + 1 for row in rows[1:]):
        return False
    names = [row[0] for row in rows[1:]]
    if len(set(names)) < len(names):
        return False
    if all(line.startswith('"') for line in lines):
        return not all(row[-1] == "" for row in rows[1:])
    # Among commas, an extra cell is more likely the rest of a number.
    is_full = len(rows[0]) > 1 and all(map(all, rows)) and not words.ROW.fullmatch(rows[0][0])
    return is_full and separator != "," and all(map(str.isdecimal, names))


def _batches(text: str, separator: str) -> Iterator[Batch]:
    if separator == " ":
        is_indented = bool(re.match(r"\n*  .*\n\S", text))
        yield from in_batches(_lined_up(_rows(text.replace("\t", " "), separator), is_indented))
    elif '"' in text:
        yield from in_batches(_rows(text, separator))
    else:
        for piece in _slices(text, separator):
            regular = _split_at_once(piece, separator)
            yield from [regular] if regular else in_batches(_rows(piece, separator))


def _split_at_once(piece: str, separator: str) -> Batch | None:
    """The quick way, where all lines have as many cells, and none is blank."""
    width, mark = piece.partition("\n")[0].count(separator) + 1, re.escape(separator)
    line = rf"(?=(?:{mark}|[^\S\n])*+\S)(?:[^{mark}\n]*+{mark}){{{width - 1}}}+[^{mark}\n]*+\n"
    if width > MOST_COLUMNS or not re.fullmatch(f"(?:{line})++", piece):
        return None
    cells = piece[:-1].replace("\n", separator).split(separator)
    return Batch(np.ones(len(cells) // width, bool), [cells[j::width] for j in range(width)])


def _slices(text: str, separator: str) -> Iterator[str]:
    start = 0
    while start < len(text):
        end = text.find("\n", start + _SLICE) + 1 or len(text)
        if end - start > _SLICE + MOST_COLUMNS:
            check_shape(1, text.count(separator, start + _SLICE, end))
        yield text[start:end]
        start = end


def _rows(text: str, separator: str) -> Iterator[list[str]]:
    lines = chain.from_iterable(map(io.StringIO, _slices(text, separator)))
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    try:
        yield from _without_runaway_quotes(reader, separator) if '"' in text else reader
    except csv.Error:
        raise DataError(
            'A cell is far too long. Look for a quotation mark (") that is never closed.'
        ) from None


def _without_runaway_quotes(rows: Iterator[list[str]], separator: str) -> Iterator[list[str]]:
    """An unclosed quotation mark would swallow the rows below it, and nothing would show."""
    mark = re.escape(separator)
    swallowed = re.compile(rf"\n[^\n]*{mark} ?[-\d]|\n[-\d.]+{mark}|{mark}[-\d.,]+\n")
    for number, row in enumerate(rows, 1):
        if "\n" in "".join(row) and any(swallowed.search(cell) for cell in row if "\n" in cell):
            raise DataError(
                f'A quotation mark (") in row {number:,} is not closed on its line, and takes in '
                "the rows below. Remove it, or close it."
            )
        yield row


def _likeliest_separator(start: str) -> str:
    """The one that gives a row of headings, and leaves the most numbers whole."""
    if _ONE_COLUMN.fullmatch("\n".join(start.split("\n", 100)[:100]).strip()):
        return ";"
    merits = {mark: _merit(start, mark) for mark in _SEPARATORS if mark in start}
    spaces = merits.pop(" ", (False, 0, 0))
    best = max(merits, key=merits.__getitem__, default=",")
    headed, digits, _ = merits.get(best, (False, 0, 0))
    # Spaces also stand inside labels, so they count only where nothing else does as well.
    if spaces[1] and (not digits or (spaces[0] and not headed and spaces[1] > digits)):
        return " "
    return best


def _merit(start: str, separator: str) -> tuple[bool, int, int]:
    reader = csv.reader(io.StringIO(start), delimiter=separator, skipinitialspace=True)
    try:
        rows = [[tidy(cell) for cell in row[:50]] for row in islice(reader, 100) if len(row) > 1]
    except csv.Error:
        return False, 0, 0
    digits = [sum(map(_digits, row)) for row in rows]
    if separator == " " and 2 * sum(map(bool, digits)) < len(start.split("\n", 100)[:100]) - 4:
        return False, 0, 0
    is_headed = any(digits) and (separator not in ", " or not any(map(is_number, rows[0])))
    return is_headed, sum(digits), len(rows)


def _digits(cell: str) -> int:
    if is_number(cell):
        return len(cell)
    is_amount = words.WITH_UNIT.fullmatch(cell) or _WITH_SPREAD.fullmatch(cell)
    return len(re.findall(r"[\d.,]", cell)) if is_amount else 0


def _lined_up(rows: Iterator[list[str]], is_indented: bool) -> Iterator[list[str]]:
    """Spaces cannot mark an empty cell, so every row with numbers must be as long as the rest."""
    rows = (row[:-1] if row and not row[-1] else row for row in rows)
    first = list(islice(rows, 100))
    widths = Counter(len(row) for row in first if any(map(is_number, row)))
    width = max(widths, key=widths.__getitem__, default=0)
    started = False
    for number, row in enumerate(chain(first, rows), 1):
        if row and len(row) != width and started:
            raise DataError(
                f"Row {number:,} has {len(row)} cells where others have {width}, and with only "
                "spaces between them it is unclear which column each is in. Write NA for a "
                "missing value, or separate the cells with commas."
            )
        started = started or (len(row) == width and any(map(is_number, row)))
        if len(row) == width - 1 > 1:
            is_over_names = is_indented and not started and not any(first[: number - 1])
            if is_over_names or [r[:1] for r in first[number:][:2]] in _COUNTS:
                row = ["", *row]
        yield row


_COUNTS = ([["1"], ["2"]], [["0"], ["1"]])  # the row numbers that R and pandas print, unheaded
