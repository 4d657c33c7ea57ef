"""Figures that books print, values from R, and exact p-values from an independent count."""

import pytest
from pytest import approx

from nptests import aligned_ranks, cochran_q, conover_blocks, datasets, durbin, friedman, page

load = datasets.load


@pytest.mark.parametrize(
    ("test", "name", "statistic", "p"),
    [
        (friedman, "square", 14.6086956522, 0.00558557099765),
        (friedman, "pulse", 10.5714285714, 0.00506341417176),
        (friedman, "dose", 1.12698412698, 0.951687493958),
        (aligned_ranks, "square", 13.4262295082, 0.00937046404655),
        (aligned_ranks, "pulse", 9.88203991131, 0.00714730471949),
        (aligned_ranks, "dose", 3.40667248285, 0.637553888758),
        (page, "square", 263, 0.72033613902),
        (page, "pulse", 85, 0.394634013067),
        (page, "dose", 685, 0.158435978241),
        (durbin, "weight", 7.4, 0.0601843238717),
        (cochran_q, "brand", 8.22222222222, 0.0163895537902),
    ],
)
def test_asymptotic(test, name, statistic, p):
    result = test(load(name))
    assert (result.statistic, result.pvalue) == approx((statistic, p), rel=1e-8)
    assert result.steps["statistic"].value == approx(statistic)


@pytest.mark.parametrize(
    ("test", "name", "p"),
    [
        (friedman, "pulse", 0.00272205075446),
        (friedman, "square", 0.00134692901235),
        (aligned_ranks, "pulse", 0.0011359739369),
        (durbin, "weight", 0.0277777777778),
        (page, "dose", 0.165438454719),
        (cochran_q, "brand", 0.0158512421887),
    ],
)
def test_exact_and_simulated(test, name, p):
    assert test(load(name), method="exact").pvalue == approx(p, rel=1e-9)
    simulated = test(load(name), method="montecarlo", rng=2).pvalue
    assert simulated == approx(p, abs=4 * (p / 9999) ** 0.5)
    assert simulated == test(load(name), method="montecarlo", rng=2).pvalue


@pytest.mark.parametrize(
    ("name", "pair", "t", "p"),
    [
        ("square", ("A", "E"), -1.49691039837, 0.150032325773),
        ("pulse", ("before", "after_5_min"), -0.5, 0.626117476225),
        ("dose", ("1mg", "6mg"), -0.962389693343, 0.341636004063),
    ],
)
def test_conover(name, pair, t, p):
    found = conover_blocks(load(name))[pair]
    assert (found.statistic, found.pvalue) == approx((t, p), rel=1e-8)


def test_friedman_as_printed():
    result = friedman(load("pulse"))
    assert result.steps["rank_sums"].value == (10, 21, 11)
    assert (round(result.statistic, 2), round(result.null.critical_value(), 2)) == (10.57, 5.99)
    assert result.effect_size == approx(12 * 74 / (7**2 * (3**3 - 3)))


def test_aligned_ranks_as_printed_with_the_tie_term():
    result = aligned_ranks(load("square"), subtract_tie_term=True)
    assert (round(result.statistic, 3), result.df, round(result.pvalue, 6)) == (13.454, 4, 0.009259)
    assert round(result.steps["uncorrected"].value, 3) == 13.426
    assert "twice" in result.notes[-1]


def test_durbin_as_printed_without_the_tie():
    result = durbin(load("weight"), correct_ties=False)
    assert (result.statistic, result.df, result.pvalue) == approx((6.9375, 3, 0.0739167660208))
    steps = durbin(load("weight")).steps
    assert (steps["design"].value, steps["uncorrected"].value) == ((4, 4, 3, 3, 2), approx(6.9375))
    assert steps["ranks"].value[1] == (1, 2.5, 2.5, None)


def test_page_is_exact_given_the_ties():
    result = page([[1, 1, 2], [1, 1, 2], [1, 2, 2], [2, 2, 2], [1, 1, 2]], method="exact")
    assert (result.statistic, result.pvalue) == approx((66, 0.01234567901))


def test_two_treatments_are_enough():
    result = friedman([[3, 5], [4, 9], [7, 6], [2, 8], [5, 7], [1, 4]])
    assert (result.statistic, result.pvalue) == approx((2.666666667, 0.1024704349))


def test_long_rows_come_in_any_order():
    values = [47, 3, 26, 18, 31, 5, 40, 14, 33, 13, 27, 44, 9, 22, 34]
    labels = {
        "groups": [f"t{j}" for j in "312312113232312"],
        "blocks": [f"s{i}" for i in "513241524235134"],
    }
    result = page(values, **labels, order=["t1", "t2", "t3"], method="exact")
    assert (result.statistic, result.pvalue) == approx((68, 0.006558641975))


def test_an_incomplete_block_is_left_out_and_named():
    result = friedman(
        [3, 5, 9, 14, 18, 22, 26, 27, 31, 34, 33, 40, 44, 47],
        groups=[f"t{j}" for j in "12313123123123"],
        blocks=[f"s{i}" for i in "11122333444555"],
    )
    assert (result.statistic, result.pvalue) == approx((6.5, 0.03877420783))
    assert "s2" in result.notes[0]
