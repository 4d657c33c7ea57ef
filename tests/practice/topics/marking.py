"""Checks of how a topic marks answers, and odd data that a student might bring."""

import numpy as np
import pytest

from nptests import datasets, practice

TEN = [0.001, 0.009, 0.012, 0.03, 0.08, 0.15, 0.27, 0.41, 0.68, 0.72]
SCALES = [1, 1e-7, 1e9]
COLUMNS = [
    {"a": [1, 5, 2], "b": [3, 4, 7]},
    {"a": [1, 2, 3], "b": [2, 3, 1], "c": [3, 1, 2]},
    {"a": [0, 0, 1, 0], "b": [0, 1, 1, 2], "c": [2, 1, 1, 1]},
]
VALUES = [[1, 5, 2, 3, 4, 7, 9, 9], [1, 3, 3, 1, 0, 4, 2, 2]]

odd_columns = pytest.mark.parametrize(
    "data",
    [
        {name: np.multiply(values, scale) for name, values in columns.items()}
        for columns in COLUMNS
        for scale in SCALES
    ],
)
odd_values = pytest.mark.parametrize(
    "data", [np.multiply(values, scale) for values in VALUES for scale in SCALES]
)
odd_pvalues = pytest.mark.parametrize(
    "p", [[0.3], [0, 0, 0, 0, 1], [0.01, None, 0.9, 0.02], [0.9] * 6, TEN]
)


def check_can_be_marked(topic, data, **options):
    problem = practice.problem(topic, data=data, **options)
    for question in problem.questions:
        assert problem.check(question.key, question.answer).verdict == "right"
        if not question.options:
            for wild in (0, -1, 1e300):  # later questions follow through from these
                problem.check(question.key, np.full(np.shape(question.answer), wild))
            assert not problem.check(question.key, np.add(question.answer, 1) * -3).correct


def check_printed(topic, name, key, printed, **options):
    problem = practice.problem(topic, data=datasets.load(name), **options)
    assert problem.check(key, printed).verdict == "right"
    assert all(problem.check(each.key, each.answer).correct for each in problem.questions)


def check_slip_is_named(problem, key, answer, slip):
    feedback = problem.check(key, answer)
    assert not feedback.correct
    assert slip in feedback.slips
