"""The sheets of an xls workbook. xlrd reads it, as calamine hides errors and percentages."""

import io
from collections.abc import Iterator
from functools import partial
from typing import Any

import xlrd

from .worksheets import Contents, Worksheet, cell_text, is_percent, percent_text

_DAYS_TO_YEAR_9999 = 2_957_000


def xls_sheets(content: bytes) -> Iterator[Worksheet]:
    book = xlrd.open_workbook(
        file_contents=content,
        logfile=io.StringIO(),
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
    )
    for title in book.sheet_names():
        is_visible = not book.sheet_by_name(title).visibility
        book.unload_sheet(title)
        yield Worksheet(title, is_visible, partial(_read, book, title))


def _read(book: Any, title: str) -> Contents:
    sheet = book.sheet_by_name(title)
    book.unload_sheet(title)
    contents = Contents(
        ([_text(book, cell) for cell in row] for row in sheet.get_rows()),
        [(j, top, below - 1) for top, below, j, _ in sheet.merged_cells],
        any(line.hidden for line in [*sheet.rowinfo_map.values(), *sheet.colinfo_map.values()]),
    )
    # An xls file has no mark for a formula that was never calculated: it holds the empty text.
    if any(cell.ctype == xlrd.XL_CELL_TEXT and not cell.value for row in sheet for cell in row):
        contents.notes.append(
            "Cells with empty text were read as blank. If they are formulas that should show a "
            "value, open the workbook in a spreadsheet program, and save it again."
        )
    return contents


def _text(book: Any, cell: Any) -> str:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code[cell.value]
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_DATE:
        if not 0 <= cell.value < _DAYS_TO_YEAR_9999:
            return "####"  # as Excel shows it
        moment = xlrd.xldate_as_datetime(cell.value, book.datemode)
        return cell_text(moment if cell.value >= 1 else moment.time())
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        number_format = book.format_map[book.xf_list[cell.xf_index].format_key]
        if is_percent(number_format.format_str or ""):
            return percent_text(cell.value)
    return cell_text(cell.value)
