import numpy as np
import pytest
from hypothesis import given
from pytest import approx
from scipy import stats

from nptests import datasets, durbin, friedman
from tests.methods.block_tables import check_exact, every_spread, quick, ranks_of, tables
from tests.methods.references import check_asymptotic, check_exact_and_simulated

load = datasets.load


@pytest.mark.parametrize(
    ("name", "statistic", "p"),
    [
        ("square", 14.6086956522, 0.00558557099765),
        ("pulse", 10.5714285714, 0.00506341417176),
        ("dose", 1.12698412698, 0.951687493958),
    ],
)
def test_asymptotic(name, statistic, p):
    check_asymptotic(friedman, name, statistic, p)


@pytest.mark.parametrize(("name", "p"), [("pulse", 0.00272205075446), ("square", 0.00134692901235)])
def test_exact_and_simulated(name, p):
    check_exact_and_simulated(friedman, name, p)


def test_pulse_as_printed():
    result = friedman(load("pulse"))
    assert result.steps["rank_sums"].value == (10, 21, 11)
    assert (round(result.statistic, 2), round(result.null.critical_value(), 2)) == (10.57, 5.99)
    assert result.effect_size == approx(12 * 74 / (7**2 * (3**3 - 3)))


def test_two_treatments_are_enough():
    result = friedman([[3, 5], [4, 9], [7, 6], [2, 8], [5, 7], [1, 4]])
    assert (result.statistic, result.pvalue) == approx((2.666666667, 0.1024704349))


def test_an_incomplete_block_is_left_out_and_named():
    result = friedman(
        [3, 5, 9, 14, 18, 22, 26, 27, 31, 34, 33, 40, 44, 47],
        groups=[f"t{j}" for j in "12313123123123"],
        blocks=[f"s{i}" for i in "11122333444555"],
    )
    assert (result.statistic, result.pvalue) == approx((6.5, 0.03877420783))
    assert "s2" in result.notes[0]


@quick
@given(tables())
def test_the_exact_distribution_is_that_of_every_arrangement(table):
    check_exact(friedman(table, method="exact"), every_spread(ranks_of(table)))


@quick
@given(tables([(5, 3), (3, 9), (2, 20)], top=6))
def test_agrees_with_scipy_and_with_durbin(table):
    peer = stats.friedmanchisquare(*table.T)
    for result in (friedman(table), durbin(table)):
        assert (result.statistic, result.pvalue) == approx(tuple(peer), abs=1e-9)


def test_a_large_table_agrees_with_scipy():
    table = np.random.default_rng(0).integers(0, 9, size=(30_001, 5))
    result = friedman(table)
    assert result.statistic == approx(stats.friedmanchisquare(*table.T).statistic)
    assert result.steps["tie_correction"].value == approx(
        1 - result.steps["ties"].value / (30_001 * 120)
    )


def test_values_parted_by_round_off_bring_a_note():
    assert "round-off" in friedman([[1, 2, 3], [0.3, 0.1 + 0.2, 1]]).notes[1]
    assert "round-off" not in str(friedman([[0, 0.3], [0.1 + 0.2, 1]]).notes)
