import pytest

from tests.practice.topics.marking import check_printed
from tests.practice.topics.pinning import fingerprint


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("cochran_q") == "1a80a9ca2239"


def test_printed_figures_are_marked_right():
    check_printed("cochran_q", "brand", "statistic", "8.2222")
