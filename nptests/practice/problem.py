"""A problem: data, a solution, and questions that follow its steps."""

import secrets
from collections import Counter
from collections.abc import Iterator
from copy import copy
from functools import partial
from itertools import takewhile
from numbers import Integral
from typing import Any

import numpy as np

from ..data import DataError, Samples
from ..data.labels import position
from ..display import Displayable, Document, Heading, Note, Part, Text, say
from ..null import Curve
from . import marking
from .answers import Typed
from .marking import Mistake, Span
from .own_working import Given, OwnWorking
from .questions import Feedback, Option, Question, own
from .scheme import Scheme
from .stream import Stream
from .topic import Topic, check_by_hand, find_level, level_names
from .topics import find_topic
from .working import Ask, Choose, Line, Shown, Working

_MOST_VALUES = 500


def problem(
    topic: str,
    *,
    seed: int | str | None = None,
    level: str | int = "plain",
    data: Any = None,
    **options: Any,
) -> "Problem":
    """A problem on one of the `topics()`, at the level "plain", "harder" or "awkward".

    The second level also has a name that says what it adds, such as "ties" or "summaries".
    A topic, seed and level always give the same problem; with no seed it is a new one. To have
    your work on other `data` marked, give those instead, with any `options` of the method.

    >>> from nptests import datasets
    >>> medicine = problem("kruskal_wallis", data=datasets.load("medicine"))
    >>> medicine.check("statistic", 8.07).correct, medicine.check("df", 4).slips
    (True, ('k in place of k − 1',))
    """
    chosen = find_topic(topic)
    level = find_level(level, chosen)
    if data is not None:
        if seed is not None:
            raise DataError("Give seed= to have data drawn, or data= of your own, but not both.")
        result = chosen.method(data, **options)
        return problem_on(chosen, result, result.data.description)
    if options:
        raise DataError(f"{next(iter(options))}= goes only with data= of your own.")
    if seed is None:
        seed = secrets.randbelow(1_000_000)
    if isinstance(seed, bool) or not isinstance(seed, Integral | str):
        raise DataError(f"seed must be a whole number or a word, not {seed!r}.")
    seed = seed if isinstance(seed, str) else int(seed)
    draw, result = chosen.drawn(seed, level)
    return Problem(chosen, result, draw.setting, seed, level)


def problem_on(topic: Topic, result: Any, setting: str = "") -> "Problem":
    """The problem whose solution is a result on someone's own data."""
    data = result.data
    values = data.pooled if isinstance(data, Samples) else getattr(data, "table", ())
    check_by_hand(np.size(values), _MOST_VALUES, "values")
    return Problem(topic, result, setting, None, None)


