"""What a sheet and its solution hold, whatever their format."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ..data import Data
from ..display import Heading, Part, say
from ..practice import Problem, Question
from .sheets import Place, Sheet

ANSWERS_FORMAT = 1
NAME_LINE = "Name: " + "_" * 40
INSTRUCTIONS = (
    "Keep at least four digits in your working. Give answers to three significant digits, and "
    "p-values to two."
)
_BRACKETS = " A p-value from a printed table may be given as 0.01 < p < 0.025."


@dataclass(frozen=True)
class Block:
    """Parts that belong together, with so many lines of `room` below them to write in."""

    parts: Sequence[Part]
    room: int = 0
    new_page: bool = False
    data: Data | None = None  # behind the parts, for a format that can compute with them
    asks: tuple[Place, Problem, Question] | None = None


class Paper(NamedTuple):
    title: str
    blocks: list[Block]
    stamp: dict[str, Any] | None = None  # goes back with the answers, to say whose they are


def for_student(sheet: Sheet, title: str) -> Paper:
    """The questions. Seeds stay out too, since a seed would give the solution."""
    owner = {"student": sheet.student.id} if sheet.student else {"version": sheet.version}
    stamp = {"nptests_answers": ANSWERS_FORMAT, **owner, "problems": sheet.codes()}
    return Paper(_title(sheet, title, "sheet"), list(_questions(sheet, title)), stamp)


def for_instructor(sheet: Sheet, title: str) -> Paper:
    """The answers, then the working."""
    blocks = [Block([Heading(f"{title}, {sheet.label}: solution")], room=1)]
    for i, each in enumerate(sheet.problems, 1):
        blocks += [Block(opening(i, each), new_page=i > 1), Block(each.answers())]
        blocks += [Block(step.parts(j)) for j, step in enumerate(each.solution.steps, 1)]
    return Paper(_title(sheet, title, "solution"), blocks)


def opening(number: int, each: Problem) -> list[Part]:
    return [Heading(f"Problem {number}. {each.solution.title}"), *each.statement()]


def _title(sheet: Sheet, title: str, kind: str) -> str:
    return f"{title}: {kind} {f'of {sheet.student}' if sheet.student else sheet.version}"


def _questions(sheet: Sheet, title: str) -> Iterator[Block]:
    head: list[Part] = [Heading(f"{title}, {sheet.label}"), *[NAME_LINE] * (not sheet.student)]
    if not all(question.options for _, _, question in sheet.questions()):
        takes_brackets = any(question.takes_brackets for _, _, question in sheet.questions())
        head.append(INSTRUCTIONS + _BRACKETS * takes_brackets)
    yield Block(head, room=1)
    for (i, j), each, question in sheet.questions():
        if j == 1:
            yield Block(opening(i, each), room=1, new_page=i > 1, data=each.data)
        parts = [say(f"**{j}.** #1", question.prompt_text), *question.option_lines()]
        yield Block(parts, room=1 if question.options else 4, asks=((i, j), each, question))
