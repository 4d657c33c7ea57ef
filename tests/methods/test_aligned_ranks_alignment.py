import numpy as np
import pytest
from hypothesis import given, settings, strategies as st
from pytest import approx
from scipy import stats

from nptests import DataError, aligned_ranks
from nptests.methods.aligned_ranks_alignment import align

ROW = st.lists(st.integers(0, 12), min_size=3, max_size=3)
RECODINGS = {
    "tenths": lambda x: x / 10,
    "tenths by multiplying": lambda x: x * 0.1,
    "thirds": lambda x: x / 3,
    "sevenths below zero": lambda x: x / 7 - 100,
    "Fahrenheit": lambda x: x / 10 * 1.8 + 32,
    "a billion and thousandths": lambda x: 1e9 + x / 1000,
    "a billion and millionths": lambda x: 1e9 + x / 1e6,
    "a billion and thirds": lambda x: 1e9 + x / 3,
    "the largest whole numbers": lambda x: 9e15 + x,
    "changes from a baseline": lambda x: (120 + x / 10) - 120.3,
    "tiny": lambda x: x * 1e-300,
    "huge": lambda x: x * 1e300,
    "blocks of every size": lambda x: x / 100 + 10.0 ** (2 * np.arange(len(x)))[:, None],
    "thirds in blocks of every size": lambda x: x / 3 + 10.0 ** (2 * np.arange(len(x)))[:, None],
}


def true_ranks(whole):
    return stats.rankdata(whole.shape[1] * whole - whole.sum(axis=1, keepdims=True)).tolist()


@pytest.mark.parametrize("recode", RECODINGS.values(), ids=RECODINGS)
@settings(max_examples=40)
@given(rows=st.lists(ROW, min_size=2, max_size=7))
def test_round_off_neither_splits_nor_merges_a_tie(recode, rows):
    whole = np.array(rows)
    assert align(recode(whole)).ranking.ranks.tolist() == true_ranks(whole)


def test_typed_decimals():
    table = [[1.1, 1.2, 1.6], [2.1, 2.2, 2.6], [7.3, 7.1, 7.5], [0.3, 0.1, 0.5], [4.2, 4.6, 4.1]]
    result = aligned_ranks(table)
    assert (result.statistic, result.pvalue) == approx((2.233962264, 0.3272662785))
    assert result.steps["aligned"].value[2] == (0, -0.2, 0.2)


@pytest.mark.parametrize("small", [1e-9, 1e-9 / 3])
def test_a_coarse_block_does_not_merge_fine_values(small):
    table = np.array([[1e15, 1e15], [0, 2 * small], [0, 4 * small]])
    assert align(table).ranking.ranks.tolist() == [3.5, 3.5, 2, 5, 1, 6]


def test_crowded_values_do_not_chain_into_one_tie():
    x = np.random.default_rng(0).normal(size=(20_000, 3))
    assert len(align(1e12 + x).ranking.distinct) > 10_000


def test_values_at_the_limit_of_a_float_bring_a_note():
    result = aligned_ranks(1e15 + np.array([[0, 10, 25], [4, 31, 8]]) / 3)
    assert "last few digits" in result.notes[1]


def test_values_that_would_overflow_are_refused():
    with pytest.raises(DataError, match="too large"):
        aligned_ranks([[-1e308, 1e308], [0, 1]])
