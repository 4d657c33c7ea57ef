"""The course's data sets.

>>> load("medicine").names
('A', 'B', 'C', 'D')
"""

import csv
from importlib import resources

from ..data import Blocks, Columns, Data, DataError, Samples, Summaries
from ..data.errors import suggest
from .catalogue import CATALOGUE

__all__ = ["load", "names"]


def names() -> list[str]:
    """The names that `load` knows."""
    return sorted(CATALOGUE)


def load(name: str) -> Data:
    """A data set with its description and credit: Samples, Blocks, Summaries, or named columns."""
    if not isinstance(name, str) or name not in CATALOGUE:
        raise DataError(f"There is no data set {name!r}. {suggest(name, names())}")
    entry = CATALOGUE[name]
    text = resources.files(__name__).joinpath("files", f"{name}.csv").read_text(encoding="utf-8")
    cells = zip(*csv.reader(text.splitlines()), strict=True)
    data = _shaped(entry.shape, Columns({column[0]: _typed(column[1:]) for column in cells}))
    return data.replaced(
        description=entry.description, credit=entry.credit, quantity=entry.quantity
    )


def _typed(cells: tuple[str, ...]) -> list[int] | list[float] | list[str]:
    if all(cell.isdigit() for cell in cells):
        return [int(cell) for cell in cells]
    try:
        return [float(cell or "nan") for cell in cells]
    except ValueError:
        return list(cells)


def _shaped(shape: type[Data], columns: Columns) -> Data:
    labels, *rest = columns.values()
    if shape is Samples:
        return Samples(rest[0], groups=labels)
    if shape is Summaries:
        return Summaries(*rest, names=labels)
    if shape is Blocks:
        return Blocks(dict(list(columns.items())[1:]))
    return columns
