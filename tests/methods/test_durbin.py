import numpy as np
import pytest
from hypothesis import given
from pytest import approx

from nptests import DataError, datasets, durbin
from tests.methods.block_tables import check_exact, every_spread, incomplete_tables, quick, ranks_of
from tests.methods.references import check_asymptotic, check_exact_and_simulated

load = datasets.load


def test_asymptotic():
    check_asymptotic(durbin, "weight", 7.4, 0.0601843238717)


def test_exact_and_simulated():
    check_exact_and_simulated(durbin, "weight", 0.0277777777778)


def test_weight_as_printed_without_the_tie():
    result = durbin(load("weight"), correct_ties=False)
    assert (result.statistic, result.df, result.pvalue) == approx((6.9375, 3, 0.0739167660208))
    steps = durbin(load("weight")).steps
    assert (steps["design"].value, steps["uncorrected"].value) == ((4, 4, 3, 3, 2), approx(6.9375))
    assert steps["ranks"].value[1] == (1, 2.5, 2.5, None)


@quick
@given(incomplete_tables())
def test_the_exact_distribution_is_that_of_every_arrangement(table):
    check_exact(durbin(table, method="exact"), every_spread(ranks_of(table)))


@pytest.mark.parametrize(
    ("grid", "words"),
    [
        ([[1, 1, 0], [1, 1, 1], [0, 1, 1]], "block 2 holds 3 and block 1 holds 2"),
        (np.eye(3), "two or more treatments, but each holds 1"),
        ([[1, 1, 0], [1, 0, 1]], "A is in 2 and B is in 1"),
        ([[1, 1, 0, 0], [0, 0, 1, 1]], "A and B meet in 1 block, while A and C meet in 0 blocks"),
    ],
)
def test_says_what_is_out_of_balance(grid, words):
    table = np.where(grid, np.arange(np.size(grid)).reshape(np.shape(grid)), np.nan)
    with pytest.raises(DataError, match=words):
        durbin(dict(zip("ABCD", table.T, strict=False)))
