import pytest

from tests.practice.topics.marking import check_can_be_marked, check_printed, odd_values
from tests.practice.topics.pinning import columns_or_summaries, fingerprint


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("pairwise_t", columns_or_summaries) == "01525ae96d71"


@pytest.mark.parametrize(
    ("name", "options", "key", "printed"),
    [
        ("lead", {"adjust": "none"}, "pvalues", "0.0087 0.0563 0.6191"),
        ("lead", {}, "adjusted", "0.026 0.169 1"),
        ("lead", {"adjust": "bh"}, "adjusted", "0.026 0.084 0.619"),
    ],
)
def test_printed_figures_are_marked_right(name, options, key, printed):
    check_printed("pairwise_t", name, key, printed, **options)


@odd_values
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(data):
    check_can_be_marked("pairwise_t", data, groups=list("aabbccdd"))
