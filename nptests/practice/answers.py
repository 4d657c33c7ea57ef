"""Reading the numbers that a student types or computes. Nothing is evaluated."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Real
from typing import Any, NamedTuple

import numpy as np

from ..data import DataError
from ..display import counted

_MOST_CHARACTERS = 5000
_MOST_NUMBERS = 1000
_DECIMAL = r"[+-]?(?:[0-9]{1,40}(?:\.[0-9]{0,40})?|\.[0-9]{1,40})(?:[eE][+-]?[0-9]{1,3})?"
_NUMBER = re.compile(rf"({_DECIMAL})(?:/({_DECIMAL})|(%))?")
_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]*)?")
_NAME = re.compile(r"\A[^\W\d][\w*²^ ]{0,15}[=≈]")
_POWER = re.compile(r" ?[x×*] ?10(?:\^|\*\*)")
_TYPOGRAPHY = str.maketrans("−–—‐[](){}", "----      ")


class Typed(NamedTuple):
    """A number, and how finely it was given."""

    value: float
    digits: int  # significant ones
    padded: bool = False  # Python drops the zero of 8.10, so a float may stand for more digits

    def is_near(self, low: float, high: float, least: int) -> bool:
        """Whether something from `low` to `high` is this, exactly or to `least` digits or more."""
        slack = 1e-9 * max(abs(low), abs(high))
        if not self.value:
            slack = 1e-12 if least > 2 else 0.0  # round-off of a zero; a p-value is never that
        elif self.padded or self.digits >= least:
            last = math.floor(math.log10(abs(self.value))) + 1 - max(self.digits, least)
            slack += 10.0**last / 2
        return low - slack <= self.value <= high + slack


def is_blank(answer: Any) -> bool:
    """Whether the answer is still `...`, None or empty, or a list with such a gap."""
    if isinstance(answer, list | tuple):
        return not answer or any(item is ... or item is None for item in answer)
    if isinstance(answer, str):
        return answer.strip() in ("", "...", "…")
    return answer is ... or answer is None


def read_numbers(answer: Any, expected: Sequence[float]) -> list[Typed]:
    """As many numbers as are `expected`, whose count and size settle what a comma means.

    >>> [[n.value for n in read_numbers("7,4", like)] for like in ([1], [1, 1])]
    [[7.4], [7.0, 4.0]]
    """
    if isinstance(answer, str):
        numbers = _from_text(answer, expected)
    else:
        numbers = []
        for item in _flat(answer, depth=0):
            numbers.append(_from_object(item))
            if len(numbers) > _MOST_NUMBERS:
                raise DataError(f"That is more than {_MOST_NUMBERS:,} numbers.")
    if len(numbers) != len(expected):
        advice = " Put a space between numbers." if len(expected) > 1 else ""
        raise DataError(
            f"This needs {counted(len(expected), 'number')}, and you gave {len(numbers)}.{advice}"
        )
    return numbers


def _from_text(text: str, expected: Sequence[float]) -> list[Typed]:
    if len(text) > _MOST_CHARACTERS:
        raise DataError("That is too long to be an answer. Give only the numbers.")
    text = " ".join(text.translate(_TYPOGRAPHY).split())
    if re.search("[<>≤≥]", text):
        raise DataError("Give the value itself, not a bound on it.")
    text = _POWER.sub("e", re.sub(" ?/ ?", "/", _NAME.sub("", text))).replace(" %", "%")
    words = [word.strip(",") for word in re.split("[ ;]", text) if word.strip(",")]
    if len(words) == len(expected):
        return [_with_comma(word, like) for word, like in zip(words, expected, strict=True)]
    return [_from_word(part) for word in words for part in word.split(",") if part]


def _with_comma(word: str, like: float) -> Typed:
    """8,072 is eight and a bit in much of the world, and eight thousand in the rest."""
    if _THOUSANDS.fullmatch(word):
        large = _from_word(word.replace(",", ""))
        if "." in word or word.count(",") > 1 or abs(like) > abs(large.value) / 30:
            return large
    return _from_word(word.replace(",", "."), typed=word)


def _from_word(word: str, *, typed: str = "") -> Typed:
    if not (match := _NUMBER.fullmatch(word)):
        raise DataError(
            f"{(typed or word)[:30]!r} is not a number. Work it out, and write it like 7.4 or 37/5."
        )
    top, bottom, percent = match.groups()
    if bottom is not None:
        if not Decimal(bottom):
            raise DataError("A fraction cannot have 0 below the line.")
        return Typed(_in_range(Decimal(top) / Decimal(bottom)), 17)
    digits = top.lower().partition("e")[0].replace(".", "").lstrip("+-0")
    if top.lstrip("+-").isdigit():  # the zeros of 16400 may only hold the place
        digits = digits[:3] + digits[3:].rstrip("0")
    return Typed(_in_range(Decimal(top)) / (100 if percent else 1), len(digits))


def _in_range(value: Any) -> float:
    try:
        size = abs(float(value))
    except OverflowError:
        size = math.inf
    if value and not 1e-305 < size < 1e305:
        raise DataError("That number is too large or too small to be an answer.")
    return float(value)


def _flat(answer: Any, depth: int) -> Iterator[Any]:
    if isinstance(answer, Mapping):
        answer = list(answer.values())
    elif hasattr(answer, "__array__") and not isinstance(answer, np.generic | type):
        array = np.asarray(answer)
        answer = list(array.flat[: _MOST_NUMBERS + 1])
    if isinstance(answer, list | tuple | range) and depth < 3:
        for item in answer[: _MOST_NUMBERS + 1]:
            yield from _flat(item, depth + 1)
    else:
        yield answer


def _from_object(item: Any) -> Typed:
    if isinstance(item, str):
        return read_numbers(item, [1])[0]
    if isinstance(item, bool) or not isinstance(item, Real | Decimal):
        raise DataError(f"This needs a number, not something of the type {type(item).__name__}.")
    if isinstance(item, Integral | Fraction):
        value = _in_range(item if isinstance(item, Fraction) else int(item))
    elif (isinstance(item, Decimal) and not item.is_finite()) or not math.isfinite(item):
        raise DataError(f"Your calculation gave {item}. Look for a division by 0 or a gap in it.")
    else:
        value = _in_range(float(str(item) if isinstance(item, np.floating) else item))
    digits = Decimal(repr(value)).normalize().as_tuple().digits
    # Single precision holds no more than six digits that are sure.
    return Typed(value, min(len(digits), 6 if isinstance(item, np.float32) else 17), padded=True)
