import math

import pytest
from scipy import stats

from nptests import practice
from nptests.practice.brackets import LEVELS
from tests.practice.topics.marking import (
    check_can_be_marked,
    check_printed,
    check_slip_is_named,
    odd_columns,
)
from tests.practice.topics.pinning import columns_or_summaries, fingerprint

# Worked in R: the variances are 7.5, 73 and 2.5, A = 16, Λ = 0.39868 and F = 14.5498.
DATA = {"a": [12, 15, 11, 18, 14], "b": [20, 9, 31, 25, 15], "c": [22, 24, 23, 20, 21]}


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("welch_anova", columns_or_summaries) == "b726c4ec0891"


@pytest.mark.parametrize(
    ("key", "printed"), [("statistic", "9.5253"), ("df", "3 11.335"), ("pvalue", "0.001986")]
)
def test_the_figures_of_oneway_test_in_r_are_marked_right(key, printed):
    check_printed("welch_anova", "medicine", key, printed)


@pytest.mark.parametrize(
    ("key", "answer", "slip"),
    [
        ("variances", "6 58.4 2", "n in place of n − 1"),
        ("weights", "1.5 14.6 0.5", "the weights upside down"),
        ("weights", "1.826 0.5852 3.162", "standard deviation in place of variance"),
        ("weighted_mean", "18.67", "the variances pooled"),
        ("between", "32", "not divided by k − 1"),
        ("doubt", "0.3189", "n in place of n − 1 in Λ"),
        ("statistic", "16", "A not divided by B"),
        ("statistic", "3.1325", "the ordinary F"),
        ("df", "2 12", "the ordinary N − k"),
        ("pvalue", "0.00062", "the ordinary N − k"),
    ],
)
def test_slips_worked_on_paper_are_named(key, answer, slip):
    check_slip_is_named(practice.problem("welch_anova", data=DATA), key, answer, slip)


def test_after_right_weights_a_plain_mean_is_not_put_down_to_pooling():
    problem = practice.problem("welch_anova", data=DATA)
    assert problem.check("weights", "0.6667 0.06849 2").correct
    check_slip_is_named(problem, "weighted_mean", "18.67", "the ordinary grand mean")


@pytest.mark.parametrize("level", practice.LEVELS)
def test_either_row_of_a_printed_table_gives_the_same_bracket(level):
    for seed in range(20):
        result = practice.problem("welch_anova", seed=seed, level=level).solution
        rows = [whole(round(result.df[1], 9)) for whole in (math.floor, math.ceil)]
        high, low = stats.f.sf(result.statistic, 2, rows)
        assert not any(low < area < high for area in LEVELS)


@odd_columns
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(data):
    check_can_be_marked("welch_anova", data)
