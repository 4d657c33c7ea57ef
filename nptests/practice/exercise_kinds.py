"""The kinds of exercise: a choice, a number or list, and a step of a problem.

Strings are templates of `say`: `$math$` and `**emphasis**`.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from string import ascii_lowercase
from typing import Any, NamedTuple

import numpy as np

from ..data import DataError
from ..data.described import Described
from ..display import Displayable, Html, Part, Table, Text, say
from . import marking
from .answer_tables import AnswerTable, alone, answer_table, listing
from .marking import Mistake, Span
from .printed_tables import printed_table
from .problem import Problem
from .questions import Feedback, Option, Question, Words, own

Content = Part | Displayable
# Where the boxes stand beside the data, there is no order of listing to explain.
_IN_A_TABLE = {
    "ranks": "Rank the values. Type each rank beside its value.",
    "aligned": "Align the values. Type each result beside its value.",
    "pair_counts": "Fill in the counts $U_{ij}$, with the earlier group down the side.",
}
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
    table: AnswerTable | None = None  # in which the answer is written
    printed: Table | None = None  # of critical values
    topic: str = ""
    called: Words = ""
    problem: Problem | None = None  # which marks it, if earlier answers are to count

    def check(self, answer: Any) -> Feedback:
        if self.problem:
            return self.problem.check(self.question.key, answer)
        given = marking.read(self.question, answer)
        if isinstance(given, Feedback):
            return given
        return marking.mark(self.question, given, self.accepted, self.mistakes)

    @property
    def feedback(self) -> Feedback:
        return self.check(self.given)

    @property
    def title(self) -> str:
        return f"Exercise {self.number}".strip()

    def statement(self) -> Iterator[Part]:
        yield say(f"**{self.title}.** #1", self.question.prompt_text)
        yield from self.shown
        yield from self.question.option_lines()

    def parts(self) -> Iterator[Part]:
        yield from self.statement()
        yield self.feedback.text

    def to_html(self) -> str:
        return Html().render(self.statement()) + self.feedback.to_html() + self._folded_help()

    def folded_html(self) -> str:
        """The question alone, with its hints and solution folded."""
        question = self.question
        asked = Html().render([question.prompt_text, *self.shown, *question.option_lines()])
        return asked + self._folded_help()

    def _folded_help(self) -> str:
        html, hints = Html(), ""
        for i, hint in reversed(list(enumerate(self.question.hint_texts, 1))):
            hints = folded("Hint" if i == 1 else "Another hint", html.part(hint) + hints)
        answer = say("**Answer:** #1", self.question.answer_text())
        return hints + folded("Solution", html.render([answer, *self.solution]))


def folded(title: str, content: str) -> str:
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


def _hints(hints: Sequence[Words]) -> tuple[Text, ...]:
    return tuple(map(own, [hints] if isinstance(hints, str) else hints))


class _Offer(NamedTuple):
    text: Words
    why: Words
    is_right: bool


def right(text: Words, why: Words = "") -> _Offer:
    """The right option of a `choice`, and why it is right."""
    return _Offer(text, why, True)


def wrong(text: Words, why: Words = "") -> _Offer:
    """A wrong option, and why it is wrong, without telling which is right."""
    return _Offer(text, why, False)


def choice(
    prompt: Words,
    *offers: _Offer,
    hints: Sequence[Words] = (),
    show: Content | list[Content] | None = None,
) -> Exercise:
    """A multiple-choice question. Its options, from `right` and `wrong`, keep their order."""
    rights = [offer.is_right if isinstance(offer, _Offer) else None for offer in offers]
    if None in rights or rights.count(True) != 1 or not 2 <= len(offers) <= len(ascii_lowercase):
        raise DataError(
            "Give 2 to 26 options: one as practice.right(text, why), and the others as "
            "practice.wrong(text, why)."
        )
    lettered = list(zip(ascii_lowercase, offers, strict=False))
    (answer,) = (letter for letter, offer in lettered if offer.is_right)
    options = tuple(Option(letter, own(offer.text), own(offer.why)) for letter, offer in lettered)
    question = Question("", own(prompt), _hints(hints), answer, options)
    others = [
        say(f"Not ({o.name}): #1", o.why) for o in options if o.name != answer and o.why.spans
    ]
    return Exercise(question, _parts(show), (question.chosen(answer).why, *others))


def numeric(
    prompt: Words,
    answer: Any,
    *,
    slips: Mapping[Words, Any] | None = None,
    hints: Sequence[Words] = (),
    solution: Content | list[Content] | None = None,
    show: Content | list[Content] | None = None,
    digits: int = 3,
    within: float | None = None,
    labels: Sequence[str] = (),
) -> Exercise:
    """A question whose `answer` is a number or a list. `slips` maps a diagnosis to its value.

    `show` and `solution` take sentences, formulas, tables, data, steps and results. Give
    `digits=2` for a p-value, and `within` for a margin other than that of working to four digits.
    `labels` name the boxes of a list.
    """

    def span(value: Any) -> Span:
        value = np.asarray(value)
        if value.dtype.kind not in "iuf" or not np.isfinite(value).all():
            raise DataError(f"An answer or a slip's value must be numbers, not {value.tolist()!r}.")
        if value.size != np.size(answer):
            raise DataError("Each slip's value must have as many numbers as the answer.")
        margin = np.where(2 * value % 1 == 0, 0, _FOUR_DIGITS * np.abs(value))
        margin = margin if within is None else np.array(within)
        return Span.around(value, value - margin, value + margin)

    accepted = span(answer)
    plain = np.ravel(answer).tolist() if np.ndim(answer) else float(answer)
    question = Question("", own(prompt), _hints(hints), plain, (), digits, tuple(labels))
    if labels and len(labels) != np.size(plain):
        raise DataError(
            f"The answer has {np.size(plain)} numbers, and there are {len(labels)} labels."
        )
    mistakes = tuple(
        Mistake(str(own(why)), own(why), span(value)) for why, value in (slips or {}).items()
    )
    table = listing(question) if np.ndim(answer) else None
    return Exercise(question, _parts(show), _parts(solution), accepted, mistakes, table=table)


def from_problem(
    problem: Problem,
    key: str,
    prompt: Words = "",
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
    hints = (*question.hint_texts, own(checkpoint)) if checkpoint else question.hint_texts
    asked = replace(question, prompt_text=own(prompt or question.prompt_text), hint_texts=hints)
    step = step_of(problem, key)
    return replace(
        step,
        question=asked,
        shown=_parts(problem.data),
        solution=_parts(solution),
        mistakes=tuple(problem.scheme.mistakes(question)),
        table=alone(step.table, question),
        problem=None,
    )


def step_of(problem: Problem, key: str) -> Exercise:
    """One question of a `problem` that is being worked from step to step."""
    question, (_, *solution) = problem.question(key), problem.reveal(key).parts()
    if key in _IN_A_TABLE:
        question = replace(question, prompt_text=say(_IN_A_TABLE[key]))
    return Exercise(
        question,
        (),
        tuple(solution),
        problem.scheme.accepted(question),
        table=answer_table(problem, key),
        printed=printed_table(problem, key),
        topic=problem.topic,
        called=problem.called(key),
        problem=problem,
    )


def prediction(
    prompt: Words, options: Sequence[str], *, answer: str, try_it: Words, why: Words
) -> Exercise:
    """A guess to make before a panel is tried. `answer` is one of the `options`."""
    offers = [_Offer(text, "", text == answer) for text in options]
    return replace(choice(prompt, *offers, hints=[try_it]), solution=(own(why),))
