"""Slips that show in how an answer stands to the right one, whatever the question."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from ..display import Text, listed, say
from .answers import Typed
from .questions import Question

_SMALL = 12  # whole numbers up to this are each other's doubles and squares by chance

_CHANGES: tuple[tuple[str, Callable[[Any], Any], str], ...] = (
    ("a square root forgotten", np.square, "That is the square of the answer. Is a root missing?"),
    (
        "a square root too many",
        np.sqrt,
        "That is the square root of the answer. Did you take a root too many, or miss a square?",
    ),
    (
        "taken from 1",
        lambda x: np.where((x > 0) & (x < 1), 1 - x, np.nan),
        "That is 1 minus the answer. Which of the two parts is asked for?",
    ),
    ("upside down", np.reciprocal, "That is 1 over the answer. Check what goes on top."),
    ("twice too large", lambda x: 2 * x, "That is twice the answer. Look for a 2 in the formula."),
    ("half as large", lambda x: x / 2, "That is half the answer. Look for a 2 in the formula."),
)


def is_telling(values: Sequence[float]) -> bool:
    """Whether a match with these numbers is more than chance would often give."""
    return len(values) > 1 or abs(values[0]) > _SMALL or 2 * values[0] % 1 != 0


def diagnoses(
    question: Question,
    numbers: Sequence[Typed],
    value: list[float],
    low: list[float],
    high: list[float],
) -> Iterator[tuple[str, Text]]:
    """The name and the words of each slip that fits, the surest first.

    The right answer is `value`, and anything from `low` to `high` is accepted for it.
    """

    def fits(change: Callable[[Any], Any], given: Sequence[Typed] = numbers) -> bool:
        with np.errstate(all="ignore"):
            ends = np.sort(change(np.array([low, high], dtype=float)), axis=0)
        return bool(np.isfinite(ends).all()) and all(
            number.is_near(a, b, question.digits)
            for number, a, b in zip(given, *ends.tolist(), strict=True)
        )

    if fits(np.negative):
        yield "the sign", say("The size is right, but not the sign. What is taken from what?")
    if fits(np.sort, sorted(numbers, key=lambda number: number.value)):
        yield "another order", _order(question, numbers, low, high)
    if fits(np.abs, [number._replace(value=abs(number.value)) for number in numbers]):
        yield "the sign", say("The sizes are right, but not all the signs.")
    if not (is_telling(value) or is_telling([number.value for number in numbers])):
        return
    for name, change, advice in _CHANGES:
        if fits(change):
            yield name, say(advice)
    if fits(lambda x: 100 * x) and max(map(abs, value)) <= 1:
        yield "a percentage", say("That looks like a percentage. Add the sign %, or divide by 100.")
    if any(fits(partial(np.multiply, 10.0**n)) for n in (-3, -2, -1, 1, 2, 3)):
        yield (
            "the decimal point",
            say("The digits are right. Check the place of the decimal point."),
        )
    if len(numbers) == 1:
        yield from _miswritten(numbers[0], value[0], question.digits)


def patterns(
    question: Question, numbers: Sequence[Typed], value: list[float], hits: list[bool]
) -> Iterator[tuple[str, Text]]:
    """As `diagnoses`, for a list of ranks or counts of which only some are wrong."""
    missed, right = ~np.array(hits), np.array(value)
    off = (np.array([number.value for number in numbers]) - right)[missed]
    if len(off) < 2 or np.any(2 * right % 1) or np.any(2 * off % 1):
        return
    if question.key == "ranks":
        if np.ptp(right[missed]) == 0 and np.ptp(off) == 0 and _in_one_ranking(question, missed):
            words = "These are tied. They share the mean of all the places that the tie fills."
            yield "one tie given the wrong rank", say(words)
        elif np.ptp(off) == 0 and right[missed].min() >= right[~missed].max() > 0 and len(off) > 2:
            words = "From some rank on, all are out by as much. Was a place skipped or used twice?"
            yield "a place miscounted", say(words)
        elif off.sum() == 0 and _in_one_ranking(question, missed):
            words = "Their total is right, so check their order, and which of them are equal."
            yield "some values put in the wrong order", say(words)
    elif len(off) == 2 and off.sum() == 0:
        if question.key == "observed" and abs(off[0]) == 1:
            words = "One is 1 too high and the other 1 too low. Is a value in the wrong cell?"
            yield "one value in the wrong cell", say(words)
        elif question.key in ("observed", "rank_sums", "row_totals", "column_totals"):
            words = "One has too much, and the other as much too little. What belongs to which?"
            yield "counted in the wrong place", say(words)


def _in_one_ranking(question: Question, missed: Any) -> bool:
    """Equal ranks in different blocks are no tie."""
    labels = [label for label, miss in zip(question.labels, missed, strict=False) if miss]
    return len({label.partition(" in block ")[2] for label in labels}) == 1


def _order(
    question: Question, numbers: Sequence[Typed], low: list[float], high: list[float]
) -> Text:
    if not question.labels:
        return say("These are the right numbers, in another order. Keep the order of the question.")
    each = zip(question.labels, numbers, low, high, strict=True)
    moved = [label for label, number, a, b in each if not number.is_near(a, b, question.digits)]
    return say(
        "These are the right numbers, in another order. Look again at #1.", listed(moved, most=4)
    )


def _miswritten(number: Typed, value: float, least: int) -> Iterator[tuple[str, Text]]:
    if not (number.value and value):
        return
    digits = min(max(number.digits, least), 12)
    given, right = (f"{x:.{digits - 1}e}".replace(".", "") for x in (number.value, value))
    unit = 10.0 ** (math.floor(math.log10(abs(value))) + 1 - digits)
    if 2 * value % 1 and number.value * value > 0 and 0 < abs(value) - abs(number.value) < unit:
        yield "cut off, not rounded", say("The last digit is too low. Round it; do not cut it off.")
    swaps = (
        right[:i] + right[i + 1] + right[i] + right[i + 2 :] for i in range(right.index("e") - 1)
    )
    # Of two-digit counts, too many are each other's mirror images by chance.
    if digits > 2 and given in swaps and (value % 1 or abs(value) >= 100):
        yield "two digits swapped", say("Two digits have changed places. Copy the number again.")
