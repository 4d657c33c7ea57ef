"""A pocket calculator for typed answers. It knows only numbers, so nothing can be run."""

import math
import re
from collections.abc import Callable

from ..data import DataError

# Every step is one operation on floats, so these two bound the time and the depth of calls.
_MOST_CHARACTERS = 400
_MOST_DEPTH = 30

NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[+-]?[0-9]+)?"
_TOKEN = re.compile(rf"{NUMBER}|sqrt|ln|exp|abs|\S")
_FUNCTIONS: dict[str, Callable[[float], float]] = {
    "sqrt": math.sqrt,
    "ln": math.log,
    "exp": math.exp,
    "abs": abs,
}
_SIGNS = str.maketrans(
    dict(zip("−–—‐×x·⋅÷[]{}", "----****/()()", strict=True)) | {"²": "^2", "³": "^3", "√": "sqrt"}
)


def evaluate(text: str) -> float:
    """The value of a calculation with + − × ÷ ^, brackets, sqrt, ln, exp and abs.

    >>> evaluate("12 × 5² / (3 * 4) - sqrt(9)")
    22.0
    """
    if len(text) > _MOST_CHARACTERS:
        raise DataError("That calculation is too long. Work out a part of it first.")
    plain = "exp".join(part.translate(_SIGNS) for part in text.lower().split("exp"))
    if re.search(r"[0-9]\s+[(\[]", plain):  # 6.45 (2) is more often a remark than a product
        raise DataError("Put a sign such as * before the bracket, or leave the bracket out.")
    reader = _Reader(_TOKEN.findall(plain.replace("**", "^")), text)
    try:
        value = reader.sum(depth=0)
    except ZeroDivisionError:
        raise DataError("That divides by 0.") from None
    except OverflowError:
        raise DataError("That number is too large to be an answer.") from None
    except DataError:
        raise
    except ValueError:
        raise DataError("That has no value. Look for a root of a number below 0.") from None
    reader.expect("")
    return value


def _finite(value: float) -> float:
    if not math.isfinite(value):
        raise OverflowError
    return value


class _Reader:
    """Recursive descent, with one method for each strength of binding."""

    def __init__(self, tokens: list[str], text: str) -> None:
        self._left, self._text = ["", *reversed(tokens)], text

    def _take(self, *tokens: str) -> str:
        return self._left.pop() if self._left[-1] in tokens else ""

    def _refusal(self) -> DataError:
        return DataError(f"{self._text[:30]!r} is not a number or a calculation.")

    def expect(self, token: str) -> None:
        if self._left.pop() != token:
            raise self._refusal()

    def sum(self, depth: int) -> float:
        value = self._product(depth)
        while sign := self._take("+", "-"):
            value = _finite(value + self._product(depth) * (1 if sign == "+" else -1))
        return value

    def _product(self, depth: int) -> float:
        value, sign = self._power(depth), ""
        while self._left[-1] in ("*", "/", "(", *_FUNCTIONS):
            before, sign = sign, self._take("*", "/")
            if before == "/" and not sign:  # calculators disagree about 12/15(16)
                raise DataError("Put brackets around all that is below the line, as in 12/(5*6).")
            other = self._power(depth)
            value = _finite(value / other if sign == "/" else value * other)
        return value

    def _power(self, depth: int) -> float:
        if sign := self._take("+", "-"):
            return self._power(self._deeper(depth)) * (1 if sign == "+" else -1)
        base = self._atom(depth)
        return math.pow(base, self._power(self._deeper(depth))) if self._take("^") else base

    def _atom(self, depth: int) -> float:
        if name := self._take(*_FUNCTIONS):
            return _FUNCTIONS[name](self._atom(self._deeper(depth)))
        if self._take("("):
            value = self.sum(self._deeper(depth))
            self.expect(")")
            return value
        if not re.fullmatch(NUMBER, self._left[-1]):
            raise self._refusal()
        word = self._left.pop()
        if not float(word) and word.partition("e")[0].strip("0."):
            raise DataError("That number is too small to be an answer.")
        return _finite(float(word))

    @staticmethod
    def _deeper(depth: int) -> int:
        if depth >= _MOST_DEPTH:
            raise DataError("That calculation has too many brackets. Work out a part of it first.")
        return depth + 1
