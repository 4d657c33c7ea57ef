"""What the readers of xlsx, ods and xls share."""

import io
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple
from xml.parsers import expat

from python_calamine import CalamineSheet, CalamineWorkbook

from .limits import check_size

_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|\\.')
_PIECE = 2**16


@dataclass
class Contents:
    rows: Iterable[list[str]] = ()
    merged: list[tuple[int, int, int]] = field(default_factory=list)  # column, top, bottom; from 0
    has_hidden: bool = False
    unsaved: str | None = None  # the place of a formula that has no saved value
    notes: list[str] = field(default_factory=list)


class Worksheet(NamedTuple):
    title: str
    is_visible: bool
    read: Callable[[], Contents]


def cell_text(value: Any) -> str:
    if type(value) is float:
        # A spreadsheet shows 15 digits. Past them lies a formula's round-off, which breaks ties.
        # The % form is the fastest, and this runs for every cell.
        return "%.15g" % value if -1e15 < value < 1e15 else repr(value).removesuffix(".0")  # noqa: UP031
    return value if type(value) is str else str(value).removesuffix(" 00:00:00")


def percent_text(value: float) -> str:
    return f"{100 * value:.15g}%"


def is_percent(number_format: str) -> bool:
    return "%" in _LITERAL_IN_FORMAT.sub("", number_format)


def unpacked(content: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = archive.infolist()
        check_size(sum(part.file_size for part in parts), "Unpacked, the workbook")
        return {part.filename: archive.open(part).read(part.file_size) for part in parts}


def tags(markup: bytes) -> Iterator[tuple[str, dict[str, str]]]:
    """Each opening tag's name, without a prefix, and its attributes. Text is a tag of no name."""
    found: list[tuple[str, dict[str, str]]] = []
    parser = expat.ParserCreate()
    parser.StartElementHandler = lambda tag, given: found.append((tag.rpartition(":")[2], given))
    parser.CharacterDataHandler = lambda text: found.append(("", {"": text}))
    for start in range(0, len(markup), _PIECE):
        parser.Parse(markup[start : start + _PIECE])
        yield from found
        found.clear()


def opened(parts: dict[str, bytes], name: str, mended: Iterable[bytes]) -> CalamineWorkbook:
    """The workbook with one part replaced. calamine gives an error as a blank and 12% as 0.12,
    so those cells are handed to it as text."""
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        with archive.open(name, "w") as part:
            part.writelines(mended)
        for other in parts.keys() - {name}:
            archive.writestr(other, parts[other])
    packed.seek(0)
    return CalamineWorkbook.from_filelike(packed)


def text_rows(sheet: CalamineSheet) -> Iterator[list[str]]:
    if sheet.start:
        margin = [""] * sheet.start[1]  # calamine keeps the empty rows above, but not the columns
        for row in sheet.iter_rows():
            yield [*margin, *map(cell_text, row)]
