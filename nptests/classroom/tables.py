"""Tables of names and answers, in which every cell is text and no row may be dropped."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from ..data import DataError
from ..files.grid import Grid
from ..files.options import Options
from ..files.sources import read_grid

Row = dict[str, str]


def read_rows(
    path: Path,
    is_header: Callable[[Sequence[str]], bool],
    needs: str,
    faults: dict[int, str] | None = None,
) -> dict[int, Row]:
    """The rows below the first that `is_header`, by number. `needs` says what that must hold.

    A row that is out of line is an error, unless there are `faults` to add it to.
    """
    try:
        grid, _ = read_grid(path, Options())
        if grid.separator == " " or (
            grid.separator and sum(map(bool, _header(grid, is_header))) == 1
        ):
            grid, _ = read_grid(path, Options(separator="\t"))  # one column, of names
    except DataError as error:
        raise DataError(f"{path.name}: {error}") from None
    if not (header := _header(grid, is_header)):
        raise DataError(f"{path.name} has no row of headings with {needs}.")
    if twice := [heading for heading in header if heading and header.count(heading) > 1]:
        raise DataError(f"{path.name} has two columns headed {twice[0]!r}. Keep only one.")
    rows = list(zip(*grid.columns, strict=True))
    below = [*zip(grid.rows.tolist(), rows, strict=True)][rows.index(header) + 1 :]
    width = max(i for i, heading in enumerate(header, 1) if heading)
    found = {}
    for number, cells in below:
        if not (grid.separator and any(cells[width:])):
            found[number] = dict(zip(header, map(_unguarded, cells), strict=True))
            continue
        fault = f"more cells than headings. Put quotes around a cell that holds {grid.separator!r}"
        if faults is None:
            raise DataError(f"Row {number} of {path.name} has {fault}.")
        faults[number] = fault
    return found


def _header(grid: Grid, is_header: Callable[[Sequence[str]], bool]) -> tuple[str, ...]:
    return next(filter(is_header, zip(*grid.columns, strict=True)), ())


def as_csv(rows: Iterable[Iterable[object]]) -> str:
    """The byte-order mark tells a spreadsheet that this is UTF-8."""
    file = io.StringIO()
    csv.writer(file).writerows(map(_guarded, row) for row in rows)
    return "\ufeff" + file.getvalue()


def _guarded(cell: object) -> str:
    """With an apostrophe before text that a spreadsheet would run as a formula."""
    text = str(cell)
    is_number = re.fullmatch(r"-[0-9.]+(e[+-][0-9]+)?", text)
    return "'" + text if re.match(r"\s*[=+@-]", text) and not is_number else text


def _unguarded(cell: str) -> str:
    return re.sub(r"^'(?=[=+@-])", "", cell)
