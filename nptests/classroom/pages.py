"""The marks as pages: one for each student, and one on the whole class."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from statistics import median

from ..data import DataError
from ..display import Heading, Note, Part, Table, Text, counted, listed, say
from ..display.figures import BLUE
from ..display.page import html_page, offline_html
from ..practice.topics import lesson_of
from .gradebook import Graded
from .grading import Mark
from .hand_ins import Refused
from .papers import opening

_HTML = offline_html()
_MOST_SLIPS = 15
_ON_TIES = ("ties", "tie_correction")


def student_page(graded: Graded, title: str) -> str:
    heading = f"{title}, {graded.script.label}"
    parts: list[Part] = [Heading(heading), f"{graded.points:g} of {len(graded.marks)} points."]
    for mark in graded.marks:
        parts += opening(mark.place[0], mark.problem) if mark.place[1] == 1 else []
        parts += _feedback(mark)
    return html_page(heading, _HTML.render(parts))


def _feedback(mark: Mark) -> Iterator[Part]:
    score = f"**{mark.place[1]}.** #1 **({mark.points:g} of 1)**"
    yield say(score, mark.question.prompt_text)
    given = say("You gave: #1. ", _in_words(mark)) if mark.typed else say("")
    if mark.points == 1:
        yield "\u2003" + given + mark.remark
        return
    yield Note(given + mark.remark + " Your instructor will look at it." * mark.needs_a_look)
    yield from mark.problem.reveal(mark.question.key).parts()
    yield f"See lesson {_lesson(mark)}."


def _in_words(mark: Mark) -> str:
    with suppress(DataError):
        return str(mark.question.chosen(mark.typed).text).rstrip(".")
    return mark.typed


def _lesson(mark: Mark) -> str:
    return "03" if mark.question.key in _ON_TIES else lesson_of(mark.problem.topic)[:2]


def class_page(everyone: Sequence[Graded], refused: Sequence[Refused], title: str) -> str:
    marked = [graded for graded in everyone if graded.counts]
    marks = [mark for graded in marked for mark in graded.marks if not mark.needs_a_look]
    percents = [graded.percent for graded in marked] or [0]
    top = (
        f"Marked: {counted(len(marked), 'hand-in')}. The median is {median(percents):.0f}%, and "
        f"the range {min(percents):.0f}% to {max(percents):.0f}%."
    )
    body = [
        _HTML.render([Heading(f"{title}: the class"), top]),
        _HTML.render(_slips(marks)),
        _HTML.part(Heading("The steps that cost most", 2)),
        _chart(marks),
        _HTML.render(_to_do(everyone, refused)),
    ]
    return html_page(f"{title}: the class", "\n".join(body))


def _lost(marks: Iterable[Mark]) -> float:
    return round(sum(1 - mark.points for mark in marks), 1)


def _step(mark: Mark) -> Text:
    return say("#1: #2", mark.problem.solution.title, mark.problem.called(mark.question.key))


def _slips(marks: Sequence[Mark]) -> Iterator[Part]:
    made: dict[tuple[int, str], list[Mark]] = defaultdict(list)
    for mark in (mark for mark in marks if mark.slip):
        made[mark.place[0], mark.slip].append(mark)
    worst = sorted(made.values(), key=_lost, reverse=True)
    rows = [(x[0].slip, _step(x[0]), _lesson(x[0]), len(x), _lost(x)) for x in worst[:_MOST_SLIPS]]
    blank = [mark for mark in marks if not mark.typed]
    other = [mark for mark in marks if mark.typed and not mark.slip]
    rest = f"Blank answers lost {_lost(blank):g} points, and errors with no name {_lost(other):g}."
    if rarer := [mark for own in worst[_MOST_SLIPS:] for mark in own]:
        rest += f" Rarer slips lost {_lost(rarer):g}."
    yield Heading("The slips that cost most", 2)
    header = ("Slip", "Step", "Go back to lesson", "Times", "Points lost")
    yield Table(header, tuple(rows), caption=rest, text_columns=3) if rows else rest


def _chart(marks: Sequence[Mark]) -> str:
    """A bar for each step. An error that is carried forward counts where it was made."""
    steps: dict[tuple[int, str], list[Mark]] = defaultdict(list)
    for mark in marks:
        steps[mark.place[0], mark.question.key].append(mark)

    def bar(own: list[Mark]) -> str:
        share = 100 * _lost(own) / len(own)
        name = _HTML.inline(say("#1 (lesson #2)", _step(own[0]), _lesson(own[0])))
        drawn = f"display:inline-block;height:0.8em;width:{0.7 * share:.1f}%;background:{BLUE}"
        return f'<div>{name}</div><div><span style="{drawn}"></span> {share:.0f}%</div>'

    worst = sorted(
        filter(_lost, steps.values()), key=lambda own: _lost(own) / len(own), reverse=True
    )
    grid = "display:grid;grid-template-columns:1fr 1fr;gap:0.2em 1em;align-items:center"
    caption = "The share of each step's points that was lost. No other step lost any."
    return f'{_HTML.part(caption)}<div style="{grid}">{"".join(map(bar, worst))}</div>'


def _to_do(everyone: Sequence[Graded], refused: Sequence[Refused]) -> Iterator[Part]:
    looks = [
        (x.script.handle, m.label, m.typed) for x in everyone for m in x.marks if m.needs_a_look
    ]
    if looks:
        yield Heading("Answers to look at by hand", 2)
        yield "What could not be read has 0 for now. Give the points in overrides.csv."
        yield Table(("Student", "Question", "Answer"), tuple(looks), text_columns=3)
    if refused:
        yield Heading("Not marked", 2)
        yield Table(("File", "Why"), tuple(refused), text_columns=2)
    if missing := [graded.script.label for graded in everyone if not graded.counts]:
        yield Heading("Missing", 2)
        yield listed(missing, most=len(missing)) + "."
