"""The kinds of exercise: a choice, a number or list, and a step of a problem.

Strings are templates of `say`: `$math$` and `**emphasis**`.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from string import ascii_lowercase
from typing import Any, NamedTuple

import numpy as np

from ..data.described import Described
from ..display import Displayable, Html, Part, say
from . import marking
from .marking import Mistake, Span
from .problem import Problem
from .questions import Feedback, Option, Question, Words, own

Content = Part | Displayable
_FOUR_DIGITS = 1e-3  # the share by which a few roundings to four digits can move a result


@dataclass(frozen=True, repr=False, eq=False)
class Exercise(Displayable):
    """A question with its worked solution, and the answer `given` to it so far."""

    question: Question
    shown: tuple[Part, ...]
    solution: tuple[Part, ...]
    accepted: Span | None = None
    mistakes: tuple[Mistake, ...] = ()
    number: str = ""
    given: Any = ...

    def check(self, answer: Any) -> Feedback:
        given = marking.read(self.question, answer)
        if isinstance(given, Feedback):
            return given
        return marking.mark(self.question, given, self.accepted, self.mistakes)

    @property
    def feedback(self) -> Feedback:
        return self.check(self.given)

    def statement(self) -> Iterator[Part]:
        yield say(f"**Exercise {self.number}.** #1", self.question.prompt_text)
        yield from self.shown
        yield from self.question.option_lines()

    def parts(self) -> Iterator[Part]:
        yield from self.statement()
        yield self.feedback.text

    def to_html(self) -> str:
        html, hints = Html(), ""
        for i, hint in reversed(list(enumerate(self.question.hint_texts, 1))):
            hints = _folded("Hint" if i == 1 else "Another hint", html.part(hint) + hints)
        answer = say("**Answer:** #1", self.question.answer_text())
        solution = _folded("Solution", html.render([answer, *self.solution]))
        return html.render(self.statement()) + self.feedback.to_html() + hints + solution


def _folded(title: str, content: str) -> str:
    return (
        f'<details style="margin:0.25em 0"><summary style="cursor:pointer">{title}</summary>'
        f'<div style="margin-left:1.1em">{content}</div></details>'
    )


def _parts(content: Content | list[Content] | None) -> tuple[Part, ...]:
    def each(item: Content) -> Iterable[Part]:
        if isinstance(item, Described):
            return [item.tabulated()]
        if isinstance(item, Displayable):
            return item.parts()
        return [own(item) if isinstance(item, str) else item]

    items = [] if content is None else content if isinstance(content, list) else [content]
    return tuple(part for item in items for part in each(item))


class _Offer(NamedTuple):
    text: Words
    why: Words
    is_right: bool


def right(text: Words, why: Words) -> _Offer:
    """The right option of a `choice`, and why it is right."""
    return _Offer(text, why, True)


def wrong(text: Words, why: Words) -> _Offer:
    """A wrong option, and why it is wrong, without telling which is right."""
    return _Offer(text, why, False)


def choice(
    prompt: Words,
    *offers: _Offer,
    hints: Sequence[Words],
    show: Content | list[Content] | None = None,
) -> Exercise:
    """A multiple-choice question, with its options in the order written."""
    lettered = list(zip(ascii_lowercase, offers, strict=False))
    (answer,) = (letter for letter, offer in lettered if offer.is_right)
    options = tuple(Option(letter, own(offer.text), own(offer.why)) for letter, offer in lettered)
    question = Question("", own(prompt), tuple(map(own, hints)), answer, options)
    others = [say(f"Not ({o.name}): #1", o.why) for o in options if o.name != answer]
    return Exercise(question, _parts(show), (question.chosen(answer).why, *others))


def numeric(
    prompt: Words,
    answer: Any,
    *,
    slips: Mapping[Words, Any],
    hints: Sequence[Words],
    solution: Content | list[Content],
    show: Content | list[Content] | None = None,
    digits: int = 3,
    within: float | None = None,
) -> Exercise:
    """A question whose `answer` is a number or a list. `slips` maps a diagnosis to its value.

    `show` and `solution` take sentences, formulas, tables, data, steps and results. Give
    `digits=2` for a p-value, and `within` for a margin other than that of working to four digits.
    """

    def span(value: Any) -> Span:
        value = np.asarray(value, dtype=float)
        margin = np.where(2 * value % 1 == 0, 0, _FOUR_DIGITS * np.abs(value))
        margin = margin if within is None else np.array(within)
        return Span.around(value, value - margin, value + margin)

    plain = np.ravel(answer).tolist() if np.ndim(answer) else float(answer)
    question = Question("", own(prompt), tuple(map(own, hints)), plain, digits=digits)
    mistakes = tuple(Mistake(str(own(why)), own(why), span(value)) for why, value in slips.items())
    return Exercise(question, _parts(show), _parts(solution), span(answer), mistakes)


def from_problem(
    problem: Problem,
    key: str,
    prompt: Words,
    *,
    solution: Content | list[Content] | None = None,
    checkpoint: Words = "",
) -> Exercise:
    """One question of a `problem`, below its data, with all its slips, hints and steps.

    A `checkpoint` is a last hint, which gives the values met on the way to a distant answer.
    """
    question, steps = problem.question(key), problem.solution.steps
    if solution is None:
        solution = steps[1 : steps.keys().index(key) + 1] if key in steps else steps
    accepted, mistakes = problem.scheme(question)
    hints = (*question.hint_texts, own(checkpoint)) if checkpoint else question.hint_texts
    asked = replace(question, prompt_text=own(prompt), hint_texts=hints)
    return Exercise(asked, _parts(problem.data), _parts(solution), accepted, tuple(mistakes))
