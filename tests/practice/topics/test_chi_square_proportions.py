import pytest

from nptests import datasets, practice
from tests.practice.topics.marking import check_can_be_marked, check_slip_is_named
from tests.practice.topics.pinning import columns_and_options, fingerprint


def alcohol():
    data = datasets.load("alcohol")
    return practice.problem("chi_square_proportions", data=data["cases"], totals=data["total"])


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("chi_square_proportions", columns_and_options) == "138cda6dfe17"


@pytest.mark.parametrize(
    ("key", "answer"),
    [
        ("expected", "85.13 72.82 28.31 13.74"),
        ("contributions", "46.56 0.08206 22.89 89.43"),
        ("statistic", "158.95"),
        ("df", "3"),
    ],
)
def test_figures_from_chisq_test_in_r_are_marked_right(key, answer):
    assert alcohol().check(key, answer).verdict == "right"


@pytest.mark.parametrize(
    ("key", "answer", "slip"),
    [
        ("expected", "50 50 50 50", "the successes shared out equally"),
        ("statistic", 126.35, "the share of failures left out"),  # R's terms for the cases alone
        ("df", 1, "1 df, as for a trend"),
    ],
)
def test_slips_made_on_paper_are_named(key, answer, slip):
    check_slip_is_named(alcohol(), key, answer, slip)


@pytest.mark.parametrize(
    ("successes", "totals"),
    [([0, 5], [5, 5]), ([2, 4, 6], [4, 8, 12]), ([1, 0, 3], [4, 0, 9]), ([1, 9], [10**9] * 2)],
)
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(successes, totals):
    check_can_be_marked("chi_square_proportions", successes, totals=totals)
