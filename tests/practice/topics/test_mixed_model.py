import re

import numpy as np
import pytest

from nptests import DataError, datasets, practice
from tests.practice.topics.marking import check_slip_is_named
from tests.practice.topics.pinning import fingerprint


def typists():
    """By lmerTest, the variances are 30.467 and 0.44102; group 3's mean residual is −7.7095."""
    keyboards = np.array(["Flat", "Soft", "Split"])[
        [0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 2, 0, 1, 2, 0, 1]
    ]
    return practice.problem(
        "mixed_model",
        data=[52, 50, 56, 61, 57, 64, 47, 48, 53, 66, 67, 58, 57, 64, 55, 51],
        fixed={"keyboard": keyboards, "hours": [1, 0, 3, 2, 1, 2, 0, 4, 2, 5, 1, 1, 3, 4, 2, 0]},
        groups=np.repeat([1, 2, 3, 4, 5, 6], [3, 3, 3, 2, 3, 2]),
    )


def pulse():
    """The variances are 89.45 and 41.63, and student 3's mean residual is 13.524."""
    return practice.problem("mixed_model", data=datasets.load("pulse"))


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("mixed_model") == "2963c6837a60"


@pytest.mark.parametrize(
    ("make", "key", "answer"),
    [
        (typists, "icc", "0.9857"),
        (typists, "mean", "58.85"),
        (typists, "contrast", "5.831"),
        (typists, "change", "1.990"),
        (typists, "pvalue", "1.1e-5"),
        (typists, "group_effects", "-7.6725"),
        (pulse, "group_effects", "11.71"),
    ],
)
def test_figures_from_paper_and_from_r_are_marked_right(make, key, answer):
    assert make().check(key, answer).verdict == "right"


@pytest.mark.parametrize(
    ("make", "key", "answer", "slip"),
    [
        (typists, "difference", -2.267, "the wrong row"),
        (typists, "difference", 0.4146, "the wrong column"),
        (typists, "mean", 3.564, "the intercept left out"),
        (typists, "contrast", 3.5639 - 2.2671, "the coefficients added"),
        (typists, "change", 0.6635, "one unit only"),
        (typists, "change", 5 * 0.6635, "counted from 0"),
        (typists, "pvalue", 5.7e-5, "the t test in row 3"),
        (typists, "pvalue", 0.0012, "the test of another term"),
        (pulse, "group_effects", 13.52, "no shrinkage"),
        (pulse, "group_effects", 0.6824 * 13.524, "the group's size left out"),
    ],
)
def test_slips_made_on_paper_are_named(make, key, answer, slip):
    check_slip_is_named(make(), key, answer, slip)


@pytest.mark.parametrize("seed", range(8))
def test_arithmetic_on_the_printed_output_is_right_to_every_digit(seed):
    problem = practice.problem("mixed_model", seed=seed, level="awkward")
    output = " ".join(problem.to_text().split())
    between, within = map(
        float, re.search(r"variance (\S+) between groups and (\S+)", output).groups()
    )
    second, third = map(float, re.findall(r"\w\[\w+\] (\S+)", output))
    n, residual = map(
        float, re.search(r"n = (\d), and a mean residual of (\S+)\. ", output).groups()
    )
    assert problem.check("icc", between / (between + within)).verdict == "right"
    assert problem.check("contrast", third - second).verdict == "right"
    kept = between / (between + within / n)
    assert problem.check("group_effects", kept * residual).verdict == "right"


def test_a_mixed_model_with_no_factor_is_refused():
    with pytest.raises(DataError, match="about a factor"):
        practice.problem("mixed_model", data=[1, 2, 5, 7, 3, 5], groups=[1, 1, 2, 2, 3, 3])
