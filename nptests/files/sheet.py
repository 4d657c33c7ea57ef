"""A table with its headings, and what is known of its cells."""

import re
from collections import Counter
from functools import cached_property
from itertools import filterfalse

import numpy as np

from ..data import DataError, label_text
from ..data.errors import quoted, suggest
from ..data.fields import first_cells
from ..display import counted, listed
from .grid import Cells, Grid, tidy
from .headings import take_headings
from .numbers import MISSING, is_number
from .options import Options
from .sources import Source, read_grid
from .totals import drop_footnotes, drop_totals

EACH_ROW = "rows"
_NO_DIGITS = re.compile(r"^[^\d\n]{1,8}$", re.MULTILINE)
_IF_SPLIT: dict[str | None, str] = {
    ",": " If commas also stand inside numbers or labels, save with semicolons or as xlsx.",
    " ": " If spaces also stand inside labels, separate the cells with commas.",
}


class Sheet:
    def __init__(self, source: Source, options: Options) -> None:
        grid, name = read_grid(source, options)
        _skip(grid, options.skip)
        headings = take_headings(grid, options.header)
        if not len(grid.rows):
            raise DataError("There is a row of headings, but there are no data below it.")
        drop_footnotes(grid)
        if options.totals:
            drop_totals(grid)
        self.options, self.rows, self.notes = options, grid.rows, grid.notes
        self.separator = grid.separator
        self.origin = f"{name} ({grid.form})"
        self.columns, self.unheaded = _named(grid, headings)

    def name(self, given: object) -> str:
        """The heading that `given` means, whatever its spaces and capitals."""
        wanted = tidy(label_text(given))
        if wanted in self.columns:
            return wanted
        alike = [name for name in self.columns if _folded(name) == _folded(wanted)]
        if len(alike) != 1:
            raise DataError(f"There is no column {wanted!r}. {suggest(wanted, list(self.columns))}")
        return alike[0]

    def number_the_rows(self, groups: object) -> None:
        """For `groups="rows"`, in a table with nothing to name its rows."""
        if isinstance(groups, str) and groups == EACH_ROW not in map(_folded, self.columns):
            self.columns[EACH_ROW] = Cells(["\n".join(f"row {row}" for row in self.rows)])

    def is_missing(self, cell: str) -> bool:
        marks = self.options.missing
        return cell.casefold() in MISSING if marks is None else not cell or cell in marks

    def missing_marks(self) -> list[str]:
        """The marks in use, which a longer list for `missing=` must repeat."""
        if self.options.missing is not None:
            return list(self.options.missing)
        pieces = (piece for column in self.columns.values() for piece in column.pieces)
        return sorted(filter(self.is_missing, {c for p in pieces for c in _NO_DIGITS.findall(p)}))

    @cached_property
    def samples(self) -> dict[str, list[str]]:
        """The first cells of each column that are not missing."""
        return {
            name: first_cells(filterfalse(self.is_missing, filter(None, cells)), len(self.columns))
            for name, cells in self.columns.items()
        }

    def note(self, note: str) -> None:
        if note not in self.notes:
            self.notes.append(note)

    def leave_out_all_but(self, used: list[str]) -> None:
        kept = set(used)
        if unused := [quoted(name) for name in self.columns if name not in kept]:
            self.note(f"Left out {counted(len(unused), 'column')}: {listed(unused)}.")


def _folded(name: str) -> str:
    return name.casefold().replace("_", " ")


def _skip(grid: Grid, rows: tuple[int, ...]) -> None:
    if not rows:
        return
    if max(rows) > int(grid.rows[-1]):
        raise DataError(f"skip= names row {max(rows)}, but the last row is {grid.rows[-1]}.")
    grid.keep(~np.isin(grid.rows, rows))
    if not len(grid.rows):
        raise DataError("skip= leaves no rows to read.")
    grid.notes.append(f"Left out, as asked, row {listed(rows)}.")


def _named(grid: Grid, headings: list[str]) -> tuple[dict[str, Cells], str | None]:
    """The columns by name, and the name given to a leading one that has no heading."""
    columns: list[tuple[str, Cells]] = []
    unheaded = None
    for j, (heading, cells) in enumerate(zip(headings, grid.columns, strict=True)):
        if heading and grid.separator == " " and cells.is_empty():
            raise DataError(
                "There are more headings than columns, and with only spaces between them it is "
                "unclear which words belong together. Separate the cells with commas."
            )
        if heading:
            columns.append((heading, cells))
        elif cells.is_empty():
            continue
        elif not columns:
            columns.append((unheaded := f"column {j + 1}", cells))
        else:
            _leave_out_remarks(grid, j)
    for name, count in Counter(name for name, _ in columns).items():
        if count > 1:
            raise DataError(
                f"{count} columns have the heading {quoted(name)}. Give each its own, or pass "
                "header= with the number of the row that holds the headings."
            )
    if not columns:
        raise DataError("There is nothing to read: the file or text is empty.")
    return dict(columns), unheaded


def _leave_out_remarks(grid: Grid, j: int) -> None:
    """Words beside the table are remarks. A number there means that its row is out of line."""
    for place, cell in enumerate(grid.columns[j]):
        if cell and is_number(cell):
            row = grid.rows[place]
            header = "" if place else f" If that row holds the headings, pass header={row}."
            raise DataError(
                f"Row {row} has {quoted(cell)} in column {j + 1}, which has no heading. "
                f"Give it one, or delete it.{header}{_IF_SPLIT.get(grid.separator, '')}"
            )
    grid.notes.append(f"Left out column {j + 1}, which has text and no heading.")
