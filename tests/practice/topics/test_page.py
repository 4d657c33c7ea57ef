import pytest

from nptests import datasets, practice
from tests.practice.topics.marking import check_can_be_marked, check_printed, odd_columns
from tests.practice.topics.pinning import fingerprint


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("page") == "df3a1ac571fc"


def test_printed_figures_are_marked_right():
    check_printed("page", "dose", "pvalue", "0.1584")


def test_a_books_other_figure_is_explained():
    problem = practice.problem("page", data=datasets.load("dose"))
    assert "the wrong tail" in problem.check("pvalue", "0.8416").slips


@odd_columns
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(data):
    check_can_be_marked("page", data)
