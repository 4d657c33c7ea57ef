import pytest

from tests.practice.topics.marking import check_can_be_marked, check_printed, odd_columns
from tests.practice.topics.pinning import fingerprint


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("aligned_ranks") == "fea2b055f014"


@pytest.mark.parametrize(
    ("name", "options", "key", "printed"),
    [
        ("square", {}, "statistic", "13.426"),
        ("square", {"subtract_tie_term": True}, "statistic", "13.454"),
    ],
)
def test_printed_figures_are_marked_right(name, options, key, printed):
    check_printed("aligned_ranks", name, key, printed, **options)


@odd_columns
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(data):
    check_can_be_marked("aligned_ranks", data)
