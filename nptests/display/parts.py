"""The parts of a page: headings, notes, tables and formulas."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Self

from .mathtext import math_as_text
from .numbers import as_tex
from .text import Text, as_text, say

MOST_ROWS = 32
MOST_COLUMNS = 16
_LONGEST_LINE = 52


@dataclass(frozen=True)
class Heading:
    """A title: level 1 for a page, 2 for a step."""

    text: Text | str
    level: int = 1


@dataclass(frozen=True)
class Note:
    """A remark set off from the page."""

    text: Text | str


@dataclass(frozen=True)
class Marked:
    """A table cell that stands out, by more than its colour."""

    content: Text | str | float


Cell = Marked | Text | str | float | None
Row = tuple[Cell, ...]
# By heading, which is a template of `say`: each column's cells, or a function from row to cell.
TableColumns = Mapping[str, Any]


def cells_at(columns: TableColumns, i: int) -> list[Cell]:
    return [column(i) if callable(column) else column[i] for column in columns.values()]


def cell_text(cell: Cell) -> Text:
    content = cell.content if isinstance(cell, Marked) else cell
    return as_text("" if content is None else content)


def ends(count: int, most: int) -> list[int | None]:
    """The positions to show out of `count`: all, or both ends around a None."""
    if count <= most:
        return list(range(count))
    side = min(10, (most - 1) // 2)
    return [*range(side), None, *range(count - side, count)]


@dataclass(frozen=True)
class Table:
    """Rows of cells. Make one with a class method, which keeps only the ends of a long one."""

    header: Row
    rows: tuple[Row, ...]
    footer: tuple[Row, ...] = ()
    caption: Text | str = ""
    text_columns: int = 1  # so many leading columns are set flush left

    @classmethod
    def of(
        cls,
        header: Sequence[Cell],
        rows: Sequence[Sequence[Cell]],
        *,
        footer: Sequence[Sequence[Cell]] = (),
        caption: Text | str = "",
        text_columns: int = 1,
    ) -> Self:
        return cls.build(
            header,
            len(rows),
            rows.__getitem__,
            footer=footer,
            caption=caption,
            text_columns=text_columns,
        )

    @classmethod
    def of_columns(cls, columns: TableColumns, *, numbered: str = "", **looks: Any) -> Self:
        """A table of `columns`, after one that counts the rows under the symbol `numbered`."""
        count = next(len(column) for column in columns.values() if not callable(column))
        if numbered:
            columns, looks["text_columns"] = {f"${numbered}$": range(1, count + 1), **columns}, 2
        return cls.build(list(map(say, columns)), count, lambda i: cells_at(columns, i), **looks)

    @classmethod
    def build(
        cls,
        header: Sequence[Cell],
        count: int,
        row: Callable[[int], Sequence[Cell]],
        *,
        footer: Sequence[Sequence[Cell]] = (),
        caption: Text | str = "",
        text_columns: int = 1,
    ) -> Self:
        """A table of `count` rows, of which `row(i)` is asked only for those that are shown."""
        columns = ends(len(header), MOST_COLUMNS)

        def shown(cells: Sequence[Cell]) -> Row:
            return tuple("…" if j is None else cells[j] for j in columns)

        gap: Row = ("⋮",) * len(columns)
        rows = tuple(gap if i is None else shown(row(i)) for i in ends(count, MOST_ROWS))
        if count > MOST_ROWS:
            caption = caption + (" " if caption else "") + f"The ends of {count:,} rows are shown."
        return cls(shown(header), rows, tuple(map(shown, footer)), caption, text_columns)


@dataclass(frozen=True)
class Formula:
    """One quantity three times, in TeX: in symbols, with the numbers put in, and worked out."""

    name: str
    symbols: str
    numbers: str
    result: float | str

    def lines(self) -> list[str]:
        """What follows the name: on one line if it is short, else a line for each form."""
        result = as_tex(self.result)
        forms = [form for form in dict.fromkeys((self.symbols, self.numbers, result)) if form]
        lines = [form if form.startswith(("<", r"\approx")) else f"= {form}" for form in forms]
        whole = " ".join(lines)
        if len(math_as_text(whole)) <= _LONGEST_LINE:
            return [whole]
        rest = " ".join(lines[1:])
        return [lines[0], rest] if rest and len(math_as_text(rest)) <= _LONGEST_LINE else lines


Part = Heading | Note | Table | Formula | Text | str
