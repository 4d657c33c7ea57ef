import pytest

from nptests import datasets, practice
from tests.practice.topics.marking import (
    check_can_be_marked,
    check_printed,
    check_slip_is_named,
    odd_columns,
)
from tests.practice.topics.pinning import columns_or_summaries, fingerprint


def lead(**options):
    return practice.problem("dunnett", data=datasets.load("lead"), control="control", **options)


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    def givens(problem):
        result = problem.solution
        return *columns_or_summaries(problem), result.pairs.control, result.alternative

    assert fingerprint("dunnett", givens) == "732f6a8b3d41"


@pytest.mark.parametrize(
    ("alternative", "key", "printed"),
    [
        ("two-sided", "statistics", "-2.67899 -1.93346"),
        ("two-sided", "interval", "-13.86 -1.150"),
        ("less", "interval", "-1.987"),
    ],
)
def test_the_figures_of_multcomp_are_marked_right(alternative, key, printed):
    check_printed("dunnett", "lead", key, printed, control="control", alternative=alternative)


@pytest.mark.parametrize(
    ("alternative", "critical", "slip"),
    [
        ("two-sided", 1.970, "the one-sided critical value"),
        ("less", 2.269, "the two-sided critical value"),
        ("two-sided", 1.986, "the critical value of a single t test"),
        ("two-sided", 2.269 / 2**0.5, "t* divided by √2"),
    ],
)
def test_a_wrong_critical_value_is_named(alternative, critical, slip):
    problem = lead(alternative=alternative)
    check_slip_is_named(problem, "critical_difference", f"{critical * 2.802:.4g}", slip)


def test_the_wrong_end_of_a_one_sided_interval_is_named():
    check_slip_is_named(lead(alternative="less"), "interval", "-13.03", "the other end")


def test_a_large_difference_in_the_other_direction_is_no_evidence():
    data = {"control": [10, 11, 12], "far below": [0, 1, 2], "near": [11, 12, 13]}
    problem = practice.problem("dunnett", data=data, control="control", alternative="greater")
    assert "near and control" in problem.question("decision").prompt
    assert problem.check("decision", "do not reject").correct
    assert "near has a greater mean than control" in str(problem.question("meaning").answer_text())


@odd_columns
@pytest.mark.parametrize("alternative", ["two-sided", "greater", "less"])
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(data, alternative):
    check_can_be_marked("dunnett", data, control="b", alternative=alternative)
