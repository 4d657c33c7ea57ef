"""What a sheet and its solution hold, whatever their format."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..data import Data, DataError
from ..display import Heading, Part, say
from ..practice import Problem, problem
from ..practice.stream import Stream

_MOST_REPEATS = 100
_INSTRUCTIONS = (
    "Show your working, and keep at least four digits in it. Give answers to three significant "
    "digits, and p-values to two."
)


class Sheet(NamedTuple):
    version: int
    problems: tuple[Problem, ...]


@dataclass(frozen=True)
class Block:
    """Parts that belong together, with so many lines of `room` below them to write in."""

    parts: Sequence[Part]
    room: int = 0
    new_page: bool = False
    data: Data | None = None  # behind the parts, for a format that can compute with them
    asks: tuple[int, int] | None = None  # the numbers of the problem and the question


def draw_sheets(topics: Sequence[str], versions: int, seed: int, level: str) -> list[Sheet]:
    """No data come twice, and asking for more versions leaves the earlier ones as they were."""
    seen = set()

    def fresh(topic: str, stream: Stream) -> Problem:
        for _ in range(_MOST_REPEATS):
            drawn = problem(topic, seed=stream.between(1, 999_999_999), level=level)
            if (statement := tuple(drawn.shown)) not in seen:
                seen.add(statement)
                return drawn
        raise DataError(f"{topic} has too few different problems. Ask for fewer versions.")

    def sheet(version: int) -> Sheet:
        streams = (Stream("worksheet", seed, version, i) for i in range(len(topics)))
        return Sheet(version, tuple(map(fresh, topics, streams)))

    return [sheet(version) for version in range(1, versions + 1)]


def for_student(sheet: Sheet, title: str) -> Iterator[Block]:
    """The questions. Seeds stay out too, since a seed would give the solution."""
    head: list[Part] = [Heading(f"{title}, version {sheet.version}"), "Name: " + "_" * 40]
    if not all(question.options for each in sheet.problems for question in each.questions):
        head.append(_INSTRUCTIONS)
    yield Block(head, room=1)
    for i, each in enumerate(sheet.problems, 1):
        yield Block(_opening(i, each), room=1, new_page=i > 1, data=each.data)
        for j, question in enumerate(each.questions, 1):
            parts = [say(f"**{j}.** #1", question.prompt_text), *question.option_lines()]
            yield Block(parts, room=1 if question.options else 4, asks=(i, j))


def for_instructor(sheet: Sheet, title: str) -> Iterator[Block]:
    """The answers, then the working."""
    yield Block([Heading(f"{title}, version {sheet.version}: solution")], room=1)
    for i, each in enumerate(sheet.problems, 1):
        yield Block(_opening(i, each), new_page=i > 1)
        yield Block(each.answers())
        for j, step in enumerate(each.solution.steps, 1):
            yield Block(step.parts(j))


def _opening(number: int, each: Problem) -> list[Part]:
    return [Heading(f"Problem {number}. {each.solution.title}"), *each.statement()]
