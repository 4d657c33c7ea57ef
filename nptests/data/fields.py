"""A table of typed columns. A file and a frame both become one, and are judged alike from there."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import islice
from typing import Any, TypeVar

import numpy as np

from .errors import DataError
from .labels import is_blank, label_text
from .scales import ordinal_scores
from .values import Floats, as_column, as_numbers, is_sequence, number_in

_Cell = TypeVar("_Cell")
_SEEN = 600  # cells of a column; fewer in a very wide table


@dataclass(eq=False)
class Field:
    """One column: its first `cells` that are not missing, and those that are numbers, `figures`."""

    name: str
    cells: list[str]
    figures: Floats
    whole: Iterable[Any]  # every cell, with the empty ones as "" or None
    rows: int
    read: Callable[[], Floats]
    headed: bool = True

    @property
    def is_numeric(self) -> bool:
        return 2 * len(self.figures) >= len(self.cells) > 0

    @property
    def is_whole(self) -> bool:
        return not (self.figures % 1).any()

    @cached_property
    def numbers(self) -> Floats:
        return self.read()

    @cached_property
    def recurs(self) -> bool:
        seen = set()
        for cell in (cell for cell in self.whole if not is_blank(cell)):
            if cell in seen:
                return True
            seen.add(cell)
        return False

    def is_called(self, *kinds: re.Pattern[str]) -> bool:
        return any(kind.fullmatch(self.name.strip()) for kind in kinds)


def first_cells(cells: Iterable[_Cell], width: int) -> list[_Cell]:
    return list(islice(cells, _SEEN if width < 100 else 30))


def fields_of(columns: Mapping[str, Any]) -> list[Field]:
    """For columns in memory."""

    def typed(name: str, column: Any) -> Field:
        array = as_column(ordinal_scores(column), f"column {name!r}")
        items = first_cells((item for item in array if not is_blank(item)), len(columns))
        if items and is_sequence(items[0]):
            raise DataError(
                f"Column {name!r} holds lists. Give each value a row of its own, as explode does."
            )
        figures = np.array([x for x in map(number_in, items) if x is not None])
        read = partial(as_numbers, array, f"column {name!r}")
        return Field(name, list(map(label_text, items)), figures, array, len(array), read)

    return [typed(name, column) for name, column in columns.items()]
