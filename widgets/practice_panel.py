"""One question at a time, with feedback, hints, the solution and a score."""

import secrets
from collections.abc import Sequence

import ipywidgets as widgets

from nptests import DataError, practice
from nptests.display import Heading, Html, Note, Part, counted, say
from nptests.practice.topic import find_level
from nptests.practice.topics import find_topic

from .common import controls
from .common.panel import INVITATION, Panel
from .common.readout import MathReadout, Readout

_ANY = "any of these"
_BLANK = say("Type an answer in the box first.")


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
        raise DataError("Name a topic at least. practice.topics() lists them.")
    names = list(dict.fromkeys(find_topic(each).name for each in wanted))
    return PracticePanel(names, seed, find_level(level), large)


class PracticePanel(Panel):
    def __init__(self, topics: list[str], seed: int | str, level: str, large: bool) -> None:
        super().__init__("Practice", large=large)
        self._topics, self._first = topics, (topics[0], seed, level)
        self._topic = controls.choice("Topic", [_ANY, *topics])
        if len(topics) > 1:
            self.add(self._topic, self._new_problem)
        self._level = self.add(controls.choice("Level", practice.LEVELS, level), self._new_problem)
        self.add(controls.button("New problem"), self._new_problem)
        bar = list(self.controls.values())
        self._box = self.add(controls.text_box("Answer", width="26em"), self._check)
        actions = {
            "Check": self._check,
            "Hint": self._hint,
            "Solution": self._reveal,
            "Back": lambda: self._go(self._place - 1),
            "Next": lambda: self._go(self._place + 1),
        }
        buttons = [self.add(controls.button(label), then) for label, then in actions.items()]
        self.statement, self._asking = MathReadout("22em"), MathReadout("auto")
        self._reply, self._score = MathReadout("auto"), Readout("auto")
        work = widgets.VBox(
            [self._asking, self._box, controls.row(*buttons), self._reply, self._score],
            layout={"flex": "1 1 27em", "min_width": "0"},
        )
        self.statement.layout.margin = "0 1.5em 0 0"
        self.statement.add_class("nptests-whole-tables")
        for column in (self.statement, work) if large else ():
            column.layout.max_height, column.layout.overflow = "490px", "auto"
        for view in work.children:
            view.layout.flex = "0 0 auto"
        with self.paused():
            self.forget()
        self.arrange(self.statement, work, bar=bar)

    @property
    def question(self) -> practice.Question:
        return self.current.questions[self._place]

    def forget(self) -> None:
        self._tried = self._right_at_once = 0
        topic, seed, level = self._first
        self._begin(practice.problem(topic, seed=seed, level=level))

    def _new_problem(self) -> None:
        topic = secrets.choice(self._topics) if self._topic.value == _ANY else self._topic.value
        self._begin(practice.problem(topic, level=self._level.value))

    def _begin(self, problem: practice.Problem) -> None:
        self.current = problem
        self._typed: dict[str, str] = {}
        self._scored: set[str] = set()
        self._settled: set[str] = set()  # answered rightly, or revealed
        self._go(0)

    def _go(self, place: int) -> None:
        self._place = min(max(place, 0), len(self.current.questions) - 1)
        self._box.value = self._typed.get(self.question.key, "")
        self._feedback: practice.Feedback | None = None
        self._help = ""

    def _check(self) -> None:
        key = self.question.key
        feedback = self.current.check(key, self._box.value)
        self._feedback = (
            practice.Feedback("blank", _BLANK) if feedback.verdict == "blank" else feedback
        )
        self._typed[key] = self._box.value
        if feedback.attempted and feedback.verdict != "digits":
            self._count(feedback.correct)
        if feedback.correct:
            self._settled.add(key)

    def _count(self, correct: bool) -> None:
        if self.question.key not in self._scored:
            self._scored.add(self.question.key)
            self._tried += 1
            self._right_at_once += correct

    def _hint(self) -> None:
        self._help = self.current.hint(self.question.key).to_html()

    def _reveal(self) -> None:
        self._count(False)
        self._settled.add(self.question.key)
        self._help = self.current.reveal(self.question.key).to_html()

    def update(self) -> None:
        problem, question, count = self.current, self.question, len(self.current.questions)
        title = Heading(f"{problem.solution.title} (seed {problem.seed})", 2)
        self.statement.show(title, *problem.statement(), *self._found())
        self._asking.show(
            Heading(f"Question {self._place + 1} of {count}", 2),
            question.prompt_text,
            *question.option_lines(),
        )
        self._box.placeholder = _form(question)
        self._reply.value = (
            "" if self._feedback is None else self._feedback.to_html()
        ) + self._help
        done = " Problem finished: try a new one." if len(self._settled) == count else ""
        tried = counted(self._tried, "question")
        self._score.show(f"Score: {self._right_at_once} of {tried} right at the first try.{done}")
        self.controls["Back"].disabled = self._place == 0
        self.controls["Next"].disabled = self._place == count - 1

    def static_html(self) -> str:
        top = Html.quick().render([Heading(self.title), Note(INVITATION)])
        views = (self.statement, self._asking, self._reply, self._score)
        return f"<div>{top}{''.join(view.value for view in views)}</div>"

    def _found(self) -> list[Part]:
        """The numbers settled so far, which the later questions need."""
        lines = []
        for question in self.current.questions:
            if question.key in self._settled and not question.options:
                name = self.current.called(question.key)
                lines.append(say("#1: #2", name, question.answer_text()))
        return (
            [sum(("; " + line for line in lines[1:]), say("**So far:** ") + lines[0])]
            if lines
            else []
        )


def _form(question: practice.Question) -> str:
    if question.options:
        return "a letter"
    if isinstance(question.answer, list):
        return f"{counted(len(question.answer), 'number')}, with spaces between"
    return "a number"
