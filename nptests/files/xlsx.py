"""The sheets of an xlsx workbook. calamine reads the cells, and the XML tells the rest."""

import posixpath
import re
from collections.abc import Iterator
from functools import partial, reduce
from itertools import chain, count

from ..data import DataError
from .limits import check_row, check_shape
from .worksheets import Contents, Worksheet, is_percent, opened, percent_text, tags, text_rows

_FORMULA = rb"<f\b[^<>]*+(?:(?<=/)>|>[^<]*</f>)\s*"
_UNSAVED = re.compile(_FORMULA + rb"(?:<v ?/>|<v></v>)?\s*</c>")
_ERROR = re.compile(rb"""t=["']e["'](?=[^<>]*>)""")
_HIDDEN = re.compile(rb"""<(?:row|col)\s[^<>]*hidden=["'](?:1|true)["']""")
_SOME_ROWS = re.compile(rb".{1,65536}(?:.*?</row>|.*)", re.DOTALL)
# calamine takes 32 bytes a cell, empty or not: little within Z199999, DZ39999 or VZ9999.
_OUTSIDE = [
    re.compile(rb'<c(?=[\s>/])(?! r="%b"(?: [st]="\w+")*+ ?/?>)' % area)
    for area in (rb"[A-Z]1?\d{1,5}", rb"[A-D]?[A-Z][1-3]?\d{1,4}", rb"[A-V]?[A-Z]\d{1,4}")
]


def xlsx_sheets(parts: dict[str, bytes]) -> Iterator[Worksheet]:
    [book] = _linked(parts, "", "officeDocument").values()
    paths = _linked(parts, book, "worksheet")
    styles = [parts[path] for path in _linked(parts, book, "styles").values()]
    percents = _percent_styles(b"".join(styles))
    shared = {path: parts[path] for path in parts.keys() - paths.values()}
    for tag, given in tags(parts[book]):
        link = next((given[key] for key in given if key.endswith(":id")), "")
        if tag == "sheet" and (path := paths.get(link, "")) in parts:
            read = partial(_read, shared, given["name"], path, parts[path], percents)
            yield Worksheet(given["name"], given.get("state", "visible") == "visible", read)


def _linked(parts: dict[str, bytes], source: str, kind: str) -> dict[str, str]:
    """The paths of the parts of this kind that `source` refers to, by their IDs."""
    folder, name = posixpath.split(source)
    return {
        link["Id"]: posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/")
        for _, link in tags(parts[posixpath.join(folder, "_rels", f"{name}.rels")])
        if link.get("Type", "").endswith(f"/{kind}")
    }


def _percent_styles(styles: bytes) -> list[int]:
    formats = {"9": "0%", "10": "0.00%"}  # built in
    used: list[str] = []
    section = ""
    for tag, given in tags(styles):
        if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            formats[given["numFmtId"]] = given["formatCode"]
        elif (section, tag) == ("cellXfs", "xf"):
            used.append(given.get("numFmtId", "0"))
    return [style for style, key in enumerate(used) if is_percent(formats.get(key, ""))]


def _read(
    shared: dict[str, bytes], title: str, path: str, markup: bytes, percents: list[int]
) -> Contents:
    if b":sheetData" in markup:
        markup = b"".join(re.sub(rb"(</?)[\w.-]+:", rb"\1", rows) for rows in _pieces(markup))
    is_spread = all(outside.search(markup) for outside in _OUTSIDE)
    mended = _mended(_packed(markup) if is_spread else markup, percents)
    sheet = opened(shared, path, mended).get_sheet_by_name(title)
    rows = _unpacked(title, markup, text_rows(sheet)) if is_spread else text_rows(sheet)
    merged = [(j, top, bottom) for (top, j), (bottom, _) in sheet.merged_cell_ranges or []]
    has_hidden = b"hidden" in markup and bool(_HIDDEN.search(markup))
    return Contents(rows, merged, has_hidden, _unsaved(markup))


def _pieces(markup: bytes) -> Iterator[bytes]:
    """A substitution in the whole sheet at once would take several times its size."""
    return (rows[0] for rows in _SOME_ROWS.finditer(markup))


def _packed(markup: bytes) -> bytes:
    """With the cells side by side, 26 to a row, however far apart they were."""
    if b"<!" in markup:  # in a comment, a cell would be counted here and not in `_places`
        raise DataError("The cells of this sheet lie far apart. Save the table alone, or as CSV.")
    numbers = count()

    def moved(cell: re.Match[bytes]) -> bytes:
        row, column = divmod(next(numbers), 26)
        return b'<c r="%c%d"%b' % (65 + column, row + 1, re.sub(rb"\sr\s*=\s*.\w*.", b"", cell[1]))

    return b"".join(re.sub(rb"<c(?=[\s>/])([^<>]*)", moved, rows) for rows in _pieces(markup))


def _unpacked(title: str, markup: bytes, packed: Iterator[list[str]]) -> Iterator[list[str]]:
    texts = chain.from_iterable(row + [""] * (26 - len(row)) for row in packed)
    rows: dict[int, dict[int, str]] = {}
    for (row, column), text in zip(_places(markup), texts, strict=False):
        if text:
            check_row(title, row)
            check_shape(1, column)
            rows.setdefault(row, {})[column] = text
    for cells in map(rows.get, range(1, max(rows, default=0) + 1)):
        yield [cells.get(j + 1, "") for j in range(max(cells))] if cells else []


def _places(markup: bytes) -> Iterator[tuple[int, int]]:
    row = column = 0
    for tag, given in tags(markup):
        if tag == "row":
            row, column = int(given.get("r", row + 1)), 0
        elif tag == "c":
            letters = given.get("r", "").upper().rstrip("0123456789")
            column = reduce(lambda n, code: 26 * n + code - 64, letters.encode(), 0) or column + 1
            yield int(given.get("r", "")[len(letters) :] or row), column


def _mended(markup: bytes, percents: list[int]) -> Iterator[bytes]:
    styled = rb"""[^<>]*\ss=["'](?:%b)["']""" % b"|".join(b"%d" % style for style in percents)
    if 0 in percents:
        styled += rb"|(?![^<>]*\ss=)"
    number = rb"""<c\b(?=%b)(?![^<>]*\st=["'][^n])([^<>]*)>\s*(?:%b)?<v>([^<]+)"""
    percent = re.compile(number % (styled, _FORMULA))
    for rows in _pieces(markup):
        yield _ERROR.sub(b't="str"', percent.sub(_percent_cell, rows) if percents else rows)


def _percent_cell(cell: re.Match[bytes]) -> bytes:
    place = cell[1].replace(b't="n"', b"").replace(b"t='n'", b"")
    return b'<c%b t="str"><v>%b' % (place, percent_text(float(cell[2])).encode())


def _unsaved(markup: bytes) -> str | None:
    for formula in _UNSAVED.finditer(markup):
        cell = markup[markup.rfind(b"<c", 0, formula.start()) : formula.start()]
        if not re.search(rb"t=.str", cell):  # that is a saved result: the empty text
            place = re.search(rb"\sr=.(\w+)", cell)
            return f"cell {place[1].decode()}" if place else "a cell"
    return None
