"""The rules by which an answer is right, nearly right, or a known slip."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy import special

from ..data import DataError
from ..display import Text, listed, say
from . import general_slips
from .answers import Typed, Unmatched, is_blank, read_numbers
from .questions import Feedback, Option, Question

_RIGHT = say("**Right.**")
_CHANCE = 0.015  # at most this share of numbers like the one given may fit a guess


class Span(NamedTuple):
    """A `value`, and the range into which rounding on the way can move each entry of it."""

    value: list[float]
    low: list[float]
    high: list[float]

    @classmethod
    def around(cls, value: Any, low: Any, high: Any) -> "Span":
        return cls(*(np.ravel(x).tolist() for x in (value, low, high)))

    def by_normal_table(self, tail: str) -> "Span":
        """P-values as a printed table gives them, which takes z to two decimals."""
        sides = 2 if tail == "both" else 1
        z = special.ndtri(np.clip([self.low, self.high], 0, 1) / sides)
        low, high = sides * special.ndtr(z + [[-0.005], [0.005]])
        return Span.around(self.value, np.fmin(low, self.low), np.fmax(high, self.high))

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
    general: bool = False  # not one of the topic's own, and named only if none of those fits
    guess: bool = False  # one of many, and named only if a match is unlikely to be chance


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
        expected = right if isinstance(right, list) else [right]
        return read_numbers(
            answer, expected, labels=question.labels, brackets=question.takes_brackets
        )
    except DataError as error:
        return _unread(question, str(error))


def _unread(question: Question, reason: str) -> Feedback:
    """The reason, and an example of what can be read."""
    if question.options:
        return Feedback("unread", say("#1", reason))
    count = np.size(question.answer)
    example = "0.032" if question.digits == 2 else "7.4, 37/5 or sqrt(12*4.5)"
    if count > 1:
        values = ("0.032", "0.4", "0.007") if question.digits == 2 else ("7.5", "3", "12")
        example = ", ".join([*values, "…"][:count])
    if question.takes_brackets:
        example += " or 0.01 < p < 0.025" + ("; p > 0.1; …" if count > 1 else "")
    return Feedback("unread", say("#1 Write it like this: #2", reason, example))


def mark(
    question: Question, given: Option | list[Typed], right: Span | None, mistakes: Iterable[Mistake]
) -> Feedback:
    """Mark a choice, or numbers against the span that is `right`."""
    if isinstance(given, Option):
        if given != question.chosen(question.answer):
            return Feedback("wrong", say("**Not this one.** #1", given.why))
        return Feedback("right", say("**Right.** #1", given.why) if given.why.spans else _RIGHT)
    assert right is not None
    if isinstance(given, Unmatched):
        # The order is only a guess, which a right answer bears out and a wrong one does not.
        feedback = mark(question, list(given), right, ())
        if not feedback.correct:
            return _unread(question, given.reason)
        remark = " The names were not used: the numbers were read in the order given."
        return Feedback(feedback.verdict, feedback.text + remark)
    if not right.holds(given, question.digits):
        return _mark_wrong(question, given, right, list(mistakes))
    if is_too_wide(question, given):
        advice = "**True,** but too wide. Which two neighbouring levels of the table is it between?"
        return Feedback("digits", say(advice + " Past its end, write p < 0.001 or p > 0.1."))
    if not Span(right.value, right.value, right.value).holds(given, question.digits):
        remark = "**Right,** but for rounding on the way. With every digit kept, it is #1."
        return Feedback("rounded", say(remark, question.answer_text()))
    if any(number.bracket for number in given):
        return Feedback("right", say("**Right.** Software gives #1.", question.answer_text()))
    return Feedback("right", _RIGHT)


def is_too_wide(question: Question, numbers: Sequence[Typed]) -> bool:
    """Whether a bracket among them says less than a printed table does."""
    scale = question.bracket_scale or 1
    return any(number.bracket and not number.bracket.is_narrow(scale) for number in numbers)


def _mark_wrong(
    question: Question, numbers: list[Typed], right: Span, mistakes: Sequence[Mistake]
) -> Feedback:
    least, hits = question.digits, right.hits(numbers, question.digits)
    if any(number.bracket for number in numbers):  # too coarse to tell one slip from another
        advice = "Check the row of the table, and which two entries your statistic lies between."
        return Feedback("wrong", say("**Not yet.** #1#2", _misses(question, hits), advice))
    found = [mistake for mistake in mistakes if mistake.span.holds(numbers, least)]
    if own := [mistake for mistake in found if not mistake.general]:
        own.sort(key=lambda mistake: round(mistake.span.distance(numbers), 9))
        text = say("**Not yet.** #1", own[0].diagnosis)
        for other in own[1:3]:
            much = "" if np.allclose(other.span.value, own[0].span.value, atol=0) else "much "
            text += say(f" Another slip gives {much}the same: #1.", other.name)
        return Feedback("slip", text, tuple(mistake.name for mistake in own))
    # Nobody rounds a count or a rank sum: there, 90 for 88 is a mistake.
    is_exact = all(2 * value % 1 == 0 for value in right.value)
    if not is_exact and right.holds([number._replace(padded=False) for number in numbers], 1):
        advice = f"**Close,** but too rough to mark. Give at least {least} significant digits."
        return Feedback("digits", say(advice))
    named = [(mistake.name, mistake.diagnosis) for mistake in found if not mistake.guess]
    general = [*named, *general_slips.diagnoses(question, numbers, *right)]
    if not named:  # else a guess is mostly the same slip in vaguer words
        general += [(guess.name, guess.diagnosis) for guess in _guessed(numbers, least, mistakes)]
    if general:
        name, diagnosis = general[0]
        text = say("**Not yet.** #1", diagnosis)
        if second := next((each for each in general if each[0] != name), None):
            text += say(" Another slip fits as well. #1", second[1])
        return Feedback("slip", text, (name, second[0]) if second else (name,))
    if not any(hits):
        return Feedback("wrong", say("**Not yet.** Check your arithmetic, or take a hint."))
    text = say("**Not yet.** #1", _misses(question, hits).strip())
    partly = [] if is_exact else list(_in_some_entries(numbers, least, hits, mistakes))
    partly += general_slips.patterns(question, numbers, right.value, hits)
    if partly:
        name, diagnosis = partly[0]
        return Feedback("slip", text + say(" #1", diagnosis), (name,))
    if hits.count(False) == 1:
        return Feedback("slip", text, ("one wrong number",))
    return Feedback("wrong", text)


def _guessed(numbers: list[Typed], least: int, mistakes: Sequence[Mistake]) -> Iterator[Mistake]:
    """The guesses that fit, until so many have been tried that one might well fit by chance."""
    width = math.prod(_coarseness(number, least) for number in numbers)
    size, rivals = sum(abs(number.value) for number in numbers), 0
    for mistake in mistakes:
        if not mistake.guess:
            continue
        rivals += size / 2 <= sum(map(abs, mistake.span.value)) <= 2 * size
        if rivals > 1 and rivals * width > _CHANCE * math.log(4):
            return
        if mistake.span.holds(numbers, least):
            yield mistake


def _coarseness(number: Typed, least: int) -> float:
    """The gap to the next number that might have been given, as a share of this one."""
    size = abs(number.value)
    if not size:
        return 1
    gap = 10.0 ** (math.floor(math.log10(size)) + 1 - max(number.digits, least))
    if 2 * size % 1 == 0:
        gap = max(gap, 0.5 if size % 1 else 1)
    return min(gap / size + 1e-3, 1)  # with the allowance for rounding on the way


def _in_some_entries(
    numbers: list[Typed], least: int, hits: list[bool], mistakes: Sequence[Mistake]
) -> Iterator[tuple[str, Text]]:
    """The topic's slips that give every wrong entry of a list whose others are right."""
    missed = [i for i, hit in enumerate(hits) if not hit]
    if math.prod(_coarseness(numbers[i], least) for i in missed) > _CHANCE:
        return
    for mistake in mistakes:
        if not mistake.general and all(np.array(mistake.span.hits(numbers, least))[missed]):
            yield mistake.name, mistake.diagnosis


def _misses(question: Question, hits: list[bool]) -> str:
    if not any(hits):
        return ""
    labels = question.entry_names
    misses = listed([label for label, hit in zip(labels, hits, strict=True) if not hit], most=4)
    verb = "is" if sum(hits) == 1 else "are"
    return f"{sum(hits)} of the {len(hits)} {verb} right. Look again at {misses}. "
