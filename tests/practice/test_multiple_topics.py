"""The topics on many tests and on a trend in proportions: pinned data, figures and slips."""

import numpy as np
import pytest

from nptests import DataError, datasets, practice
from tests.practice.pinning import fingerprint

TEN = [0.001, 0.009, 0.012, 0.03, 0.08, 0.15, 0.27, 0.41, 0.68, 0.72]


def givens(problem):
    data = [(name, column.tolist()) for name, column in problem.data.items()]
    options = [getattr(problem.solution, name, None) for name in ("m", "lam")]
    return data, problem.solution.title, options


# Courses refer to problems by their seeds. If this fails, undo the change; never these values.
PINNED = {
    "adjust_pvalues": "06621bf27813",
    "qvalues": "c4e8f17e04c0",
    "chi_square_trend": "cf3a9954da64",
}


@pytest.mark.parametrize("topic", PINNED)
def test_pinned_seeds_give_pinned_problems(topic):
    assert fingerprint(topic, givens) == PINNED[topic]


def snp(**options):
    return practice.problem("adjust_pvalues", data=datasets.load("snp"), m=50, **options)


def alcohol():
    data = datasets.load("alcohol")
    return practice.problem("chi_square_trend", data=data["cases"], totals=data["total"])


def ten(**options):
    return practice.problem("qvalues", data=TEN, **options)


@pytest.mark.parametrize(
    ("make", "key", "answer"),
    [
        (snp, "adjusted", ".0035 .158 .158 .158 .158 .158 .186 .2125 .233 .24"),
        (snp, "adjusted", ".0035 .16 .16 .16 .16 .16 .19 .21 .23 .24"),
        (lambda: snp(alpha=0.2), "cutoff", 7),
        (lambda: snp(method="bonferroni"), "adjusted", ".0035 .55 .85 .85 .9 .95 1 1 1 1"),
        (alcohol, "statistic", "153.13"),
        (alcohol, "pvalue", "3.6e-35"),
        (ten, "pi0", "2/5"),
        (ten, "qvalues", ".004 .016 .016 .03"),
    ],
)
def test_figures_worked_on_paper_are_marked_right(make, key, answer):
    assert make().check(key, answer).verdict == "right"


@pytest.mark.parametrize(
    ("make", "key", "answer", "slip"),
    [
        (lambda: snp(alpha=0.2), "cutoff", 1, "stopped at the first row above its limit"),
        (lambda: snp(alpha=0.2), "cutoff", 4, "each row judged alone"),
        (snp, "thresholds", np.arange(1, 11) * 0.005, "only the p-values given counted"),
        (
            snp,
            "adjusted",
            ".0035 .275 .283 .2125 .18 .158 .186 .2125 .233 .24",
            "running minimum forgotten",
        ),
        (ten, "pi0", 0.2, "not divided by 1 − λ"),
        (lambda: ten(lam=0.4), "pi0", 0.75, "λ in place of 1 − λ"),
        (ten, "qvalues", ".01 .04 .04 .075", "π₀ left out"),
        (alcohol, "mean_score", 2.5, "scores not weighted"),
        (alcohol, "statistic", 12.37, "z in place of its square"),
        (alcohol, "df", 3, "k − 1, as for any difference"),
    ],
)
def test_slips_made_on_paper_are_named(make, key, answer, slip):
    assert slip in make().check(key, answer).slips


@pytest.mark.parametrize("level", practice.LEVELS)
def test_drawn_lists_leave_the_method_something_to_do(level):
    for seed in range(30):
        unadjusted = practice.problem("adjust_pvalues", seed=seed, level=level).solution.pvalues
        assert np.sum(unadjusted <= 0.05) >= 2
        q = practice.problem("qvalues", seed=seed, level=level).question("qvalues").answer
        assert q[0] < q[-1]


def test_q_values_that_follow_from_a_wrong_share_are_told_so():
    problem = ten()
    problem.check("pi0", 0.3)
    assert problem.check("qvalues", ".003 .012 .012 .0225").verdict == "follows"


@pytest.mark.parametrize("p", [[0.3], [0, 0, 0, 0, 1], [0.01, None, 0.9, 0.02], [0.9] * 6, TEN])
@pytest.mark.parametrize("method", ["bh", "by", "holm", "bonferroni", None])
def test_odd_lists_of_ones_own_can_be_marked(p, method):
    topic, options = ("adjust_pvalues", {"method": method}) if method else ("qvalues", {})
    problem = practice.problem(topic, data=p, **options)
    for question in problem.questions:
        assert problem.check(question.key, question.answer).verdict == "right"
        if not question.options:
            for wild in (0, -1, 1e300):  # later questions follow through from these
                problem.check(question.key, np.full(np.shape(question.answer), wild))
            assert not problem.check(question.key, np.add(question.answer, 1) * -3).correct


@pytest.mark.parametrize(
    ("p", "method", "words"), [(TEN, "none", "nothing to work out"), (TEN * 11, "bh", "at most")]
)
def test_what_is_no_work_by_hand_is_refused(p, method, words):
    with pytest.raises(DataError, match=words):
        practice.problem("adjust_pvalues", data=p, method=method)