class Problem(Displayable):
    """A `setting`, its `data`, the `questions` on them, and the `solution` (a result).

    It remembers your last answer to each question, to tell you when a later one follows from it.
    """

    def __init__(
        self, topic: Topic, solution: Any, setting: str, seed: int | str | None, level: str | None
    ) -> None:
        self.topic, self.seed, self.level = topic.name, seed, level
        self._level_name = level_names(topic).get(str(level))
        self.setting, self.data, self.solution = setting, solution.data, solution
        items = list(topic.working(solution))
        self.shown: list[Part] = [self.data.tabulated()] if topic.shows_data else []
        self.shown += [part for item in items if isinstance(item, Shown) for part in item.parts]
        self._working = Working([item for item in items if isinstance(item, Line)])
        self._asked = {item.key: item for item in items if isinstance(item, Ask)}
        self.questions = tuple(map(self._question, self._asked.values()))
        self._given: dict[str, Given] = {}
        self._hints_given: Counter[str] = Counter()
        self.scheme = Scheme(self._working, items, solution)

    def question(self, key: str | int) -> Question:
        """A question by its key, or by the number that it is shown with."""
        if isinstance(key, int) and 1 <= key <= len(self.questions):
            return self.questions[key - 1]
        return self.questions[position(key, list(self._asked), "question")]

    def check(self, key: str | int, answer: Any = ...) -> Feedback:
        """Mark an answer. `...` or None stands for one that is not yet attempted."""
        question = self.question(key)
        given: Any = marking.read(question, answer)
        if isinstance(given, Feedback):
            return given
        right = None if question.options else Span.around(*[question.answer] * 3)
        if right and not right.holds(given, question.digits):  # only then can rounding matter
            right = self.scheme.accepted(question)
        feedback = marking.mark(question, given, right, self._possible(question, given))
        if not feedback.attempted:
            return feedback
        if not feedback.correct and (question.options or not marking.is_too_wide(question, given)):
            feedback = self._followed_through(question, given, feedback)
        near = feedback.correct or feedback.verdict == "digits"
        if right is None:
            self._given[question.key] = Given(given.name, [], near)
        else:
            # Later work goes on from the p-value that a true bracket holds.
            each = zip(given, right.hits(given, question.digits), right.value, strict=True)
            values = [
                true if number.bracket and hit else number.value for number, hit, true in each
            ]
            shape = np.shape(self._working.values[question.key])
            self._given[question.key] = Given(np.reshape(values, shape), given, near)
        return feedback

    def hint(self, key: str | int) -> Document:
        """The hints so far for a question: one more each time that you ask."""
        question = self.question(key)
        self._hints_given[question.key] += 1
        return Document(*question.hint_notes(self._hints_given[question.key]))

    def reveal(self, key: str | int | None = None) -> Document:
        """The answer to one question with its step; or, with no key, the whole worked solution."""
        if key is None:
            return Document(*self.answers(), *self.solution.steps.parts())
        question, steps = self.question(key), self.solution.steps
        step = steps[question.key].parts()[1:] if question.key in steps else question.hint_texts
        return Document(say("**Answer:** #1", question.answer_text()), *step)

    def _question(self, line: Ask) -> Question:
        answer, steps = line.answer, self.solution.steps
        if answer is None:
            answer = steps[line.key].value if line.key in steps else self._working.values[line.key]
        question = partial(Question, line.key, own(line.prompt), tuple(map(own, line.hints)))
        if isinstance(line, Choose):
            options = [
                Option(name, own(text), own(why), line.also * (name == answer))
                for name, (text, why) in line.options.items()
            ]
            if not line.shuffle:
                return question(answer, tuple(options))
            options = Stream(self.topic, str(self.seed), str(self.level), line.key).shuffled(
                options
            )
            place = [option.name for option in options].index(answer)
            return question(chr(ord("a") + place), tuple(options))
        if not np.allclose(self._working.values[line.key], answer, rtol=1e-6, atol=1e-9):
            raise DataError(
                f"With these data and options, {line.key!r} is not found by the usual calculation "
                "by hand, so it cannot be marked. Leave out the options, or read result.steps."
            )
        answer = np.ravel(answer).tolist() if np.ndim(answer) else np.asarray(answer).item()
        scale = line.bracket_scale or int(bool(line.curves))
        return question(answer, digits=line.digits, labels=tuple(line.labels), bracket_scale=scale)

    def curves(self, key: str | int) -> tuple[Curve, ...]:
        """The curves from which a question's p-values come; none for other questions."""
        return tuple(self._asked[self.question(key).key].curves)

    def _possible(self, question: Question, given: list[Typed]) -> Iterator[Mistake]:
        """Those that could explain some of these numbers."""
        fitting = [
            mistake
            for mistake in self.scheme.own_mistakes(question, self.scheme.slips)
            if any(mistake.span.hits(given, question.digits))
            and not self._is_ruled_out(mistake.name, question)
        ]
        yield from fitting
        if not any(mistake.span.holds(given, question.digits) for mistake in fitting):
            yield from self.scheme.general_mistakes(question)

    def _is_ruled_out(self, name: str, question: Question) -> bool:
        """Whether an earlier answer shows no sign of a slip that would have spoilt it."""
        step, sources = self._working.step(question.key), self._working.sources(question.key)
        slips = [slip for slip in self.scheme.slips if slip.name == name]
        # A slip in this very step can be made now, even if it was not made in a like one before.
        is_fresh = any(not step.isdisjoint(slip.changes) for slip in slips)
        return any(
            not mistake.span.holds(self._given[earlier.key].numbers, earlier.digits)
            for earlier in takewhile(lambda other: other is not question, self.questions)
            if earlier.key in self._given and (earlier.key in sources or not is_fresh)
            for mistake in self.scheme.own_mistakes(earlier, slips)
        )

    def _followed_through(self, question: Question, given: Any, feedback: Feedback) -> Feedback:
        """Other feedback, if a wrong answer is what the student's own earlier ones lead to."""
        theirs = OwnWorking(self._working, self._given, question.key)
        if not theirs.earlier:
            return feedback
        if question.options:
            follows = theirs.leads_to(given.name)
        else:
            span = self._own_span(question, theirs)
            follows = span is not None and span.holds(given, question.digits)
        # A general slip is a guess from the look of a number; their own working explains it better.
        slips = tuple(filter(self.scheme.is_own_slip, feedback.slips))
        if follows and (wrong := theirs.wrong):
            text = say(
                "**Right method, wrong input.** This follows correctly from your own #1. "
                "The fault is earlier: mend your #2 first.",
                *(self.called(key) for key in (wrong[-1], wrong[0])),
            )
            return Feedback("follows", text, slips)
        if follows and feedback.verdict in ("wrong", "slip") and not slips:
            advice = "**Close.** This follows from your rounded answers. Work to 4 digits or more."
            return Feedback("digits", say(advice))
        return feedback

    def _own_span(self, question: Question, theirs: OwnWorking) -> Span | None:
        span = theirs.span()
        return span and self.scheme.by_table(question.key, span)

    def sound_entries(self, question: Question, *, rounded: bool) -> list[bool]:
        """Whether each number last given is right, or follows from one's own earlier answers.

        Following from right answers counts only if it may be that they were `rounded`.
        """
        numbers = self._given[question.key].numbers
        theirs = OwnWorking(self._working, self._given, question.key)
        spans = (
            self.scheme.accepted(question),
            self._own_span(question, theirs) if rounded or theirs.wrong else None,
        )
        hits = zip(*(span.hits(numbers, question.digits) for span in spans if span), strict=True)
        wide = (marking.is_too_wide(question, [number]) for number in numbers)
        return [any(hit) and not is_wide for hit, is_wide in zip(hits, wide, strict=True)]

    def slips_behind_choice(self, question: Question) -> set[str]:
        """The slips in the working that lead to the option last chosen."""
        key, chosen = question.key, self._given[question.key].value
        return {
            slip.name
            for slip in self.scheme.slips
            if self.scheme.working_with(slip).values[key] == chosen
        }

    def afresh(self) -> "Problem":
        """The same problem, with no memory of answers or hints."""
        fresh = copy(self)
        vars(fresh).update(_given={}, _hints_given=Counter())
        return fresh

    def called(self, key: str) -> Text:
        return own(self._asked[key].called or key.replace("_", " "))

    def answers(self) -> list[Part]:
        lines = (
            say(f"**{i}.** #1 **Answer:** #2", question.prompt_text, question.answer_text())
            for i, question in enumerate(self.questions, 1)
        )
        return [Heading("Answers", 2), *lines]

    def statement(self) -> list[Part]:
        return [self.setting, *self.shown] if self.setting else self.shown

    def parts(self) -> Iterator[Part]:
        origin = "" if self.seed is None else f" (seed {self.seed}, {self._level_name})"
        yield Heading(f"Practice: {self.solution.title}{origin}")
        yield from self.statement()
        for i, question in enumerate(self.questions, 1):
            yield say(f"**{i}.** #1 [#2]", question.prompt_text, question.key)
            yield from ("\u2003" + line for line in question.option_lines())
        yield Note('Mark an answer with .check("key", answer); the keys stand in square brackets.')
