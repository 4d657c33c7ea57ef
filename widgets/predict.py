"""Predictions to commit to before a panel is tried."""

from nptests.display import Heading, Html, Note, say
from nptests.practice.attempt import Attempt, Work
from nptests.practice.exercise import predictions
from nptests.practice.exercise_kinds import folded

from .common.answer_fields import fields
from .common.form import HTML
from .common.panel import Panel
from .common.quiz import INVITATION, Quiz


def predict(name: str, *, large: bool = False) -> Panel:
    """Ask a lesson's predictions, such as "02.shuffle", and then say how to try each."""
    return Predict(name, large)


class Predict(Quiz):
    def __init__(self, name: str, large: bool) -> None:
        self._name, self._asked = name, predictions(name)
        super().__init__("Predict first", large)
        self.begin()
        self.arrange(self.form)

    def begin(self) -> None:
        self.attempt = Attempt(f"prediction {self._name}", self._asked)

    def act(self, action: str, typed: list[str]) -> None:
        if action in ("check", "enter") and typed and self.attempt.work:
            self.attempt.do("next", typed)
            self.turn_page()

    def _asking(self, work: Work) -> str:
        count = f"**{self.attempt.place + 1} of {len(self._asked)}.** #1"
        prompt = HTML.part(say(count, work.exercise.question.prompt_text))
        advice = HTML.part("Click your guess, or choose it and press Enter. It is not marked.")
        return prompt + fields(work, {}, self.form.model_id) + advice

    def ending(self) -> str:
        lines = [HTML.part(Heading("Now try them in the panel below", 2))]
        for i, work in enumerate(self.attempt.works, 1):
            question = work.exercise.question
            letter = work.typed[0] if work.typed[0] in list(question.letters) else None
            guess = say("#1", "nothing") if letter is None else question.chosen(letter).text
            verdict = "As you predicted:" if letter == question.answer else "Not as you predicted:"
            found = say(f"**{verdict}** #1", question.chosen(question.answer).text)
            asked = say(f"**{i}.** #1 **You said:** #2", question.prompt_text, guess)
            lines += [
                HTML.render([asked, Note(say("**Try it.** #1", question.hint_texts[0]))]),
                folded("I have tried it: explain", HTML.render([found, *work.exercise.solution])),
            ]
        return "".join(lines).replace("<summary", "<summary data-first", 1)

    def static_html(self) -> str:
        html = Html()
        lines = [html.render([Heading(self.title), Note(INVITATION)])]
        for i, asked in enumerate(self._asked, 1):
            question = asked.question
            found = [question.hint_texts[0], say("**Answer:** #1", question.answer_text())]
            lines += [
                html.render([say(f"**{i}.** #1", question.prompt_text), *question.option_lines()]),
                folded("How to try it, and the answer", html.render([*found, *asked.solution])),
            ]
        return "".join(lines)
