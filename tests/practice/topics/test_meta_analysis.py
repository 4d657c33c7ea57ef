import numpy as np
import pytest

from nptests import log_odds_ratios, practice
from tests.practice.topics.marking import check_slip_is_named
from tests.practice.topics.pinning import fingerprint


def tutoring(**options):
    """The weights are 2, 1 and ½, so Q = 117/7 and C = 2."""
    return practice.problem("meta_analysis", data=[1, 4, 7], variances=[0.5, 1, 2], **options)


def agreeing():
    """Q = 2/3 and C = 2."""
    return practice.problem("meta_analysis", data=[1, 1, 2], variances=[1, 1, 1])


def trials():
    totals = [100, 60, 50]
    ratios = log_odds_ratios([10, 12, 5], totals, [25, 15, 20], totals)
    return practice.problem("meta_analysis", data=ratios)


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("meta_analysis") == "057f891cb779"


@pytest.mark.parametrize(
    ("make", "key", "answer"),
    [
        (tutoring, "fixed_estimate", "19/7"),
        (tutoring, "q", "117/7"),
        (tutoring, "tau2", "103/14"),
        (tutoring, "se", "1.681"),
        (tutoring, "interval", "0.5319 7.122"),
        (tutoring, "pvalue", "0.023"),
        (lambda: tutoring(model="fixed"), "estimate", "19/7"),
        (lambda: tutoring(model="reml"), "estimate", "3.834"),
        (agreeing, "tau2", "0"),
        (trials, "log_odds_ratios", "-1.0986 -0.2877 -1.7918"),
        (trials, "variances", "0.1644 0.1931 0.3056"),
        (trials, "estimate", "-1.012"),
    ],
)
def test_figures_from_paper_and_from_r_are_marked_right(make, key, answer):
    assert make().check(key, answer).verdict == "right"


@pytest.mark.parametrize(
    ("make", "key", "answer", "slip"),
    [
        (tutoring, "weights", [1.414, 1, 0.7071], "weighted by 1/SE"),
        (tutoring, "fixed_estimate", 18.5 / 3.5, "weighted by the variance"),
        (tutoring, "fixed_estimate", 4, "the plain mean"),
        (tutoring, "q", (12**2 + 9**2 + 30**2) / 49, "the squares not weighted"),
        (tutoring, "tau2", (117 / 7 - 3) / 2, "k in place of k − 1"),
        (tutoring, "tau2", (117 / 7 - 2) / 3.5, "the total weight in place of C"),
        (tutoring, "estimate", 19 / 7, "the fixed-effect weights kept"),
        (tutoring, "se", 1.6812**2, "a variance for a standard error"),
        (tutoring, "pvalue", 0.0114, "one tail for two"),
        (agreeing, "tau2", -2 / 3, "a negative variance kept"),
        (trials, "log_odds_ratios", np.log([10 / 25, 12 / 15, 5 / 20]), "risks for odds"),
        (trials, "log_odds_ratios", np.log10([1 / 3, 3 / 4, 1 / 6]), "logs to base 10"),
        (trials, "log_odds_ratios", np.log([3, 4 / 3, 6]), "the arms swapped"),
        (trials, "variances", [0.16, 11 / 60, 0.29], "totals in place of others"),
    ],
)
def test_slips_made_on_paper_are_named(make, key, answer, slip):
    check_slip_is_named(make(), key, answer, slip)


def test_plain_studies_disagree_so_that_the_weights_change():
    for seed in range(30):
        assert practice.problem("meta_analysis", seed=seed).solution.tau2 > 0
