import pytest

from tests.practice.topics.marking import check_can_be_marked, check_printed, odd_columns
from tests.practice.topics.pinning import fingerprint


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("friedman") == "77d9bb85918e"


def test_printed_figures_are_marked_right():
    check_printed("friedman", "pulse", "statistic", "10.57")


@odd_columns
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(data):
    check_can_be_marked("friedman", data)
