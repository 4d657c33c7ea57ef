"""A p-value as a printed table gives it: between two levels, as in 0.01 < p < 0.025."""

import re
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from ..data import DataError
from ..null.distribution import USUAL_LEVELS

LEVELS = (0.1, 0.05, 0.025, 0.01, 0.005, 0.001)
TWO_SIDED_LEVELS = (0.2, 0.1, 0.05, 0.02, 0.01, 0.002)

_BELOW = r"<=?|=<|≤|\b(?:less than|smaller than|below|under)\b"
_ABOVE = r">=?|=>|≥|\b(?:more than|greater than|larger than|above|over)\b"
_BETWEEN = r"\bbetween (\S+) and (\S+)"
_BOUND = re.compile(rf"[<>≤≥]|(?:{_BELOW}|{_ABOVE}) [0-9.]|{_BETWEEN}", re.IGNORECASE)


class Bracket(NamedTuple):
    low: float
    high: float

    def is_narrow(self, scale: int = 1) -> bool:
        """Whether it lies between neighbouring levels of a usual table, or `scale` times them."""
        return any(
            low * times - 1e-12 <= self.low and self.high <= high * times + 1e-12
            for levels in (LEVELS, TWO_SIDED_LEVELS, USUAL_LEVELS)
            for high, low in pairwise((1, *levels, 0))
            for times in (1, scale)
        )


def is_bound(text: str) -> bool:
    return bool(_BOUND.search(text))


def read_bracket(text: str, number: Callable[[str], float]) -> Bracket:
    """The two ends, each read by `number`. An end that is left out is 0 or 1.

    >>> read_bracket("0.025 > p > 0.01", float), read_bracket("p > 0.1", float)
    (Bracket(low=0.01, high=0.025), Bracket(low=0.1, high=1.0))
    """
    text = text.lower()
    if between := re.fullmatch(rf"[a-z -]*{_BETWEEN}", text):
        low, high = sorted(map(number, between.groups()))
    else:
        rising, falling = re.split(_BELOW, text), re.split(_ABOVE, text)
        parts = [part.strip() for part in (rising if len(falling) == 1 else falling[::-1])]
        names = [i for i, part in enumerate(parts) if re.fullmatch(r"(?:[a-z][a-z =-]*)?", part)]
        if min(len(rising), len(falling)) > 1 or len(names) != 1:
            raise DataError("Put p between its two bounds, with both signs the same way.")
        before, after = parts[: names[0]], parts[names[0] + 1 :]
        if len(before) > 1 or len(after) > 1:
            raise DataError("Put p between its two bounds.")
        low, high = number(before[0]) if before else 0.0, number(after[0]) if after else 1.0
    if not 0 <= low < high <= 1:
        raise DataError(
            "No p-value lies there. It is from 0 to 1. Check which way the signs point."
        )
    return Bracket(low, high)
