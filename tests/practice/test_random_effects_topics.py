"""The topics on random effects: pinned data, and answers and slips worked out elsewhere."""

import re

import numpy as np
import pytest

from nptests import DataError, Summaries, datasets, log_odds_ratios, practice
from tests.practice.pinning import fingerprint


def givens(problem):
    data = problem.data
    if isinstance(data, Summaries):
        data = {"means": data.means, "sds": data.sds, "sizes": data.sizes}
    return ([(name, column.tolist()) for name, column in data.items()],)


# Courses refer to problems by their seeds. If this fails, undo the change; never these values.
PINNED = {
    "random_effects_anova": "5e999f0174bf",
    "meta_analysis": "057f891cb779",
    "mixed_model": "2963c6837a60",
}


@pytest.mark.parametrize("topic", PINNED)
def test_pinned_seeds_give_pinned_problems(topic):
    assert fingerprint(topic, givens) == PINNED[topic]


def dyestuff():
    """SSB = 56357.5 and SSW = 58830, in 6 groups of 5."""
    return practice.problem("random_effects_anova", data=datasets.load("dyestuff"))


def unequal():
    """SSB = 152.5 and SSW = 50, so n₀ = (10 − 38/10)/2 = 3.1."""
    return practice.problem("random_effects_anova", data=[[1, 3], [5, 7, 9], [8, 10, 12, 14, 16]])


def alike():
    """MSB = 1 and MSW = 13, in 2 groups of 2."""
    return practice.problem("random_effects_anova", data=[[1, 7], [3, 7]])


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
        (dyestuff, "mean_squares", [56357.5 / 6, 58830 / 24], "k in place of k − 1"),
        (dyestuff, "mean_squares", [56357.5 / 5, 58830 / 29], "N − 1 in place of N − k"),
        (dyestuff, "statistic", 2451.25 / 11271.5, "F upside down"),
        (dyestuff, "pvalue", 0.9956, "the wrong tail"),
        (dyestuff, "variance_between", 11271.5 / 5, "MSW not taken away"),
        (dyestuff, "variance_between", 11271.5 - 2451.25, "not divided by n₀"),
        (dyestuff, "variance_between", (11271.5 - 2451.25) / 6, "k in place of n₀"),
        (dyestuff, "icc", 2451.25 / 4215.3, "the share within groups"),
        (dyestuff, "icc", 1764.05 / 2451.25, "a ratio in place of a share"),
        (dyestuff, "icc", "0.459", "standard deviations for variances"),
        (unequal, "n0", 10 / 3, "the mean size for n₀"),
        (alike, "variance_between", -6, "a negative variance kept"),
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
        (typists, "difference", -2.267, "the wrong row"),
        (typists, "difference", 0.4146, "the wrong column"),
        (typists, "mean", 3.564, "the intercept left out"),
        (typists, "contrast", 3.5639 - 2.2671, "the coefficients added"),
        (typists, "change", 0.6635, "one unit only"),
        (typists, "change", 5 * 0.66345, "counted from 0"),
        (typists, "pvalue", 5.7e-5, "the t test in row 3"),
        (typists, "pvalue", 0.0012, "the test of another term"),
        (pulse, "group_effects", 13.52, "no shrinkage"),
        (pulse, "group_effects", 0.6824 * 13.524, "the group's size left out"),
    ],
)
def test_slips_made_on_paper_are_named(make, key, answer, slip):
    feedback = make().check(key, answer)
    assert not feedback.correct
    assert slip in feedback.slips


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


def test_a_share_that_follows_from_a_wrong_variance_is_told_so():
    problem = dyestuff()
    problem.check("variance_between", 1500)
    assert problem.check("icc", 1500 / (1500 + 2451.25)).verdict == "follows"


def test_plain_studies_disagree_so_that_the_weights_change():
    for seed in range(30):
        assert practice.problem("meta_analysis", seed=seed).solution.tau2 > 0


def test_a_mixed_model_with_no_factor_is_refused():
    with pytest.raises(DataError, match="about a factor"):
        practice.problem("mixed_model", data=[1, 2, 5, 7, 3, 5], groups=[1, 1, 2, 2, 3, 3])
