import numpy as np
import pytest
from hypothesis import given
from pytest import approx
from scipy import stats

from nptests import DataError, page
from tests.methods.block_tables import check_exact, every_sum, quick, ranks_of, tables
from tests.methods.references import check_asymptotic, check_exact_and_simulated


@pytest.mark.parametrize(
    ("name", "statistic", "p"),
    [("square", 263, 0.72033613902), ("pulse", 85, 0.394634013067), ("dose", 685, 0.158435978241)],
)
def test_asymptotic(name, statistic, p):
    check_asymptotic(page, name, statistic, p)


def test_exact_and_simulated():
    check_exact_and_simulated(page, "dose", 0.165438454719)


def test_is_exact_given_the_ties():
    result = page([[1, 1, 2], [1, 1, 2], [1, 2, 2], [2, 2, 2], [1, 1, 2]], method="exact")
    assert (result.statistic, result.pvalue) == approx((66, 0.01234567901))


def test_long_rows_come_in_any_order():
    values = [47, 3, 26, 18, 31, 5, 40, 14, 33, 13, 27, 44, 9, 22, 34]
    labels = {
        "groups": [f"t{j}" for j in "312312113232312"],
        "blocks": [f"s{i}" for i in "513241524235134"],
    }
    result = page(values, **labels, order=["t1", "t2", "t3"], method="exact")
    assert (result.statistic, result.pvalue) == approx((68, 0.006558641975))


@quick
@given(tables())
def test_the_exact_distribution_is_that_of_every_arrangement(table):
    listed = every_sum(ranks_of(table)) @ np.arange(1, table.shape[1] + 1)
    result = page(table, method="exact")
    check_exact(result, listed)
    assert (result.expected, result.variance) == approx((listed.mean(), listed.var()))
    falling = page(table, method="exact", alternative="decreasing")
    assert falling.pvalue == approx(np.mean(listed <= listed[0]))


def test_the_effect_size_is_the_blocks_mean_spearman_correlation():
    table = np.random.default_rng(0).normal(size=(6, 5))
    each = [stats.spearmanr(row, range(5)).statistic for row in table]
    assert page(table).effect_size == approx(np.mean(each))


def test_never_guesses_the_order():
    with pytest.raises(DataError, match="order of the treatments.*low"):
        page([1, 2, 3, 5], groups=["low", "high"] * 2, blocks=[1, 1, 2, 2])
