import pytest

from nptests import practice
from tests.practice.topics.marking import (
    check_can_be_marked,
    check_printed,
    check_slip_is_named,
    odd_values,
)
from tests.practice.topics.pinning import fingerprint

# On paper: the medians are 20 and 30, the mean distances 2 and 6, SSB = 40, SSW = 80 and F = 4.
DATA = {"a": [21, 18, 20, 24, 17], "b": [30, 41, 22, 26, 37]}


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("levene") == "c70e7015bebc"


@pytest.mark.parametrize(("key", "printed"), [("statistic", "1.2251"), ("pvalue", "0.3253")])
def test_the_figures_of_levene_test_in_r_are_marked_right(key, printed):
    check_printed("levene", "medicine", key, printed)


@pytest.mark.parametrize(
    ("key", "answer", "slip"),
    [
        ("centres", "20 31.2", "means in place of medians"),
        ("centres", "20 22", "the middle of the unsorted values"),
        ("distances", "1 -2 0 4 -3 0 11 -8 -4 7", "the signs kept"),
        ("distances", "1 4 0 16 9 0 121 64 16 49", "the distances squared"),
        ("means", "2.5 7.5", "totals divided by n − 1"),
        ("ss_within", "280", "mean distances not taken away"),
        ("statistic", "0.5", "sums of squares in place of mean squares"),
    ],
)
def test_slips_worked_on_paper_are_named(key, answer, slip):
    check_slip_is_named(practice.problem("levene", data=DATA), key, answer, slip)


def test_levenes_own_form_asks_for_means():
    problem = practice.problem("levene", data=DATA, center="mean")
    check_slip_is_named(problem, "centres", "20 30", "medians in place of means")
    assert problem.check("centres", "20 31.2").correct


@odd_values
@pytest.mark.parametrize("center", ["median", "mean"])
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(data, center):
    check_can_be_marked("levene", data, groups=list("aaaabbbb"), center=center)
