import pytest

from tests.practice.topics.marking import check_can_be_marked, check_printed, odd_columns
from tests.practice.topics.pinning import fingerprint


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("conover") == "e863a164e061"


def test_printed_figures_are_marked_right():
    check_printed("conover", "ocular", "overall", "11.8041", adjust="holm")


@odd_columns
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(data):
    check_can_be_marked("conover", data)
