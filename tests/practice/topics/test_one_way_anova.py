import pytest

from nptests import datasets, practice
from tests.practice.topics.marking import check_can_be_marked, check_printed, odd_values
from tests.practice.topics.pinning import columns_or_summaries, fingerprint


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("one_way_anova", columns_or_summaries) == "72a7e5077b89"


@pytest.mark.parametrize(
    ("name", "options", "key", "printed"),
    [
        ("pulmonary", {}, "ss_between", "184.38"),
        ("pulmonary", {}, "mean_squares", "36.875 0.636"),
        ("pulmonary", {}, "statistic", "58.0"),
        ("lead", {}, "pvalue", "0.01249"),
    ],
)
def test_printed_figures_are_marked_right(name, options, key, printed):
    check_printed("one_way_anova", name, key, printed, **options)


def test_slips_worked_on_paper_are_named():
    pulmonary = practice.problem("one_way_anova", data=datasets.load("pulmonary"))
    assert pulmonary.check("grand_mean", 18.95 / 6).slips == ("means averaged with no weights",)
    assert "sums of squares" in pulmonary.check("statistic", "0.2777").slips[0]


@odd_values
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(data):
    check_can_be_marked("one_way_anova", data, groups=list("aabbccdd"))
