import pytest

from nptests import datasets, practice
from tests.practice.topics.marking import check_can_be_marked, check_printed, odd_columns
from tests.practice.topics.pinning import fingerprint


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("durbin") == "f8779ae4f403"


@pytest.mark.parametrize(
    ("name", "options", "key", "printed"),
    [("weight", {}, "statistic", "37/5"), ("weight", {"correct_ties": False}, "pvalue", "0.07392")],
)
def test_printed_figures_are_marked_right(name, options, key, printed):
    check_printed("durbin", name, key, printed, **options)


def test_a_books_other_figure_is_explained():
    problem = practice.problem("durbin", data=datasets.load("weight"))
    assert "tie correction forgotten" in problem.check("statistic", "6.9375").slips


@odd_columns
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(data):
    check_can_be_marked("durbin", data)
