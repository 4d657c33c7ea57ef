"""Some steps of a method, to be filled in by hand for any data."""

from collections.abc import Sequence
from hashlib import sha256
from typing import Any

from nptests import practice
from nptests.practice.attempt import Attempt
from nptests.practice.exercise_kinds import step_of
from nptests.practice.topics.common.testing import level_words

from .common.panel import Panel
from .common.quiz import Quiz


def by_hand(topic: str, data: Any, *steps: str, large: bool = False, **options: Any) -> Panel:
    """Ask for these `steps` (or all) of a practice topic, on your `data` and with its `options`.

    `practice.problem(topic, data=data)` shows the keys of the steps.
    """
    return ByHand(topic, data, steps, options, large)


class ByHand(Quiz):
    def __init__(
        self, topic: str, data: Any, steps: Sequence[str], options: dict[str, Any], large: bool
    ) -> None:
        problem = practice.problem(topic, data=data, **options)
        self._keys = [problem.question(x).key for x in steps] or [x.key for x in problem.questions]
        super().__init__("Your turn, by hand", large)
        self._first = problem
        self.begin()
        self.arrange(self.form)

    def begin(self) -> None:
        problem, keys = self._first.afresh(), self._keys
        asked = [step_of(problem, key) for key in keys]
        # A table of ranks holds the data itself, and the level matters only to a decision.
        shown = [] if keys[0] in ("ranks", "aligned") else problem.shown
        level = None if "decision" in keys else level_words(getattr(problem.solution, "alpha", 0))
        self.statement = [x for x in shown if x != level]
        answers = [f"{x.question.key} {x.question.answer_text()}" for x in asked]
        name = sha256(" ".join(answers).encode(errors="replace")).hexdigest()[:12]
        self.attempt = Attempt(f"by hand {problem.topic} {name}", asked, topic=problem.topic)
