import pytest

from nptests import datasets, practice
from tests.practice.topics.marking import (
    check_can_be_marked,
    check_printed,
    check_slip_is_named,
    odd_columns,
)
from tests.practice.topics.pinning import fingerprint


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("nemenyi") == "8e1189d8a213"


@pytest.mark.parametrize(
    ("name", "printed"),
    [("pulse", "1.253"), ("square", "2.490")],  # qtukey(0.95, k, Inf) * sqrt(k*(k+1)/(12*b))
)
def test_the_critical_difference_from_r_is_marked_right(name, printed):
    check_printed("nemenyi", name, "critical_difference", printed)


def test_the_row_of_the_table_is_that_of_qtukey():
    prompt = practice.problem("nemenyi", seed=1).question("critical_difference").prompt
    for k, q in enumerate(["2.772", "3.314", "3.633", "3.858", "4.030"], 2):
        assert f"{q} for {k} means" in prompt


@pytest.mark.parametrize(
    ("key", "answer", "slip"),
    [
        ("variance", "30*31/12", "N in place of k, as for independent groups"),
        ("variance", "2.396", "corrected for ties"),
        ("errors", "5.477", "the standard error for sums"),
        ("critical_difference", "3.522", "q* not divided by √2"),
        ("critical_difference", "2.345", "q* for k − 1 means"),
        ("critical_difference", "2.601", "q* for b means"),
    ],
)
def test_slips_worked_on_paper_are_named(key, answer, slip):
    problem = practice.problem("nemenyi", data=datasets.load("square"))
    check_slip_is_named(problem, key, answer, slip)


def test_the_critical_difference_for_rank_sums_is_named_after_a_right_standard_error():
    problem = practice.problem("nemenyi", data=datasets.load("square"))
    assert problem.check("errors", 0.9129).correct
    slip = "the critical difference for rank sums"
    check_slip_is_named(problem, "critical_difference", 14.94, slip)


@odd_columns
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(data):
    check_can_be_marked("nemenyi", data)
