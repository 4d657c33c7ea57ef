"""The course's map with what is done, the slips made most, and progress as a file to keep."""

import json
import re
from collections import Counter
from functools import cache
from html import escape
from typing import NamedTuple

from nptests import practice
from nptests.course_folder import course_folder
from nptests.display import Heading, Html, Note, Part, counted
from nptests.practice.progress import Event, Progress

from .common.form import HTML, FormPanel, button, part
from .common.panel import Panel
from .practice_panel import PracticePanel

_MOST_SLIPS = 5


def progress(*, large: bool = False) -> Panel:
    """Show what is done, where to go on, and the slips made most; download or restore it all."""
    return ProgressPanel(large)


class _Lesson(NamedTuple):
    file: str
    title: str
    exercises: list[str]

    @property
    def link(self) -> str:
        return f'<a href="{self.file}" target="_blank">{escape(self.title)}</a>'


@cache
def _lessons() -> list[_Lesson]:
    found = []
    for path in sorted(course_folder().glob("[0-9][0-9]_*.ipynb")):
        cells = ["".join(cell["source"]) for cell in json.loads(path.read_bytes())["cells"]]
        numbers = re.findall(r'^widgets\.exercise\("([\d.]+)"\)$', "\n".join(cells), re.MULTILINE)
        found.append(_Lesson(path.name, cells[0].partition("\n")[0].lstrip("# "), numbers))
    return found


class ProgressPanel(FormPanel):
    def __init__(self, large: bool) -> None:
        super().__init__("Your progress", large)
        self._log, self._said = Progress(), ""
        self._slips: list[tuple[Event, int]] = []
        self.practising: PracticePanel | None = None
        self.arrange(self.form, reset="Bring up to date")

    def forget(self) -> None:
        self._said = ""
        self.turn_page()

    def act(self, action: str, typed: list[str]) -> None:
        self._said = ""
        if action == "download":
            self.form.send({"file": "nptests-progress.jsonl", "text": self._log.export()})
        elif action == "restore":
            self._said = self._log.restore(typed[0])
            self.turn_page()
        else:
            self._practise(self._slips[int(action)][0])

    def _practise(self, slip: Event) -> None:
        before = self.practising
        problem = practice.problem(slip.topic, level=slip.level or "plain")
        self.practising = PracticePanel([slip.topic], problem, self.large)
        self.children = [*self.children[:3], self.practising]
        if before:
            before.close()

    def update(self) -> None:
        events = self._log.events()
        right = {event.item for event in events if event.verdict in ("right", "rounded")}
        self.write(
            lambda: f"<div>{_map(right)}</div><div>{self._advice(events, right)}</div>",
            said=HTML.part(Note(self._said)) * bool(self._said),
        )
        self.problem = self._log.note

    def _advice(self, events: list[Event], right: set[str]) -> str:
        keeping: list[Part] = [
            Heading("Keep it", 2),
            "Binder keeps no files, so download this before you go.",
        ]
        return "".join(
            [
                _where_next(events, right),
                self._common_slips(events),
                HTML.render(keeping) + button("Download progress", "download"),
                '<p><label>Restore it from a file: <input type="file"></label></p>',
                part("said", spoken=True),
            ]
        )

    def _common_slips(self, events: list[Event]) -> str:
        slipped = [event for event in events if event.slips]
        latest = {event.slips[0]: event for event in slipped}
        most = Counter(event.slips[0] for event in slipped).most_common(_MOST_SLIPS)
        self._slips = [(latest[name], count) for name, count in most]
        lines = [
            f"<div>{HTML.words(event.slips[0])} ({counted(count, 'time')}) "
            + button("Practise", str(i)) * (event.topic in practice.topics())
            + "</div>"
            for i, (event, count) in enumerate(self._slips)
        ]
        return HTML.part(Heading("Your commonest slips", 2)) + ("".join(lines) or "None so far.")

    def static_html(self) -> str:
        note = "To see what you have done, and where to go on, run the cells down to this one."
        return Html().render([Heading(self.title), Note(note)])


def _open_in(lesson: _Lesson, right: set[str]) -> list[str]:
    return [number for number in lesson.exercises if f"exercise {number}" not in right]


def _map(right: set[str]) -> str:
    rows = []
    for lesson in _lessons():
        count = len(lesson.exercises)
        done = count - len(_open_in(lesson, right))
        bar = f'<progress max="{count}" value="{done}" style="width:4em"></progress>'
        cells = f"<td>{done} of {count}{' ✓' * (done == count)}</td><td>{bar}</td>"
        rows += [
            f'<tr><td style="text-align:left;white-space:normal">{lesson.link}</td>{cells}</tr>'
        ]
    head = '<tr><th style="text-align:left">Lesson</th><th colspan="2">Exercises solved</th></tr>'
    return f'<div class="nptests-answers"><table><thead>{head}</thead>{"".join(rows)}</table></div>'


def _where_next(events: list[Event], right: set[str]) -> str:
    """The first open exercise, from the lesson that was worked on last."""
    worked = [x.item.split()[-1][:2] for x in events if re.fullmatch(r"exercise \d\d\.\d+", x.item)]
    last = worked[-1] if worked else ""
    advice = "Every exercise is solved. Lesson 22 has mixed practice for revision."
    for lesson in sorted(_lessons(), key=lambda each: each.file < last):
        if numbers := _open_in(lesson, right):
            advice = f"{lesson.link}, where exercise {numbers[0]} is the first one open."
            break
    return f"{HTML.part(Heading('Go on with', 2))}<p>{advice}</p>"
