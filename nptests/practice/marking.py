"""The rules by which an answer is right, nearly right, or a known slip."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..data import DataError
from ..display import Text, listed, say
from .answers import Typed, is_blank, read_numbers
from .questions import Feedback, Option, Question

_RIGHT = say("**Right.**")


class Span(NamedTuple):
    """A `value`, and the range into which rounding on the way can move each entry of it."""

    value: list[float]
    low: list[float]
    high: list[float]

    @classmethod
    def around(cls, value: Any, low: Any, high: Any) -> "Span":
        return cls(*(np.ravel(x).tolist() for x in (value, low, high)))

    def hits(self, numbers: Sequence[Typed], least: int) -> list[bool]:
        ranges = zip(numbers, self.low, self.high, strict=True)
        return [number.is_near(low, high, least) for number, low, high in ranges]

    def distance(self, numbers: Sequence[Typed]) -> float:
        return sum(abs(number.value - x) for number, x in zip(numbers, self.value, strict=True))

    def holds(self, numbers: Sequence[Typed], least: int) -> bool:
        ranges = zip(numbers, self.low, self.high, strict=True)
        return all(number.is_near(low, high, least) for number, low, high in ranges)


class Mistake(NamedTuple):
    """What a slip gives for one question."""

    name: str
    diagnosis: Text
    span: Span


def is_apart(slipped: Span, right: Span, least: int) -> bool:
    """Whether a slip's value is marked wrong, however finely it is given."""
    coarse = [Typed(float(f"{value:.{least}g}"), least) for value in slipped.value]
    fine = [Typed(value, 17) for value in slipped.value]
    return not (right.holds(coarse, least) or right.holds(fine, least))


def read(question: Question, answer: Any) -> Option | list[Typed] | Feedback:
    """The option or the numbers given; or what to say if there are none that can be read."""
    right = question.answer
    if is_blank(answer):
        form = "your list of numbers" if isinstance(right, list) else "your number"
        form = 'a letter in quotes, such as "a",' if question.options else form
        return Feedback("blank", say("Not answered yet. Put #1 in place of the three dots.", form))
    try:
        if question.options:
            return question.chosen(answer)
        return read_numbers(answer, right if isinstance(right, list) else [right])
    except DataError as error:
        return Feedback("unread", say("#1", str(error)))


def mark(
    question: Question, given: Option | list[Typed], right: Span | None, mistakes: Sequence[Mistake]
) -> Feedback:
    """Mark a choice, or numbers against the span that is `right`."""
    if isinstance(given, Option):
        if given != question.chosen(question.answer):
            return Feedback("wrong", say("**Not this one.** #1", given.why))
        return Feedback("right", say("**Right.** #1", given.why) if given.why.spans else _RIGHT)
    assert right is not None
    if Span(right.value, right.value, right.value).holds(given, question.digits):
        return Feedback("right", _RIGHT)
    if right.holds(given, question.digits):
        remark = "**Right,** but for rounding on the way. With every digit kept, it is #1."
        return Feedback("rounded", say(remark, question.answer_text()))
    return _mark_wrong(question, given, right, mistakes)


def _mark_wrong(
    question: Question, numbers: list[Typed], right: Span, mistakes: Sequence[Mistake]
) -> Feedback:
    least = question.digits
    if found := [mistake for mistake in mistakes if mistake.span.holds(numbers, least)]:
        found.sort(key=lambda mistake: mistake.span.distance(numbers))
        text = say("**Not yet.** #1", found[0].diagnosis)
        for other in found[1:3]:
            text += say(" Another slip gives much the same: #1.", other.name)
        return Feedback("slip", text, tuple(mistake.name for mistake in found))
    # Nobody rounds a count or a rank sum: there, 90 for 88 is a mistake.
    is_exact = all(2 * value % 1 == 0 for value in right.value)
    if not is_exact and right.holds([number._replace(padded=False) for number in numbers], 1):
        advice = f"**Close,** but too rough to mark. Give at least {least} significant digits."
        return Feedback("digits", say(advice))
    hits = right.hits(numbers, least)
    if not any(hits):
        return Feedback("wrong", say("**Not yet.** Check your arithmetic, or take a hint."))
    labels = question.labels or [f"number {i + 1}" for i in range(len(hits))]
    misses = listed([label for label, hit in zip(labels, hits, strict=True) if not hit], most=4)
    verb = "is" if sum(hits) == 1 else "are"
    text = say(
        f"**Not yet.** {sum(hits)} of the {len(hits)} {verb} right. Look again at #1.", misses
    )
    return Feedback("wrong", text)
