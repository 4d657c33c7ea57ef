import pytest

from nptests import practice
from tests.practice.topics.marking import check_can_be_marked, check_printed, odd_columns
from tests.practice.topics.pinning import fingerprint


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("kruskal_wallis") == "24eebe261a5c"


def test_one_pinned_problem_in_full():
    data = practice.problem("kruskal_wallis", seed=1).data
    assert {name: values.tolist() for name, values in data.items()} == {
        "Cards": [53, 55, 51, 42, 57],
        "Notes": [44, 47, 40, 39, 36],
        "Quiz": [56, 68, 62, 59, 60],
    }


def test_printed_figures_are_marked_right():
    check_printed("kruskal_wallis", "ocular", "pvalue", "0.008085")


@odd_columns
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(data):
    check_can_be_marked("kruskal_wallis", data)
