import numpy as np
import pytest
from hypothesis import given
from pytest import approx
from scipy import stats

from nptests import DataError, conover_blocks, datasets
from tests.methods.block_tables import quick, ranks_of, tables

load = datasets.load


@pytest.mark.parametrize(
    ("name", "pair", "t", "p"),
    [
        ("square", ("A", "E"), -1.49691039837, 0.150032325773),
        ("pulse", ("before", "after_5_min"), -0.5, 0.626117476225),
        ("dose", ("1mg", "6mg"), -0.962389693343, 0.341636004063),
    ],
)
def test_reference_values(name, pair, t, p):
    found = conover_blocks(load(name))[pair]
    assert (found.statistic, found.pvalue) == approx((t, p), rel=1e-8)


@quick
@given(tables([(9, 2)], top=5).filter(lambda table: np.ptp(ranks_of(table), axis=0).any()))
def test_two_treatments_give_the_paired_t_test_on_ranks(table):
    pair, peer = conover_blocks(table)[1, 2], stats.ttest_rel(*ranks_of(table).T)
    assert (pair.statistic, pair.pvalue) == approx((peer.statistic, peer.pvalue))


def test_a_control_makes_a_smaller_family():
    result = conover_blocks(load("pulse"), control="before")
    assert len(result) == 2
    assert result["after_5_min", "before"].adjusted == 1
    assert result["right_after", "before"].adjusted == approx(4 * stats.t.sf(5.5, 12))


@pytest.mark.parametrize(
    "table", [[[1, 4, 6], [2, 3, 8], [5, 7, 9], [0, 2, 5]], [[1, 1, 2], [3, 3, 9], [0, 0, 1]]]
)
def test_needs_blocks_that_disagree(table):
    with pytest.raises(DataError, match="Every block ranks the treatments alike"):
        conover_blocks(table)
