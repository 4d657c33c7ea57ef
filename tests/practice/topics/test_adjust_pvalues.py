import numpy as np
import pytest

from nptests import DataError, datasets, practice
from tests.practice.topics.marking import TEN, check_can_be_marked, odd_pvalues
from tests.practice.topics.pinning import columns_and_options, fingerprint


def snp(**options):
    return practice.problem("adjust_pvalues", data=datasets.load("snp"), m=50, **options)


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("adjust_pvalues", columns_and_options) == "06621bf27813"


@pytest.mark.parametrize(
    ("make", "key", "answer"),
    [
        (snp, "adjusted", ".0035 .158 .158 .158 .158 .158 .186 .2125 .233 .24"),
        (snp, "adjusted", ".0035 .16 .16 .16 .16 .16 .19 .21 .23 .24"),
        (lambda: snp(alpha=0.2), "cutoff", 7),
        (lambda: snp(method="bonferroni"), "adjusted", ".0035 .55 .85 .85 .9 .95 1 1 1 1"),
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
    ],
)
def test_slips_made_on_paper_are_named(make, key, answer, slip):
    assert slip in make().check(key, answer).slips


@pytest.mark.parametrize("level", practice.LEVELS)
def test_drawn_lists_leave_the_method_something_to_do(level):
    for seed in range(30):
        unadjusted = practice.problem("adjust_pvalues", seed=seed, level=level).solution.pvalues
        assert np.sum(unadjusted <= 0.05) >= 2


@odd_pvalues
@pytest.mark.parametrize("method", ["bh", "by", "holm", "bonferroni"])
def test_odd_lists_of_ones_own_can_be_marked(p, method):
    check_can_be_marked("adjust_pvalues", p, method=method)


@pytest.mark.parametrize(
    ("p", "method", "words"), [(TEN, "none", "nothing to work out"), (TEN * 11, "bh", "at most")]
)
def test_what_is_no_work_by_hand_is_refused(p, method, words):
    with pytest.raises(DataError, match=words):
        practice.problem("adjust_pvalues", data=p, method=method)
