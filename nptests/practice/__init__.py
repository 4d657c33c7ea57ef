"""Endless problems that find the step where you went wrong, and the exercises of the lessons."""

from .exercise import check, exercise
from .exercise_kinds import choice, from_problem, numeric, right, wrong
from .problem import Problem, problem
from .questions import Feedback, Question
from .topic import LEVELS
from .topics import topics

__all__ = [
    "LEVELS",
    "Feedback",
    "Problem",
    "Question",
    "check",
    "choice",
    "exercise",
    "from_problem",
    "numeric",
    "problem",
    "right",
    "topics",
    "wrong",
]
