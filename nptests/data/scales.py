"""Measurements that are not bare numbers: ordered categories, and values typed with their unit."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from ..display import listed
from . import words
from .errors import DataError
from .labels import categories, factor, is_blank, label_text
from .values import Floats, as_column, as_numbers, lasting, number_in


def ordinal_scores(column: Any) -> Any:
    """Ordered categories as 1, 2, …. Any other column is left as it is."""
    if not _ordered_words(column):
        return column
    codes = factor(column).codes
    return np.where(codes < 0, np.nan, codes + 1)


def _ordered_words(column: Any) -> tuple[str, ...]:
    levels, is_ordered = categories(column)
    are_words = is_ordered and any(number_in(level) is None for level in levels)
    return tuple(map(label_text, levels)) if are_words else ()


def common_unit(cells: Iterable[object]) -> str:
    """The unit or currency sign that stands by every one of these numbers, if there is one."""
    units = set()
    for cell in cells:
        if not (found := isinstance(cell, str) and words.WITH_UNIT.fullmatch(cell.strip())):
            return ""
        units.add(found["before"] or found["after"])
    return units.pop().strip() if len(units) == 1 else ""


class Scale:
    """Reads columns as numbers. All must be on one scale, which the `notes` then name."""

    def __init__(self, *, copy: bool = True) -> None:
        self._copy = copy
        self._scales: dict[tuple[str, tuple[str, ...]], str] = {}

    def __call__(self, column: Any, what: str) -> Floats:
        levels, array = _ordered_words(column), as_column(ordinal_scores(column), what)
        scale = (
            f"as ordered categories, scored 1, 2, … for {listed(levels, most=12)}" if levels else ""
        )
        if array.dtype.kind in "OU" and (unit := common_unit(x for x in array if not is_blank(x))):
            array = np.array([None if is_blank(x) else x.replace(unit, "") for x in array], object)
            scale = f"without their unit, {unit}"
        numbers = as_numbers(array, what, copy=self._copy)
        self._scales.setdefault((scale, levels), what)
        if len(self._scales) > 1:
            differing = listed(list(self._scales.values()))
            raise DataError(f"The units or categories of {differing} differ. Put all on one scale.")
        return numbers

    @property
    def notes(self) -> list[str]:
        return [f"The values were read {scale}." for scale, _ in self._scales if scale]


def measurements(column: Any) -> tuple[Any, tuple[str, ...]]:
    """A column as it is; or, if it has a unit or ordered categories, its numbers and a note."""
    column, scale = lasting(column), Scale()
    numbers = scale(column, "the values")
    return numbers if scale.notes else column, tuple(scale.notes)
