"""The sheets of an ods workbook. calamine reads the cells, and the XML tells the rest."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from python_calamine import CalamineWorkbook, SheetVisibleEnum

from .limits import check_reach, check_size
from .worksheets import Contents, Worksheet, opened, percent_text, tags, text_rows

_NAME = rb"table:(?:covered-)?table-cell"
_CELL = re.compile(rb"(<%b)([^<>]*+)(?:(?<=/)>|>(.*?)(?:</%b>|\Z))" % (_NAME, _NAME), re.DOTALL)
_EMPTY_CELLS = re.compile(
    rb"(?:<%b(?![^<>]*(?:value|formula))[^<>]*+(?:(?<=/)>|></%b>)\s*)++(</table:table-row>)?"
    % (_NAME, _NAME)
)
_ERROR = re.compile(rb'value-type="error"|formula=.*<text:p>(?:#[^\d#]|Err:\d)', re.DOTALL)
_VALUE = re.compile(rb"""\s\w+:[\w-]*value[\w-]*=(["']).*?\1""")


def ods_sheets(parts: dict[str, bytes]) -> Iterator[Worksheet]:
    # calamine writes out each repeat, even of spaces and of the empty cells that end a row.
    markup = _EMPTY_CELLS.sub(lambda cells: cells[1] or cells[0], parts["content.xml"])
    markup = _CELL.sub(_mended, re.sub(rb"\stext:c=.\d+.(?=\s*/?>)", b"", markup))
    surveyed = _survey(markup)
    book = opened(parts, "content.xml", [markup])
    for sheet in book.sheets_metadata:
        read = partial(_read, book, sheet.name, surveyed[sheet.name])
        yield Worksheet(sheet.name, sheet.visible == SheetVisibleEnum.Visible, read)


def _read(book: CalamineWorkbook, title: str, surveyed: Contents) -> Contents:
    return replace(surveyed, rows=text_rows(book.get_sheet_by_name(title)))


def _mended(cell: re.Match[bytes]) -> bytes:
    opening, attributes, shown = cell.groups(b"")
    if re.search(rb"office:value-type=.percentage", attributes):
        [value] = re.findall(rb"""office:value=["']([^"']*)""", attributes)
        shown = b"<text:p>%b</text:p>" % percent_text(float(value)).encode()
    elif not shown or (b"office:value-type" in attributes and not _ERROR.search(cell[0])):
        return cell[0]
    attributes = _VALUE.sub(b"", attributes).removesuffix(b"/")
    return b'%b%b office:value-type="string">%b</%b>' % (opening, attributes, shown, opening[1:])


def _survey(markup: bytes) -> dict[str, Contents]:
    """All but the cells of each sheet. calamine loads every sheet, so they share the limits."""
    sheets: dict[str, Contents] = {}
    sheet, title = Contents(), ""
    row = column = down = across = height = width = elsewhere = size = 0
    for tag, given in tags(markup):
        if tag == "table":
            sheet = sheets.setdefault(title := given.get("table:name", ""), Contents())
            elsewhere += height * width
            row = height = width = 0
        elif tag == "table-row":
            row += (down := int(given.get("table:number-rows-repeated", 1)))
            column = across = 0
        elif tag in ("table-cell", "covered-table-cell"):
            if (span := int(given.get("table:number-rows-spanned", 1))) > 1:
                sheet.merged.append((column, row - down, row - down + span - 1))
            if "table:formula" in given and "office:value-type" not in given:
                sheet.unsaved = sheet.unsaved or f"row {row - down + 1}, column {column + 1}"
            column += (across := int(given.get("table:number-columns-repeated", 1)))
            height, width = row, max(width, column)
            check_reach(title, height, width, elsewhere)
        if given.get("table:visibility", "visible") != "visible":
            sheet.has_hidden = True
        if tag in ("", "table-cell", "covered-table-cell"):
            size += down * across * sum(map(len, given.values()))
            check_size(size, "With its repeated cells written out, the workbook")
    return sheets
