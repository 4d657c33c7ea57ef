"""The exercises of the lessons. A module lessonNN lists its own in `EXERCISES`."""

import pkgutil
import re
from dataclasses import replace
from importlib import import_module
from typing import Any

from ...data import DataError
from ..questions import Feedback
from .kinds import Exercise, choice, from_problem, numeric, right, wrong

__all__ = ["check", "choice", "exercise", "from_problem", "numeric", "right", "wrong"]


def lessons() -> list[str]:
    """The numbers of the lessons that have exercises, such as "02"."""
    names = sorted(module.name for module in pkgutil.iter_modules(__path__))
    return [name.removeprefix("lesson") for name in names if name.startswith("lesson")]


def of_lesson(lesson: str) -> list[Exercise]:
    listed = import_module(f"{__name__}.lesson{lesson}").EXERCISES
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
