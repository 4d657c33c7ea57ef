import pytest

from nptests import datasets, practice
from tests.practice.topics.marking import check_can_be_marked, check_printed, odd_columns
from tests.practice.topics.pinning import fingerprint


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("jonckheere_terpstra") == "873dedb2d154"


@pytest.mark.parametrize(
    ("name", "options", "key", "printed"),
    [
        ("braking", {}, "pair_counts", "2.5, 3, 2, 12, 8, 5"),
        ("heartbeat", {"count_ties": False}, "pvalue", "0.000873"),
    ],
)
def test_printed_figures_are_marked_right(name, options, key, printed):
    check_printed("jonckheere_terpstra", name, key, printed, **options)


def test_a_books_other_figure_is_explained():
    problem = practice.problem("jonckheere_terpstra", data=datasets.load("braking"))
    assert "tied pairs left out" in problem.check("statistic", "32").slips


@odd_columns
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(data):
    check_can_be_marked("jonckheere_terpstra", data)
