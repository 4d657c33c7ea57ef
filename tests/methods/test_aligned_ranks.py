import pytest
from hypothesis import given
from scipy import stats

from nptests import DataError, aligned_ranks, datasets
from tests.methods.block_tables import check_exact, every_spread, quick, tables
from tests.methods.references import check_asymptotic, check_exact_and_simulated

load = datasets.load


@pytest.mark.parametrize(
    ("name", "statistic", "p"),
    [
        ("square", 13.4262295082, 0.00937046404655),
        ("pulse", 9.88203991131, 0.00714730471949),
        ("dose", 3.40667248285, 0.637553888758),
    ],
)
def test_asymptotic(name, statistic, p):
    check_asymptotic(aligned_ranks, name, statistic, p)


def test_exact_and_simulated():
    check_exact_and_simulated(aligned_ranks, "pulse", 0.0011359739369)


def test_square_as_printed_with_the_tie_term():
    result = aligned_ranks(load("square"), subtract_tie_term=True)
    assert (round(result.statistic, 3), result.df, round(result.pvalue, 6)) == (13.454, 4, 0.009259)
    assert round(result.steps["uncorrected"].value, 3) == 13.426
    assert "twice" in result.notes[-1]


@quick
@given(tables())
def test_the_exact_distribution_is_that_of_every_arrangement(table):
    aligned = table.shape[1] * table - table.sum(axis=1, keepdims=True)
    ranks = stats.rankdata(aligned).reshape(table.shape)
    check_exact(aligned_ranks(table, method="exact"), every_spread(ranks))


def test_a_tie_term_that_leaves_no_variation_is_refused():
    with pytest.raises(DataError, match="Drop subtract_tie_term"):
        aligned_ranks([[0, 0]] * 30 + [[0, 1]], subtract_tie_term=True)
