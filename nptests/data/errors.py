"""The one error that the library raises, and the checks on options."""

from collections.abc import Sequence
from difflib import get_close_matches
from numbers import Integral, Real
from typing import Any, TypeGuard

import numpy as np

from ..display import listed

_SMALLEST_ALPHA = 1e-100

# What `rng=` takes. None asks for fresh randomness.
Seed = int | Sequence[int] | np.random.Generator | np.random.RandomState | None


class DataError(ValueError):
    """The data or the options cannot give a result. The message says why, and what to do."""


class MissingKey(DataError, KeyError):
    """A look-up by a name that is not there."""

    __str__ = ValueError.__str__  # KeyError would put the sentence in quotes


class Ambiguous(DataError):
    """A table can be read in several ways. `choices` has, for each in words, its arguments."""

    def __init__(self, message: str, choices: dict[str, dict[str, Any]] | None = None) -> None:
        super().__init__(message)
        self.choices = choices or {}


def quoted(text: str, most: int = 40) -> str:
    return repr(text if len(text) <= most else text[: most - 1] + "…")


def suggest(given: object, choices: Sequence[str]) -> str:
    """The valid choices, and the one that was probably meant."""
    by_lower = {choice.lower(): choice for choice in choices[:1000]}
    close = get_close_matches(str(given).lower(), by_lower, n=1)
    guess = f" Did you mean {by_lower[close[0]]!r}?" if close else ""
    return f"Choose from {listed(choices, repr, most=30, last='or')}.{guess}"


def check_choice(option: str, given: object, choices: Sequence[str]) -> str:
    if not isinstance(given, str) or given not in choices:
        raise DataError(f"{option}={given!r} is not known. {suggest(given, choices)}")
    return given


def check_flag(option: str, given: object) -> bool:
    if not isinstance(given, int | np.bool_) or given not in (0, 1):
        raise DataError(f"{option} must be True or False, not {given!r}.")
    return bool(given)


def is_number(given: object) -> TypeGuard[float]:
    """Whether an option is a real number, and not True or False."""
    return isinstance(given, Real) and not isinstance(given, bool)


def check_alpha(given: object) -> float:
    if not is_number(given) or not 0 < given < 1:
        raise DataError(f"alpha must lie between 0 and 1, such as 0.05 for 5%, not {given!r}.")
    if float(given) < _SMALLEST_ALPHA:
        raise DataError(f"alpha={given!r} is too small: its critical values cannot be computed.")
    return float(given)


def check_count(option: str, given: object, *, least: int = 1) -> int:
    if isinstance(given, float) and given.is_integer():
        given = int(given)
    if isinstance(given, bool) or not isinstance(given, Integral) or int(given) < least:
        raise DataError(f"{option} must be a whole number, {least} or more, not {given!r}.")
    return int(given)


def generator(rng: Seed) -> np.random.Generator:
    """A NumPy generator from a seed, a generator, or None for a fresh one."""
    if isinstance(rng, np.random.RandomState):
        rng = rng.randint(2**31, size=4).tolist()
    try:
        return np.random.default_rng(rng)
    except (TypeError, ValueError):
        raise DataError(
            f"rng must be a whole number of 0 or more, or a NumPy Generator, not {rng!r}."
        ) from None
