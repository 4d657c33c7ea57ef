import pytest

from nptests import datasets, practice
from tests.practice.topics.pinning import columns_and_options, fingerprint


def alcohol():
    data = datasets.load("alcohol")
    return practice.problem("chi_square_trend", data=data["cases"], totals=data["total"])


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("chi_square_trend", columns_and_options) == "cf3a9954da64"


@pytest.mark.parametrize(("key", "answer"), [("statistic", "153.13"), ("pvalue", "3.6e-35")])
def test_figures_worked_on_paper_are_marked_right(key, answer):
    assert alcohol().check(key, answer).verdict == "right"


@pytest.mark.parametrize(
    ("key", "answer", "slip"),
    [
        ("mean_score", 2.5, "scores not weighted"),
        ("statistic", 12.37, "z in place of its square"),
        ("df", 3, "k − 1, as for any difference"),
    ],
)
def test_slips_made_on_paper_are_named(key, answer, slip):
    assert slip in alcohol().check(key, answer).slips
