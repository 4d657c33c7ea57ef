"""A sheet of an xlsx workbook as a grid."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice
from typing import Any

from ..data import DataError
from ..data.errors import Ambiguous, suggest
from ..display import listed
from .grid import Grid, gather, in_batches, tidy
from .limits import check_size
from .numbers import is_number

_LAST_ROW = 1_048_576
_EMPTY_ALLOWANCE = 500_000
_UNSAVED_FORMULA = re.compile(
    rb"<(?:\w+:)?c\b([^<>]*)>\s*<(?:\w+:)?f\b[^<>]*(?:/>|>[^<]*</(?:\w+:)?f>)\s*"
    rb"(?:<(?:\w+:)?v ?/>|<(?:\w+:)?v></(?:\w+:)?v>)?\s*</"
)
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})"')
_HIDDEN = re.compile(rb'<(?:\w+:)?(?:row|col) [^<>]*hidden="(?:1|true)"')
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|\\.')


def read_workbook(content: bytes, sheet: str | int | None) -> Grid:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            check_size(sum(part.file_size for part in archive.infolist()), "Unpacked, the workbook")
            return _read(content, archive, sheet)
    except DataError:
        raise
    except Exception as error:  # a damaged archive fails in any way that zip or XML parsers can
        raise DataError(
            "This is not an xlsx workbook, or it is damaged. Open it in your spreadsheet "
            "program, and save it as xlsx or CSV."
        ) from error


def _read(content: bytes, archive: zipfile.ZipFile, wanted: str | int | None) -> Grid:
    from openpyxl import load_workbook

    book = load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # the size that a sheet declares may be too small, or vast
    notes: list[str] = []
    sheet = _only_table(book.worksheets, notes) if wanted is None else _named(book, wanted)
    markup = archive.read(sheet._worksheet_path)  # for what openpyxl's streaming mode drops
    _check_formulas(markup)
    merged = _merged_downwards(markup)
    if _HIDDEN.search(markup):
        notes.append("The sheet has hidden rows or columns. They were read like the others.")
    del markup
    grid = gather(in_batches(_filled_down(_rows(sheet), merged)), None, f"sheet {sheet.title!r}")
    if merged:
        notes.append("A label in merged cells was given to each of its rows.")
    grid.notes += notes
    return grid


def _named(book: Any, wanted: str | int) -> Any:
    titles = [sheet.title for sheet in book.worksheets]
    for sheet in book.worksheets:
        if tidy(sheet.title).casefold() == tidy(str(wanted)).casefold():
            return sheet
    if isinstance(wanted, int) and 1 <= wanted <= len(titles):
        return book.worksheets[wanted - 1]
    raise DataError(f"There is no sheet {wanted!r}. {suggest(wanted, titles)}")


def _only_table(sheets: list[Any], notes: list[str]) -> Any:
    if len(sheets) == 1:
        return sheets[0]
    starts = {sheet: list(islice(filter(any, _rows(sheet)), 100)) for sheet in sheets}
    used = [sheet for sheet in sheets if starts[sheet]]
    tables = [s for s in used if sum(any(map(is_number, row)) for row in starts[s]) >= 2]
    tables = tables or used or sheets[:1]
    tables = [sheet for sheet in tables if sheet.sheet_state == "visible"] or tables
    if len(tables) > 1:
        titles = [sheet.title for sheet in tables]
        raise Ambiguous(
            f"The sheets {listed([repr(title) for title in titles])} each hold data. "
            f"Choose one, as in sheet={titles[0]!r}.",
            {f"Sheet {title}": {"sheet": title} for title in titles},
        )
    if others := [repr(sheet.title) for sheet in used if sheet is not tables[0]]:
        notes.append(f"Left out the other sheets: {listed(others)}. To read one, pass sheet=.")
    return tables[0]


def _rows(sheet: Any) -> Iterator[list[str]]:
    # A cell that the file does not hold costs as much to pass over as one that it does.
    allowance = _EMPTY_ALLOWANCE + sheet.parent._archive.getinfo(sheet._worksheet_path).file_size
    for number, row in enumerate(sheet.iter_rows(), 1):
        if number > _LAST_ROW:
            raise DataError(f"The sheet has rows past the last, {_LAST_ROW:,}. Save it again.")
        cells = ["" if cell.value is None else _text(cell) for cell in row]
        allowance -= len(cells)
        if allowance < 0:
            raise DataError(
                f"The sheet is nearly empty, yet its cells reach column {len(row):,}, past the "
                "limit for scattered cells. Copy the table alone to a new workbook."
            )
        yield cells if any(cells) else []


def _text(cell: Any) -> str:
    value = cell.value
    if type(value) not in (int, float):
        return str(value).removesuffix(" 00:00:00") if cell.is_date else str(value)
    if "%" in cell.number_format and "%" in _LITERAL_IN_FORMAT.sub("", cell.number_format):
        return f"{100 * value:.15g}%"
    # A spreadsheet shows 15 digits. Past them lies a formula's round-off, which would break ties.
    return f"{value:.15g}" if value % 1 else repr(value).removesuffix(".0")


def _check_formulas(markup: bytes) -> None:
    for formula in _UNSAVED_FORMULA.finditer(markup):
        if b't="str"' not in formula[1]:  # that is a saved result: the empty text
            place = re.search(rb'r="(\w+)"', formula[1])
            raise DataError(
                f"The formula in {'cell ' + place[1].decode() if place else 'a cell'} has no "
                "saved value. Open the workbook in a spreadsheet program, and save it again."
            )


def _merged_downwards(markup: bytes) -> dict[int, dict[int, int]]:
    """For each row where merged cells start: their column, and their last row."""
    from openpyxl.utils import column_index_from_string

    merged: dict[int, dict[int, int]] = {}
    for letters, first, last in _MERGED.findall(markup):
        if int(last) > int(first):
            column = column_index_from_string(letters.decode()) - 1
            merged.setdefault(int(first), {})[column] = int(last)
    return merged


def _filled_down(
    rows: Iterator[list[str]], merged: dict[int, dict[int, int]]
) -> Iterator[list[str]]:
    running: dict[int, tuple[str, int]] = {}
    for number, row in enumerate(rows, 1):
        if running and row:
            running = {j: entry for j, entry in running.items() if entry[1] >= number}
            for j, (label, _) in running.items():
                row += [""] * (j + 1 - len(row))
                row[j] = label
        for j, last in merged.get(number, {}).items():
            if j < len(row) and is_number(row[j]):
                raise DataError(
                    f"The number in row {number}, column {j + 1} is in cells merged down to row "
                    f"{last}, so it could count once or in each row. Unmerge and fill them."
                )
            if j < len(row) and row[j]:
                running[j] = row[j], last
        yield row
