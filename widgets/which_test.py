"""From a few questions on the design to a test and its lesson."""

import ipywidgets as widgets

from nptests.advice import QUESTIONS, advise
from nptests.catalogue import METHODS
from nptests.display import Heading, Html, Note, say

from .common import controls
from .common.controls import set_visible
from .common.panel import INVITATION, Panel
from .common.readout import Readout

_LINK = 'target="_blank" style="color:var(--jp-content-link-color);text-decoration:underline"'


def which_test(*, large: bool = False) -> Panel:
    """Answer a few questions on the design, and get a test, the reason, and its lesson."""
    return WhichTest(large)


def question(key: str) -> widgets.Dropdown:
    prompt, answers = QUESTIONS[key]
    return controls.choice(prompt, {words: answer for answer, words in answers.items()})


class WhichTest(Panel):
    def __init__(self, large: bool) -> None:
        super().__init__("Which test?", large=large)
        self._questions = {key: self.add(question(key)) for key in QUESTIONS}
        form = widgets.VBox(list(self._questions.values()), layout={"min_width": "28em"})
        self.readout = Readout("18em")
        self.arrange(form, self.readout, bar=[])

    def update(self) -> None:
        self.advice = advise(**{key: control.value for key, control in self._questions.items()})
        for key, control in self._questions.items():
            set_visible(control, key in self.advice.asked)
        tests = list(filter(None, [self.advice.test, METHODS[self.advice.test].followed_by]))
        calls = say("**Python:** #1", ", then ".join(f"nptests.{test}" for test in tests))
        shown = Html.quick().render([*self.advice.parts(), calls])
        lessons = dict.fromkeys(f"{METHODS[test].lesson}.ipynb" for test in tests)
        links = ", then ".join(f'<a href="{x}" {_LINK}>{x}</a>' for x in lessons)
        self.readout.value = f'<div role="status">{shown}<b>Lesson:</b> {links}</div>'

    def static_html(self) -> str:
        asked = (self._questions[key] for key in self.advice.asked)
        answers = "; ".join(f"{each.description}: {each.label}" for each in asked)
        note = Note(f"{INVITATION} {answers}.")
        return Html.quick().render([Heading(self.title), note]) + self.readout.value
