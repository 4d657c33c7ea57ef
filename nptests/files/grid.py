"""Cells as text, held compactly: a string for each cell would take ten times the file's size."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, compress, zip_longest
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..data import DataError
from .limits import check_shape

Mask = NDArray[np.bool_]
_BATCH = 2000  # cells; larger batches keep the garbage collector busy
_INVISIBLE = re.compile("\x1b\\[[0-9;]*m|[\x00-\x08\x0e-\x1b\x7f\u200b\u200e\u200f\u2060\ufeff]")
_UNTIDY = re.compile(r"[^!-~\n]")


def tidy(cell: str) -> str:
    """A cell without stray spaces or invisible characters, and with its accents composed."""
    return unicodedata.normalize("NFC", " ".join(_INVISIBLE.sub("", cell).split()))


@dataclass(frozen=True)
class Cells:
    """A column, in pieces. Each piece holds some cells, a line for each."""

    pieces: list[str]

    def __iter__(self) -> Iterator[str]:
        return chain.from_iterable(piece.split("\n") for piece in self.pieces)

    def last(self, count: int) -> list[str]:
        cells: list[str] = []
        for piece in reversed(self.pieces):
            if len(cells) >= count:
                break
            cells = piece.rsplit("\n", count)[-count:] + cells
        return cells[-count:]

    def where(self, keep: Mask) -> "Cells":
        pieces, start = [], 0
        for piece in self.pieces:
            kept = keep[start : (start := start + piece.count("\n") + 1)]
            if kept.all():
                pieces.append(piece)
            elif kept.any():
                pieces.append("\n".join(compress(piece.split("\n"), kept.tolist())))
        return Cells(pieces)

    def is_empty(self) -> bool:
        return not any(piece.strip("\n") for piece in self.pieces)


@dataclass
class Grid:
    """The rows that hold anything, with the `rows` numbers that a spreadsheet would show."""

    columns: list[Cells]
    rows: NDArray[np.int32]
    separator: str | None  # None for a workbook, where a number needs no decimal mark
    form: str
    notes: list[str] = field(default_factory=list)

    def keep(self, keep: Mask) -> None:
        self.columns = [column.where(keep) for column in self.columns]
        self.rows = self.rows[keep]


class Batch(NamedTuple):
    """Some rows: which of them are `filled`, and the `columns` of those."""

    filled: Mask
    columns: Sequence[Sequence[str]]


def gather(batches: Iterable[Batch], separator: str | None, form: str) -> Grid:
    columns: list[list[str]] = []
    numbers: list[NDArray[np.int32]] = []
    seen = kept = 0
    for filled, cells in batches:
        if count := int(filled.sum()):
            check_shape(kept := kept + count, max(len(cells), len(columns)))
            columns += [["\n" * (len(n) - 1) for n in numbers] for _ in cells[len(columns) :]]
            for j, column in enumerate(columns):
                column.append(_joined(cells[j]) if j < len(cells) else "\n" * (count - 1))
            numbers.append((np.flatnonzero(filled) + seen + 1).astype(np.int32))
        seen += len(filled)
    if not numbers:
        raise DataError("There is nothing to read: the file or text is empty.")
    return Grid([Cells(column) for column in columns], np.concatenate(numbers), separator, form)


def in_batches(rows: Iterable[Sequence[str]]) -> Iterator[Batch]:
    held: list[Sequence[str]] = []
    width = 1
    for row in rows:
        held.append(row)
        if len(row) > width:
            width = len(row)
            check_shape(len(held), width)
        if len(held) * width >= _BATCH and len(held) >= 64:
            yield _batch(held)
            held = []
    if held:
        yield _batch(held)


def _batch(rows: list[Sequence[str]]) -> Batch:
    filled = list(map(bool, map(str.strip, map("".join, rows))))
    return Batch(np.array(filled), list(zip_longest(*compress(rows, filled), fillvalue="")))


def _joined(cells: Sequence[str]) -> str:
    piece = "\n".join(cells)
    if _UNTIDY.search(piece) or piece.count("\n") >= len(cells):
        tidied = {cell: tidy(cell) for cell in set(cells)}
        return "\n".join(map(tidied.__getitem__, cells))
    return piece
