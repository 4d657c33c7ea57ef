"""Endless problems that find the step where you went wrong, and the exercises of the lessons."""

from .exercises import check, exercise
from .generators import LEVELS, topics
from .problems import Problem, problem
from .questions import Feedback, Question

__all__ = ["LEVELS", "Feedback", "Problem", "Question", "check", "exercise", "problem", "topics"]
