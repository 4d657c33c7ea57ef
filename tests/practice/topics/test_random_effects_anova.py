import pytest

from nptests import Summaries, datasets, practice
from tests.practice.topics.marking import check_slip_is_named
from tests.practice.topics.pinning import fingerprint


def givens(problem):
    data = problem.data
    if isinstance(data, Summaries):
        data = {"means": data.means, "sds": data.sds, "sizes": data.sizes}
    return ([(name, column.tolist()) for name, column in data.items()],)


def dyestuff():
    """SSB = 56357.5 and SSW = 58830, in 6 groups of 5."""
    return practice.problem("random_effects_anova", data=datasets.load("dyestuff"))


def unequal():
    """SSB = 152.5 and SSW = 50, so n₀ = (10 − 38/10)/2 = 3.1."""
    return practice.problem("random_effects_anova", data=[[1, 3], [5, 7, 9], [8, 10, 12, 14, 16]])


def alike():
    """MSB = 1 and MSW = 13, in 2 groups of 2."""
    return practice.problem("random_effects_anova", data=[[1, 7], [3, 7]])


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("random_effects_anova", givens) == "5e999f0174bf"


@pytest.mark.parametrize(
    ("make", "key", "answer"),
    [
        (dyestuff, "mean_squares", "11271.5 2451.25"),
        (dyestuff, "pvalue", "0.0044"),
        (dyestuff, "variance_between", "1764"),
        (dyestuff, "icc", "0.418"),
        (unequal, "statistic", "10.675"),
        (unequal, "n0", "3.1"),
        (unequal, "variance_between", "22.29"),
        (alike, "variance_between", "0"),
    ],
)
def test_figures_from_paper_and_from_r_are_marked_right(make, key, answer):
    assert make().check(key, answer).verdict == "right"


@pytest.mark.parametrize(
    ("make", "key", "answer", "slip"),
    [
        (dyestuff, "mean_squares", [56357.5 / 6, 58830 / 24], "k in place of k − 1"),
        (dyestuff, "mean_squares", [56357.5 / 5, 58830 / 29], "N − 1 in place of N − k"),
        (dyestuff, "statistic", 2451.25 / 11271.5, "the ratio upside down"),
        (dyestuff, "pvalue", 0.9956, "the wrong tail"),
        (dyestuff, "variance_between", 11271.5 / 5, "MSW not taken away"),
        (dyestuff, "variance_between", 11271.5 - 2451.25, "not divided by n₀"),
        (dyestuff, "variance_between", (11271.5 - 2451.25) / 6, "k in place of n₀"),
        (dyestuff, "icc", 2451.25 / 4215.3, "the share within groups"),
        (dyestuff, "icc", 1764.05 / 2451.25, "a ratio in place of a share"),
        (dyestuff, "icc", "0.459", "standard deviations for variances"),
        (unequal, "n0", 10 / 3, "the mean size for n₀"),
        (alike, "variance_between", -6, "a negative variance kept"),
    ],
)
def test_slips_made_on_paper_are_named(make, key, answer, slip):
    check_slip_is_named(make(), key, answer, slip)


def test_a_share_that_follows_from_a_wrong_variance_is_told_so():
    problem = dyestuff()
    problem.check("variance_between", 1500)
    assert problem.check("icc", 1500 / (1500 + 2451.25)).verdict == "follows"
