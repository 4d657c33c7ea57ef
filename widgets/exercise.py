"""An exercise, answered by clicking or typing."""

from hashlib import sha256

from nptests import practice
from nptests.catalogue import METHODS
from nptests.practice.attempt import Attempt
from nptests.practice.exercise_kinds import Exercise

from .common.panel import Panel
from .common.quiz import Quiz


def exercise(number: str | Exercise, *, large: bool = False) -> Panel:
    """Ask a lesson's exercise, such as "02.3"; or one made by `practice.numeric` or the like."""
    return ExercisePanel(
        number if isinstance(number, Exercise) else practice.exercise(number), large
    )


class ExercisePanel(Quiz):
    def __init__(self, asked: Exercise, large: bool) -> None:
        super().__init__(asked.title, large)
        self._asked = asked
        self.begin()
        self.arrange(self.form)

    def begin(self) -> None:
        asked = self._asked
        name = asked.number or sha256(asked.to_text().encode(errors="replace")).hexdigest()[:12]
        taught = (x for x, entry in METHODS.items() if entry.lesson[:2] == asked.number[:2])
        topic = asked.topic or next((x for x in taught if METHODS[x].practised), "")
        self.attempt = Attempt(f"exercise {name}", [asked], topic=topic)
