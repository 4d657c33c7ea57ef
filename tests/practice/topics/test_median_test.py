import pytest

from tests.practice.topics.marking import check_can_be_marked, check_printed, odd_columns
from tests.practice.topics.pinning import fingerprint


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("median_test") == "f5f5d623c6ba"


def test_printed_figures_are_marked_right():
    check_printed("median_test", "medicine", "df", "3", ties="ignore")


@odd_columns
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(data):
    check_can_be_marked("median_test", data)
