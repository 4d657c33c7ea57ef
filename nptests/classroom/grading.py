"""Points for one student's answers. Each question is worth 1, and one slip costs one mark."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..data import DataError
from ..display import Text, counted, listed, say
from ..practice import Feedback, Problem, Question
from ..practice.answers import is_blank, read_numbers
from .hand_ins import HandIn
from .matching import Script
from .notebook_answers import Code
from .sheets import Place

_TOO_ROUGH = 0.5
_WRONG = say("**Not right.**")
_LONGEST_SHOWN = 400


@dataclass(frozen=True)
class Mark:
    place: Place
    problem: Problem
    question: Question
    typed: str
    points: float
    remark: Text
    slip: str = ""  # that cost the points
    needs_a_look: bool = False

    @property
    def label(self) -> str:
        return "q{}_{}".format(*self.place)

    def overridden(self, points: float, comment: str) -> "Mark":
        remark = say("**Marked by your instructor.** #1", comment)
        slip = self.slip if points < 1 else ""
        return replace(self, points=points, remark=remark, slip=slip, needs_a_look=False)


def marks_of(script: Script) -> list[Mark]:
    given = script.hand_in or HandIn("", {})
    answers = {x: given.answers.get(x, given.otherwise) for x, _, _ in script.sheet.questions()}
    numbered = enumerate(script.sheet.problems, 1)
    return [mark for i, each in numbered for mark in _marked(i, each.afresh(), answers)]


def _marked(i: int, problem: Problem, answers: Mapping[Place, Any]) -> Iterator[Mark]:
    paid: set[str] = set()  # slips that have cost a mark
    for j, question in enumerate(problem.questions, 1):
        answer = answers[i, j]
        mark = Mark((i, j), problem, question, _shown(answer), 0, say("**No answer.**"))
        if isinstance(answer, Code):
            yield replace(mark, remark=say("**Code is not run.**"), needs_a_look=True)
            continue
        feedback, empty, unread = _checked(problem, question, answer)
        if feedback.verdict == "unread":
            yield replace(mark, remark=say("**This could not be read.**"), needs_a_look=True)
        elif feedback.verdict == "blank":
            yield mark
        else:
            yield _scored(mark, feedback, empty, unread, paid)
            paid.update(filter(problem.scheme.is_own_slip, feedback.slips))


def _scored(
    mark: Mark, feedback: Feedback, empty: list[int], unread: list[int], paid: set[str]
) -> Mark:
    question, verdict = mark.question, feedback.verdict
    is_sound, is_paid = feedback.correct or verdict == "follows", bool(paid & {*feedback.slips})
    if question.options and paid and not is_sound:
        is_paid = bool(paid & mark.problem.slips_behind_choice(question))
    sound = [is_sound] * np.size(question.answer)
    if not (is_sound or question.options):
        is_slip = any(map(mark.problem.scheme.is_own_slip, feedback.slips))
        sound = mark.problem.sound_entries(question, rounded=not is_slip)
    scores = np.where(sound, 1.0, 1 if is_paid else _TOO_ROUGH * (verdict == "digits"))
    is_whole = is_paid or all(sound)
    if feedback.correct:
        remark = feedback.text
    elif is_whole:
        remark = say("**Full credit:** this follows from your own earlier work.")
    elif verdict == "wrong" and not question.options:
        labels = question.entry_names
        wrong = listed([label for label, ok in zip(labels, sound, strict=True) if not ok])
        remark = say("**Partly right.** Look again at #1.", wrong) if any(sound) else _WRONG
    else:
        remark = feedback.text if verdict == "digits" else _WRONG + Text(feedback.text.spans[1:])
    if gaps := empty + unread:
        scores[gaps] = 0
        boxes = counted(len(gaps), "box was", "boxes were")
        remark = say("**Incomplete:** #1 empty or could not be read. The rest: #2", boxes, remark)
    slip = feedback.slips[0] if feedback.slips and not is_whole else ""
    points = round(float(scores.mean()), 2)
    return replace(mark, points=points, remark=remark, slip=slip, needs_a_look=bool(unread))


def _checked(
    problem: Problem, question: Question, answer: Any
) -> tuple[Feedback, list[int], list[int]]:
    """The feedback, and a list's empty and unread boxes, which are marked as if they were right."""
    if isinstance(answer, list) and (len(answer) == 1 or all(map(is_blank, answer))):
        answer = answer[0] if answer else None
    feedback = problem.check(question.key, answer)
    if feedback.attempted or not isinstance(answer, list):
        return feedback, [], []
    if len(answer) != np.size(question.answer) or len(answer) < 2:
        return replace(feedback, verdict="unread"), [], []
    empty = [i for i, box in enumerate(answer) if is_blank(box)]
    unread = [
        i for i, box in enumerate(answer) if i not in empty and not _is_read(question, i, box)
    ]
    filled = [question.answer[i] if i in empty + unread else box for i, box in enumerate(answer)]
    return problem.check(question.key, filled), empty, unread


def _is_read(question: Question, i: int, box: Any) -> bool:
    try:
        read_numbers(box, [question.answer[i]], brackets=question.takes_brackets)
    except DataError:
        return False
    return True


def _shown(answer: Any) -> str:
    if isinstance(answer, Code):
        text = answer.source
    elif isinstance(answer, list) and not all(map(is_blank, answer)):
        text = "; ".join("(empty)" if is_blank(item) else str(item) for item in answer)
    else:
        text = "" if isinstance(answer, list) or is_blank(answer) else str(answer)
    return text if len(text) <= _LONGEST_SHOWN else text[:_LONGEST_SHOWN] + "…"
