"""A student's way through some questions: what was typed, marked, hinted at and settled."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field

import numpy as np

from ..data import DataError
from ..display import counted, say
from .answers import Typed, read_numbers
from .exercise_kinds import Exercise
from .progress import Event, Progress
from .questions import Feedback


@dataclass
class Work:
    """The state of one question."""

    exercise: Exercise
    typed: list[str]
    checked: list[str] | None = None  # what the feedback is about
    feedback: Feedback | None = None
    hints: int = 0
    is_revealed: bool = False
    is_right: bool = False
    tries: list[Feedback] = field(default_factory=list)

    @property
    def is_settled(self) -> bool:
        return self.is_right or self.is_revealed

    @property
    def is_right_at_once(self) -> bool:
        return bool(self.tries) and self.tries[0].correct

    def numbers(self) -> list[Typed | None]:
        """What each box holds, or None if it is empty or cannot be read."""
        found: list[Typed | None] = [None] * len(self.typed)
        question = self.exercise.question
        for i, like in enumerate(np.ravel(question.answer)):
            with suppress(DataError):
                [found[i]] = read_numbers(self.typed[i], [like], brackets=question.takes_brackets)
        return found

    def marks(self) -> list[bool | None]:
        """Whether each box is right; None if it has not been marked as it now stands."""
        question, span = self.exercise.question, self.exercise.accepted
        if self.checked is None or self.feedback is None or span is None:
            return [None] * len(self.typed)
        marks: list[bool | None] = [self.feedback.correct if _counts(self.feedback) else None]
        if len(self.typed) > 1:
            boxes = zip(self.numbers(), span.low, span.high, strict=True)
            marks = [x and x.is_near(low, high, question.digits) for x, low, high in boxes]
        pairs = zip(marks, self.typed, self.checked, strict=True)
        return [mark if now == then else None for mark, now, then in pairs]

    def check(self) -> None:
        self.checked, empty = self.typed, self.typed.count("")
        if empty:
            what = "Choose an answer" if self.exercise.question.options else "Type your answer"
            words = f"Still empty: {counted(empty, 'box', 'boxes')}."
            self.feedback = Feedback("blank", say(words if len(self.typed) > 1 else f"{what}."))
            return
        self.feedback = self.exercise.check(self.typed if len(self.typed) > 1 else self.typed[0])
        if _counts(self.feedback) and not self.is_settled:
            self.tries.append(self.feedback)
        self.is_right |= self.feedback.correct


def _counts(feedback: Feedback) -> bool:
    return feedback.attempted and feedback.verdict != "digits"


class Attempt:
    """Each action is logged under the name `item`, and those logged before are made again."""

    def __init__(
        self, item: str, exercises: Sequence[Exercise], *, topic: str = "", level: str = ""
    ) -> None:
        self.item, self.topic, self.level, self.progress = item, topic, level, Progress()
        self.works = [Work(x, [""] * np.size(x.question.answer)) for x in exercises]
        self.place = 0  # one past the last question once they are all done
        keys = [x.question.key for x in exercises]
        for event in current(self.progress.events(), item):
            if event.question in keys:
                self.place = keys.index(event.question)
                self._apply(event.action, event.typed)

    @property
    def work(self) -> Work | None:
        return self.works[self.place] if self.place < len(self.works) else None

    def do(self, action: str, typed: Sequence[str] = ()) -> None:
        """One of "draft", "check", "hint", "solution", "next" and "back"."""
        work = self.work or self.works[-1]
        if self.work is None:
            self.place, action = len(self.works) - 1, "draft"
        tries = len(work.tries)
        self._apply(action, typed)
        tried = work.tries[tries:]
        verdict = tried[0].verdict if tried else ""
        slips = list(tried[0].slips[:1]) if tried else []
        key = work.exercise.question.key
        event = Event(self.item, action, key, work.typed, verdict, slips, self.topic, self.level)
        self.progress.add(event)

    def type(self, typed: Sequence[str]) -> None:
        if self.work and len(typed) == len(self.work.typed):
            self.work.typed = [text.strip() for text in typed]

    def _apply(self, action: str, typed: Sequence[str]) -> None:
        self.type(typed)
        work = self.works[self.place]
        if action == "check":
            work.check()
        work.hints += action == "hint"
        work.is_revealed |= action == "solution"
        self.place = max(0, self.place + (action == "next") - (action == "back"))


def current(events: Sequence[Event], item: str) -> list[Event]:
    """Those of `item` since it was last reset."""
    own = [event for event in events if event.item == item]
    resets = [i for i, event in enumerate(own) if event.action == "reset"]
    return own[resets[-1] + 1 :] if resets else own
