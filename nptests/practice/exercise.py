"""Finding an exercise of a lesson. Its file in course/exercises/ lists them in `EXERCISES`."""

import re
from dataclasses import replace
from functools import cache
from pathlib import Path
from runpy import run_path
from typing import Any

from ..course_folder import EXERCISES, course_folder
from ..data import DataError
from .exercise_kinds import Exercise
from .questions import Feedback


@cache
def _files() -> dict[str, Path]:
    return {path.name[:2]: path for path in (course_folder() / EXERCISES).glob("[0-9][0-9]_*.py")}


def lessons() -> list[str]:
    """The numbers of the lessons that have exercises, such as "02"."""
    return sorted(_files())


@cache
def _contents(lesson: str) -> dict[str, Any]:
    return run_path(str(_files()[lesson]))


def predictions(name: str) -> list[Exercise]:
    """Those before one panel, such as "02.shuffle", from `PREDICTIONS` in the lesson's file."""
    lesson, _, panel = str(name).partition(".")
    known = _contents(lesson).get("PREDICTIONS", {}) if lesson in _files() else {}
    if panel not in known:
        raise DataError(f'There are no predictions {name!r}. Name them like "02.shuffle".')
    numbered = enumerate(known[panel], 1)
    return [replace(x, question=replace(x.question, key=str(i))) for i, x in numbered]


@cache
def of_lesson(lesson: str) -> list[Exercise]:
    listed = _contents(lesson)["EXERCISES"]
    return [replace(item, number=f"{lesson}.{i}") for i, item in enumerate(listed, 1)]


def exercise(number: str, answer: Any = ...) -> Exercise:
    """Show an exercise, such as "02.3", with its hints and solution folded away.

    Put your `answer` in place of the three dots to have it marked.
    """
    match = re.fullmatch(r"([0-9]{1,2})\.([0-9]{1,2})", number) if isinstance(number, str) else None
    if not match or match[1].zfill(2) not in lessons():
        raise DataError(
            f'There is no exercise {number!r}. Give its lesson and number in quotes, like "02.3".'
        )
    found = of_lesson(match[1].zfill(2))
    if not 1 <= int(match[2]) <= len(found):
        raise DataError(f"That lesson has exercises {found[0].number} to {found[-1].number}.")
    return replace(found[int(match[2]) - 1], given=answer)


def check(number: str, answer: Any = ...) -> Feedback:
    """Mark an answer to an exercise, without showing the exercise again."""
    return exercise(number).check(answer)
