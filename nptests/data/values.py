"""Turning whatever holds numbers into an array, or saying why it cannot be done."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Set
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Real
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from .errors import DataError

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
_Array = TypeVar("_Array", bound=np.ndarray[Any, Any])
_NUMERAL = re.compile(r"\s*[-+−]?(\d{1,300}\.?\d*|\.\d+)([eE][-+]?\d{1,3})?\s*")
_LARGEST_EXACT = 2**53
_SHORT_FLOATS = {np.float16, np.float32}


def frozen(array: _Array) -> _Array:
    array.flags.writeable = False
    return array


class FrozenWhenCopied:
    """Keeps an object's arrays read-only, which pickling and deep copying would undo."""

    def __setstate__(self, state: dict[str, Any]) -> None:
        for value in state.values():
            for item in value.values() if isinstance(value, dict) else [value]:
                if isinstance(item, np.ndarray):
                    frozen(item)
        self.__dict__.update(state)


def is_missing(item: object) -> bool:
    """None, NaN, or the missing value of pandas or of a masked array."""
    if isinstance(item, float | np.floating):
        return math.isnan(item)
    if isinstance(item, Decimal):
        return item.is_nan()
    return item is None or type(item).__name__ in ("NAType", "NaTType", "MaskedConstant")


def is_sequence(data: object) -> bool:
    """Whether `data` holds items in an order of its own."""
    unordered = isinstance(data, str | bytes | Mapping | Set)
    return isinstance(data, Iterable) and not unordered and getattr(data, "ndim", 1) > 0


def lasting(column: Any) -> Any:
    """An iterator would be used up by the first look at it."""
    return list(column) if isinstance(column, Iterator) else column


def several(given: Any) -> list[Any]:
    return list(given) if is_sequence(given) else [given]


def as_column(data: Any, what: str) -> NDArray[Any]:
    """`data` as a one-dimensional array, with no item changed: 1 and "1" stay different."""
    if not is_sequence(data):
        raise DataError(f"{_capital(what)} must be a list, not {_shown(data)}.")
    if getattr(data, "ndim", 1) > 1:
        raise DataError(f"{_capital(what)} must be one list, but a table was given.")
    if isinstance(data, np.ma.MaskedArray):
        data = np.ma.array(_widened(data.data), mask=data.mask).tolist()
    if isinstance(getattr(data, "dtype", None), np.dtype):
        return _widened(np.asarray(data))
    items = data.to_pylist() if hasattr(data, "to_pylist") else list(data)
    types = set(map(type, items))
    if types & _SHORT_FLOATS:
        items = [float(str(item)) if type(item) in _SHORT_FLOATS else item for item in items]
    if types in ({float}, {int}, {np.float64}):
        array = np.array(items)
        if array.dtype.kind != "f" or not isinstance(items[0], int):
            return array
    return np.fromiter(items, dtype=object, count=len(items))


def _widened(array: NDArray[Any]) -> NDArray[Any]:
    """Short floats as the decimals that they stand for: 1.1, not 1.10000002, which splits ties."""
    if array.dtype.kind == "T":  # text of any length, which may have a missing value of its own
        return array.astype(object)
    if array.dtype.type not in _SHORT_FLOATS:
        return array
    wide = array.astype(float)
    size = np.floor(np.log10(np.abs(wide), out=np.zeros(len(wide)), where=wide != 0))
    with np.errstate(over="ignore"):
        for digits in np.finfo(array.dtype).precision + np.array([1, 0]):
            scale = 10.0 ** np.clip(digits - 1 - size, 0, 22)
            decimals = np.rint(array * scale) / scale
            np.copyto(wide, decimals, where=decimals.astype(array.dtype) == array)
    return wide


def as_numbers(data: Any, what: str, *, copy: bool = True) -> Floats:
    """An array of floats, NaN where a value is missing. `what` names `data` in errors."""
    column = as_column(data, what)
    kind = column.dtype.kind
    if kind in "mM":
        raise DataError(f"There are dates or times in {what}. Turn them into numbers first.")
    if (kind in "bf" and column.itemsize <= 8) or (kind in "iu" and _fits_a_float(column)):
        numbers = column.astype(float, copy=copy)
    else:
        numbers = np.array([_number(item, i, what) for i, item in enumerate(column.tolist())])
    if np.isinf(numbers).any():
        place = np.isinf(numbers).argmax() + 1
        raise DataError(f"Value {place} of {what} is infinite. Correct it, or mark it as missing.")
    return numbers


def _fits_a_float(whole: NDArray[Any]) -> bool:
    return not whole.size or max(int(whole.max()), -int(whole.min())) <= _LARGEST_EXACT


def number_in(item: Any) -> float | None:
    """The number that an item is, or that its text spells out; else None."""
    try:
        return _number(item, 0, "")
    except DataError:
        return None


def _number(item: Any, index: int, what: str) -> float:
    if isinstance(item, str) and (not item.strip() or _NUMERAL.fullmatch(item)):
        item = Decimal(item.replace("−", "-").strip() or "nan")
        item = int(item) if item.as_tuple().exponent == 0 else item
    if is_missing(item):
        return math.nan
    if isinstance(item, np.timedelta64):  # which NumPy counts as a whole number
        problem = "is a time. Turn it into a number first"
    elif isinstance(item, Fraction) and abs(item) > 1e308:
        problem = "is too large to be held. Divide all values by a constant"
    elif isinstance(item, Integral) and (abs(int(item)) > 1e308 or float(item) != int(item)):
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
