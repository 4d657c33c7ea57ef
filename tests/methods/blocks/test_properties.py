"""Exact distributions against enumeration, and the identities between the tests."""

from itertools import combinations, permutations, product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy import stats

from nptests import aligned_ranks, cochran_q, conover_blocks, durbin, friedman, page


@st.composite
def tables(draw, shapes=((2, 4), (3, 3), (4, 3), (6, 2)), top=3):
    b, k = draw(st.sampled_from(shapes))
    row = st.lists(st.integers(0, top), min_size=k, max_size=k)
    rows = st.lists(row, min_size=b, max_size=b).filter(lambda x: np.ptp(x, axis=1).any())
    return np.array(draw(rows), float)


@st.composite
def incomplete_tables(draw):
    k, h = draw(st.sampled_from([(3, 2), (4, 2), (4, 3)]))
    places = np.array(list(combinations(range(k), h)))
    table = np.full((len(places), k), np.nan)
    np.put_along_axis(table, places, draw(tables([places.shape])), axis=1)
    return table


def ranks_of(table):
    return stats.rankdata(table, axis=1, nan_policy="omit")


def every_sum(scores):
    """The column sums of every arrangement within the rows; the observed comes first."""
    present = ~np.isnan(scores)
    rows = (permutations(row[mask]) for row, mask in zip(scores, present, strict=True))
    cells = np.array([sum(arrangement, ()) for arrangement in product(*rows)])
    return cells @ np.eye(scores.shape[1])[np.nonzero(present)[1]]


def every_spread(scores):
    """Each χ² statistic is its sums' spread, scaled to have the mean k − 1."""
    sums = every_sum(scores)
    spread = np.sum((sums - sums.mean(axis=0)) ** 2, axis=1)
    return spread * (scores.shape[1] - 1) / spread.mean()


def check_exact(result, listed):
    _, first, counts = np.unique(listed.round(7), return_index=True, return_counts=True)
    assert result.statistic == approx(listed[0])
    assert result.null.values == approx(listed[first])
    assert result.null.probabilities == approx(counts / len(listed))
    assert result.pvalue == approx(np.mean(listed >= listed[0] - 1e-9))
    assert (-1 if result.df is None else 0) <= result.effect_size <= 1


quick = settings(max_examples=40)


@quick
@given(tables())
def test_exact_friedman(table):
    check_exact(friedman(table, method="exact"), every_spread(ranks_of(table)))


@quick
@given(incomplete_tables())
def test_exact_durbin(table):
    check_exact(durbin(table, method="exact"), every_spread(ranks_of(table)))


@quick
@given(tables())
def test_exact_aligned_ranks(table):
    aligned = table.shape[1] * table - table.sum(axis=1, keepdims=True)
    ranks = stats.rankdata(aligned).reshape(table.shape)
    check_exact(aligned_ranks(table, method="exact"), every_spread(ranks))


@quick
@given(tables(top=1))
def test_exact_cochran(table):
    check_exact(cochran_q(table, method="exact"), every_spread(table))


@quick
@given(tables())
def test_exact_page(table):
    listed = every_sum(ranks_of(table)) @ np.arange(1, table.shape[1] + 1)
    result = page(table, method="exact")
    check_exact(result, listed)
    assert (result.expected, result.variance) == approx((listed.mean(), listed.var()))
    falling = page(table, method="exact", alternative="decreasing")
    assert falling.pvalue == approx(np.mean(listed <= listed[0]))


@quick
@given(tables([(5, 3), (3, 9), (2, 20)], top=6))
def test_friedman_agrees_with_scipy_and_with_durbin(table):
    peer = stats.friedmanchisquare(*table.T)
    for result in (friedman(table), durbin(table)):
        assert (result.statistic, result.pvalue) == approx(tuple(peer), abs=1e-9)


@quick
@given(tables(top=1))
def test_cochran_is_friedman_on_zeros_and_ones(table):
    q, t = cochran_q(table), friedman(table)
    assert (q.statistic, q.effect_size) == approx((t.statistic, t.effect_size))


@quick
@given(tables([(9, 2)]))
def test_two_treatments_give_the_sign_test_and_mcnemars(table):
    ups, downs = int(np.sum(table[:, 1] > table[:, 0])), int(np.sum(table[:, 1] < table[:, 0]))
    sign_test = stats.binomtest(ups, ups + downs, alternative="greater")
    assert page(table, method="exact").pvalue == approx(sign_test.pvalue)
    assert friedman(table, method="exact").pvalue == approx(
        stats.binomtest(ups, ups + downs).pvalue
    )
    is_larger = table > table[:, ::-1]
    assert cochran_q(is_larger).statistic == approx((ups - downs) ** 2 / (ups + downs))


@pytest.mark.parametrize("test", [friedman, durbin, page, aligned_ranks])
@quick
@given(table=tables(), random=st.randoms())
def test_row_order_and_block_levels_change_nothing(test, table, random):
    moved = [row + random.randrange(100) for row in table]
    random.shuffle(moved)
    assert test(moved).pvalue == approx(test(table).pvalue)


@pytest.mark.parametrize("test", [friedman, durbin, page])
@quick
@given(table=tables())
def test_a_rising_transformation_changes_nothing(test, table):
    assert test(np.exp(table) * 1e300).pvalue == test(table).pvalue


@quick
@given(tables([(9, 2)], top=5).filter(lambda table: np.ptp(ranks_of(table), axis=0).any()))
def test_conover_on_two_treatments_is_the_paired_t_test_on_ranks(table):
    pair, peer = conover_blocks(table)[1, 2], stats.ttest_rel(*ranks_of(table).T)
    assert (pair.statistic, pair.pvalue) == approx((peer.statistic, peer.pvalue))


def test_pages_effect_size_is_the_blocks_mean_spearman_correlation():
    table = np.random.default_rng(0).normal(size=(6, 5))
    each = [stats.spearmanr(row, range(5)).statistic for row in table]
    assert page(table).effect_size == approx(np.mean(each))
