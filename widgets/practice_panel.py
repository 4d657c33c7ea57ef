"""Practice: a problem asked one question at a time, with its slips named."""

import json
import secrets
from collections.abc import Sequence
from contextlib import suppress

from nptests import DataError, practice
from nptests.display import Heading, Html, Note, counted
from nptests.practice.attempt import Attempt
from nptests.practice.exercise_kinds import step_of
from nptests.practice.progress import Event, Progress
from nptests.practice.topic import find_level, level_names
from nptests.practice.topics import find_topic, lesson_of

from .common import controls
from .common.form import HTML, button
from .common.quiz import INVITATION, Quiz

_ANY = "any"


def practice_panel(
    topic: str | Sequence[str] | None = None,
    *,
    seed: int | str = 1,
    level: str | int = "plain",
    large: bool = False,
) -> "PracticePanel":
    """Practise a topic, several, or all. The `seed` fixes the first problem; later ones are new."""
    if topic is None:
        topic = practice.topics()
    wanted = topic if isinstance(topic, list | tuple) else [topic]
    if not wanted:
        raise DataError("Name at least one topic. practice.topics() lists them.")
    names = list(dict.fromkeys(find_topic(each).name for each in wanted))
    first = practice.problem(names[0], seed=seed, level=find_level(level, *map(find_topic, names)))
    return PracticePanel(names, first, large)


class PracticePanel(Quiz):
    def __init__(self, topics: list[str], first: practice.Problem, large: bool) -> None:
        super().__init__("Practice", large)
        self._topics, self._first, self.current = topics, first, first
        self._name = f"practice {' '.join(topics)} {first.level} {first.seed}"
        self._topic = controls.choice("Topic", [_ANY, *topics])
        if len(topics) > 1:
            self.add(self._topic, self._new_problem)
        self._shown = level_names(*map(find_topic, topics))
        options = {name: level for level, name in self._shown.items()}
        levels = controls.choice("Level", options, first.level)
        self._level = self.add(levels, self._new_problem)
        self.add(controls.button("New problem"), self._new_problem)
        for event in [x for x in Progress().events() if x.item == self._name][-1:]:
            with suppress(ValueError, IndexError), self.paused():  # as from a newer nptests
                seed = json.loads(event.typed[0])
                self.current = practice.problem(event.topic, seed=seed, level=event.level)
                levels.value = self.current.level
        self.begin()
        self.arrange(self.form)

    def begin(self) -> None:
        self.current = problem = self.current.afresh()
        self.statement = [_title(problem), *problem.statement()]
        asked = [step_of(problem, question.key) for question in problem.questions]
        name = f"problem {problem.topic} {problem.level} {problem.seed}"
        self.attempt = Attempt(name, asked, topic=problem.topic, level=str(problem.level))

    def _take(self, problem: practice.Problem) -> None:
        self.current, seed = problem, [json.dumps(problem.seed)]
        event = Event(
            self._name, "problem", "", seed, topic=problem.topic, level=str(problem.level)
        )
        self.attempt.progress.add(event)
        self.begin()
        self.turn_page()

    def forget(self) -> None:
        self._take(self._first)
        super().forget()

    def _new_problem(self) -> None:
        topic = secrets.choice(self._topics) if self._topic.value == _ANY else self._topic.value
        self._take(practice.problem(topic, level=self._level.value))

    def act(self, action: str, typed: list[str]) -> None:
        if action in practice.LEVELS:
            self._level.value = action
            self._take(practice.problem(self.current.topic, level=action))
        elif action == "another":
            self._new_problem()
        else:
            super().act(action, typed)

    def next_steps(self, has_faults: bool) -> str:
        problem, level = self.current, str(self.current.level)
        harder = practice.LEVELS[practice.LEVELS.index(level) + 1 :]
        advice, offer = "Go on to a new problem.", button("Another problem", "another", first=True)
        if has_faults:
            lesson = lesson_of(problem.topic)[:2]
            advice = f"Try another like it, and watch for those steps. Lesson {lesson} shows each."
            offer = button("Another like it", level, first=True)
        elif harder and all(work.is_settled for work in self.attempt.works):
            advice = f"You are ready for the next level, “{self._shown[harder[0]]}”."
            offer = button("A harder problem", harder[0], first=True)
        return HTML.render([advice, self._score()]) + offer + button("Back", "back")

    def _score(self) -> str:
        """Over every problem of the topic so far."""
        firsts: dict[tuple[str, str], bool] = {}
        for event in self.attempt.progress.events():
            is_ours = event.item.startswith(f"problem {self.current.topic} ")
            if is_ours and (event.verdict or event.action == "solution"):
                firsts.setdefault(
                    (event.item, event.question), event.verdict in ("right", "rounded")
                )
        right = sum(firsts.values())
        return f"On this topic, you have got {counted(right, 'step')} right at once." * bool(right)

    def static_html(self) -> str:
        first, question = self._first, self._first.questions[0]
        parts = [Heading(self.title), Note(INVITATION), _title(first), *first.statement()]
        return Html().render([*parts, question.prompt_text, *question.option_lines()])


def _title(problem: practice.Problem) -> Heading:
    return Heading(f"{problem.solution.title} (seed {problem.seed})", 2)
