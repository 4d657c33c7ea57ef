"""DataFrames as named columns, without importing pandas, and the ones that are ambiguous."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from .errors import DataError
from .labels import distinct_names
from .values import Floats, as_column, as_numbers, is_missing

_LABEL_HEADER = re.compile(
    r"(group|grp|treatment|trt|condition|category|block|batch|subject|student|patient|participant"
    r"|row|index|id)s?([ _.]?(id|code|no|number))?|.*[ _]id|unnamed: \d+",
    re.IGNORECASE,
)


def is_frame(data: object) -> bool:
    return hasattr(data, "columns") and hasattr(data, "iloc")


def frame_columns(frame: Any) -> dict[str, Any]:
    names = distinct_names(frame.columns, "column")
    return {name: frame.iloc[:, j] for j, name in enumerate(names)}


def row_labels(*columns: Any) -> list[Any] | None:
    """The index of the first pandas object among `columns` that does more than count its rows."""
    for index in (column.index for column in columns if hasattr(column, "iloc")):
        numbers = np.asarray(index)
        counts = numbers.dtype.kind in "iu" and np.array_equal(numbers, np.arange(len(index)))
        if index.name is not None or not counts:
            return list(index) or None
    return None


def label_column(columns: Mapping[str, Any], *, by_pattern: bool = True) -> str | None:
    """The first column that seems to hold labels, not measurements."""
    for name, column in columns.items():
        if _LABEL_HEADER.fullmatch(name.strip()) or _holds_words(column):
            return name
    if not by_pattern:
        return None
    numbers = {name: as_numbers(column, f"column {name!r}") for name, column in columns.items()}
    for name, column in numbers.items():
        others = [other for other in numbers.values() if other is not column]
        if others and _looks_like_codes(column, others):
            return name
    return None


def _holds_words(column: Any) -> bool:
    array = as_column(column, "a column")
    if array.dtype.kind not in "OU":
        return hasattr(column, "cat")
    items = [item for item in array.tolist() if not is_missing(item)]
    return hasattr(column, "cat") or (bool(items) and all(isinstance(i, str) for i in items))


def _looks_like_codes(column: Floats, others: list[Floats]) -> bool:
    """Few values, repeated in the pattern of a design, or beside far more varied columns."""
    codes = column[~np.isnan(column)]
    levels, counts = np.unique(codes, return_counts=True)
    k = len(levels)
    if k < 2 or 2 * k > len(codes) or len(codes) < 0.8 * len(column):
        return False
    in_runs = np.count_nonzero(np.diff(codes)) == k - 1
    in_cycles = bool(np.all(codes[k:] == codes[:-k]))
    variety = [len(np.unique(other[~np.isnan(other)])) for other in others]
    if len(others) == 1:
        balanced = counts.min() == counts.max() > 2
        return bool(in_runs or in_cycles or balanced or variety[0] > 1.5 * k)
    patterned = (in_runs or in_cycles) and counts.min() > 1
    return bool((patterned and max(variety) > k) or min(variety) > 2 * k)


def refuse_label_column(name: str, remedy: str) -> DataError:
    return DataError(
        f"The column {name!r} looks like labels, not measurements, so the table could be read "
        f"two ways. {remedy} If every column does hold measurements, pass dict(table)."
    )
