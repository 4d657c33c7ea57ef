import pytest

from nptests import datasets, practice
from tests.practice.topics.marking import check_can_be_marked, check_printed, odd_values
from tests.practice.topics.pinning import columns_or_summaries, fingerprint


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("tukey_hsd", columns_or_summaries) == "ec2d7db93778"


def test_printed_figures_are_marked_right():
    check_printed("tukey_hsd", "ocular", "pvalue", "0.002091")


def test_slips_worked_on_paper_are_named():
    lead = practice.problem("tukey_hsd", data=datasets.load("lead"))
    assert lead.check("q", 2.679).slips == ("t in place of q",)
    assert lead.check("pvalue", 0.0087).slips == ("no allowance for the other pairs",)


@odd_values
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(data):
    check_can_be_marked("tukey_hsd", data, groups=list("aabbccdd"))
