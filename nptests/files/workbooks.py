"""One sheet of a workbook as a grid."""

from collections.abc import Iterator
from itertools import islice

from ..data import DataError
from ..data.errors import Ambiguous, suggest
from ..display import listed
from .grid import Grid, gather, in_batches, tidy
from .numbers import is_number
from .ods import ods_sheets
from .worksheets import Contents, Worksheet, unpacked
from .xls import xls_sheets
from .xlsx import xlsx_sheets

_ZIP = b"PK\x03\x04"
WORKBOOK_STARTS = (_ZIP, b"\xd0\xcf\x11\xe0")


def read_workbook(content: bytes, sheet: str | int | None) -> Grid:
    try:
        return _read(content, sheet)
    except (DataError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # parsers fail in many ways, and a Rust panic is no Exception
        raise DataError(
            "This is not an xlsx, xls or ods workbook, or it is damaged or has a password. "
            "Save the table from your spreadsheet program as xlsx or CSV."
        ) from error


def _sheets(content: bytes) -> Iterator[Worksheet]:
    if not content.startswith(_ZIP):
        return xls_sheets(content)
    parts = unpacked(content)
    return ods_sheets(parts) if "content.xml" in parts else xlsx_sheets(parts)


def _read(content: bytes, wanted: str | int | None) -> Grid:
    sheets = list(_sheets(content))
    notes: list[str] = []
    sheet = _only_table(sheets, notes) if wanted is None else _named(sheets, wanted)
    contents = sheet.read()
    if contents.unsaved:
        raise DataError(
            f"The formula in {contents.unsaved} has no saved value. "
            "Open the workbook in a spreadsheet program, and save it again."
        )
    if contents.has_hidden:
        notes.append("The sheet has hidden rows or columns. They were read like the others.")
    grid = gather(in_batches(_filled_down(contents)), None, f"sheet {sheet.title!r}")
    if any(bottom > top for _, top, bottom in contents.merged):
        notes.append("A label in merged cells was given to each of its rows.")
    grid.notes += notes + contents.notes
    return grid


def _named(sheets: list[Worksheet], wanted: str | int) -> Worksheet:
    for sheet in sheets:
        if tidy(sheet.title).casefold() == tidy(str(wanted)).casefold():
            return sheet
    if isinstance(wanted, int) and 1 <= wanted <= len(sheets):
        return sheets[wanted - 1]
    titles = [sheet.title for sheet in sheets]
    raise DataError(f"There is no sheet {wanted!r}. {suggest(wanted, titles)}")


def _only_table(sheets: list[Worksheet], notes: list[str]) -> Worksheet:
    if len(sheets) == 1:
        return sheets[0]
    starts = {sheet: list(islice(filter(any, sheet.read().rows), 100)) for sheet in sheets}
    used = [sheet for sheet in sheets if starts[sheet]]
    tables = [s for s in used if sum(any(map(is_number, row)) for row in starts[s]) >= 2]
    tables = tables or used or sheets[:1]
    tables = [sheet for sheet in tables if sheet.is_visible] or tables
    if len(tables) > 1:
        titles = [sheet.title for sheet in tables]
        raise Ambiguous(
            f"The sheets {listed(titles, repr)} each hold data. "
            f"Choose one, as in sheet={titles[0]!r}.",
            {f"Sheet {title}": {"sheet": title} for title in titles},
        )
    if others := [repr(sheet.title) for sheet in used if sheet is not tables[0]]:
        notes.append(f"Left out the other sheets: {listed(others)}. To read one, pass sheet=.")
    return tables[0]


def _filled_down(contents: Contents) -> Iterator[list[str]]:
    merged: dict[int, dict[int, int]] = {}
    for j, top, bottom in contents.merged:
        if bottom > top:
            merged.setdefault(top + 1, {})[j] = bottom + 1
    running: dict[int, tuple[str, int]] = {}
    for number, row in enumerate(contents.rows, 1):
        if running and any(row):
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
        yield row if any(row) else []
