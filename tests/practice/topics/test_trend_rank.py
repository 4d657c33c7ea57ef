import pytest

from tests.practice.topics.marking import check_can_be_marked, check_printed, odd_columns
from tests.practice.topics.pinning import fingerprint


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("trend_rank") == "7cb3c96a0183"


@pytest.mark.parametrize(
    ("name", "options", "key", "printed"),
    [
        ("lipoprotein", {}, "statistic", "16,430"),
        ("lipoprotein", {"correct_ties": False}, "pvalue", "0.0008175"),
    ],
)
def test_printed_figures_are_marked_right(name, options, key, printed):
    check_printed("trend_rank", name, key, printed, **options)


@odd_columns
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(data):
    check_can_be_marked("trend_rank", data)
