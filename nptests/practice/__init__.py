"""Endless problems that find the step where you went wrong, and the exercises of the lessons."""

from .exercises import check, exercise
from .problems import Problem, problem
from .questions import Feedback, Question
from .topics import LEVELS, topics

__all__ = ["LEVELS", "Feedback", "Problem", "Question", "check", "exercise", "problem", "topics"]
