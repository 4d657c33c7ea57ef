"""Whatever holds a table (a path, pasted text, bytes, an open file) as a grid of cells."""

import os
from difflib import get_close_matches
from pathlib import Path
from typing import IO, Any

from ..data import DataError
from ..data.errors import quoted
from .decoding import decode
from .delimited import split_text
from .grid import Grid
from .limits import LARGEST_FILE, check_size
from .options import Options
from .workbooks import WORKBOOK_STARTS, read_workbook

Source = str | os.PathLike[str] | bytes | bytearray | memoryview | IO[Any]

_OTHER_FORMATS = {
    b"%PDF": "a PDF document",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\x1f\x8b": "a compressed archive",
    b"$FL2": "an SPSS file",
    b"{\\rtf": "a rich-text document",
    b"<!DOCTYPE": "a web page",
    b"<!doctype": "a web page",
    b"<html": "a web page",
    b"<?xml": "an XML document",
}


def read_grid(source: Source, options: Options) -> tuple[Grid, str]:
    """The cells of `source`, and what to call it."""
    content, name = _content(source)
    check_size(len(content), "The file" if isinstance(content, bytes) else "The text")
    if isinstance(content, str):
        return split_text(content, options.separator), name
    if content.startswith(WORKBOOK_STARTS):
        return read_workbook(content, options.sheet), name
    for start, kind in _OTHER_FORMATS.items():
        if content.startswith(start):
            raise DataError(f"This is {kind}, which cannot be read. Save the table as xlsx or CSV.")
    text, notes = decode(content, options.encoding)
    del content
    grid = split_text(text, options.separator)
    grid.notes += notes
    return grid, name


def typed_path(name: str | os.PathLike[str]) -> Path:
    """With ~ as the home folder. Path.expanduser would raise on a name such as ~notes."""
    return Path(os.path.expanduser(name))  # noqa: PTH111


def _content(source: Source) -> tuple[str | bytes, str]:
    if isinstance(source, str) and (not source.strip() or "\n" in source or "\r" in source):
        return source, "the pasted text"
    if isinstance(source, bytes | bytearray | memoryview):
        return bytes(source), "the file"
    if isinstance(source, str | os.PathLike):
        path = typed_path(source)
        return _file_content(path), path.name
    if not hasattr(source, "read"):
        raise DataError(
            f"Give the path of a file, pasted text, or a file's bytes, not {type(source).__name__}."
        )
    try:
        return source.read(LARGEST_FILE + 1), "the file"
    except (OSError, ValueError) as error:
        raise DataError(f"The open file cannot be read ({error}). Pass its path.") from None


def _file_content(path: Path) -> bytes:
    try:
        if not path.is_file():
            raise _not_a_file(path)
        check_size(path.stat().st_size, "The file")
        return path.read_bytes()
    except OSError as error:
        raise DataError(
            f"The file {quoted(str(path), 200)} cannot be opened: {error.strerror}. "
            "If another program has it open, close it there."
        ) from None


def _not_a_file(path: Path) -> DataError:
    shown = quoted(str(path), 200)
    if path.is_dir():
        return DataError(f"{shown} is a folder. Name a file in it.")
    if str(path).startswith(("http:", "https:")):
        return DataError("Web addresses are not read. Download the file, and give its path.")
    beside = [other.name for other in path.parent.iterdir()] if path.parent.is_dir() else []
    close = get_close_matches(path.name, beside, n=1, cutoff=0.75)
    guess = f" Did you mean {close[0]!r}?" if close else ""
    return DataError(
        f"There is no file {shown}.{guess} A path starts from the notebook's folder, "
        "and pasted text needs two lines or more."
    )
