"""Turning whatever holds numbers into an array, or saying why it cannot be done."""

import math
from collections.abc import Iterable, Mapping, Set
from decimal import Decimal
from numbers import Integral, Real
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from .errors import DataError

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
_Array = TypeVar("_Array", bound=np.ndarray[Any, Any])
_LARGEST_EXACT = 2**53


def frozen(array: _Array) -> _Array:
    array.flags.writeable = False
    return array


def is_missing(item: object) -> bool:
    """None, NaN, or the missing value of pandas or of a masked array."""
    if isinstance(item, float | np.floating):
        return math.isnan(item)
    return item is None or type(item).__name__ in ("NAType", "NaTType", "MaskedConstant")


def is_sequence(data: object) -> bool:
    """Whether `data` holds items in an order of its own."""
    unordered = isinstance(data, str | bytes | Mapping | Set)
    return isinstance(data, Iterable) and not unordered and getattr(data, "ndim", 1) > 0


def as_column(data: Any, what: str) -> NDArray[Any]:
    """`data` as a one-dimensional array, with no item changed: 1 and "1" stay different."""
    if not is_sequence(data):
        raise DataError(f"{_capital(what)} must be a list, not {_shown(data)}.")
    if getattr(data, "ndim", 1) > 1:
        raise DataError(f"{_capital(what)} must be one list, but a table was given.")
    if isinstance(data, np.ma.MaskedArray):
        data = data.tolist()
    if isinstance(getattr(data, "dtype", None), np.dtype):
        return np.asarray(data)
    items = list(data)
    if set(map(type, items)) in ({float}, {int}, {np.float64}):
        array = np.array(items)
        if array.dtype.kind != "f" or not isinstance(items[0], int):
            return array
    return np.fromiter(items, dtype=object, count=len(items))


def as_numbers(data: Any, what: str) -> Floats:
    """A new array of floats, NaN where a value is missing. `what` names `data` in errors."""
    column = as_column(data, what)
    kind = column.dtype.kind
    if kind in "mM":
        raise DataError(f"There are dates or times in {what}. Turn them into numbers first.")
    if kind in "bf" or (kind in "iu" and _fits_a_float(column)):
        numbers = column.astype(float)
    else:
        numbers = np.array([_number(item, i, what) for i, item in enumerate(column.tolist())])
    if np.isinf(numbers).any():
        place = np.isinf(numbers).argmax() + 1
        raise DataError(f"Value {place} of {what} is infinite. Correct it, or mark it as missing.")
    return numbers


def _fits_a_float(whole: NDArray[Any]) -> bool:
    return not whole.size or max(int(whole.max()), -int(whole.min())) <= _LARGEST_EXACT


def _number(item: Any, index: int, what: str) -> float:
    if is_missing(item):
        return math.nan
    if isinstance(item, Integral) and (abs(int(item)) > 1e308 or float(item) != int(item)):
        problem = "has too many digits to be held exactly. Subtract a constant from all values"
    elif isinstance(item, Real | Decimal | np.bool_):
        return float(item)
    elif isinstance(item, str):
        problem = f"is the text {_shown(item)}, not a number. Use None for a missing value"
    else:
        problem = f"is {_shown(item)}, not a number"
    raise DataError(f"Value {index + 1} of {what} {problem}.")


def check_same_rows(**columns: Any) -> None:
    """Refuse pandas columns that would pair up one way by position and another way by index."""
    indexed = [(name, c.index) for name, c in columns.items() if hasattr(c, "iloc")]
    for name, index in indexed[1:]:
        if len(index) == len(indexed[0][1]) and not index.equals(indexed[0][1]):
            raise DataError(
                f"{_capital(indexed[0][0])} and {name} have different row indexes, so it is "
                "unclear which go together. Take them from one table, or pass plain lists."
            )


def _capital(words: str) -> str:
    return words[:1].upper() + words[1:]


def _shown(item: object) -> str:
    text = repr(item)
    return text if len(text) <= 40 else text[:39] + "…"
