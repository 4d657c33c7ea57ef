import numpy as np
import pytest
import scikit_posthocs
from hypothesis import given
from pytest import approx
from scipy import stats

from nptests import DataError, datasets, nemenyi
from tests.cases import check_shows_itself
from tests.methods.block_tables import hostile_blocks, quick, tables


@pytest.mark.parametrize(
    ("name", "pair", "p"),
    [
        ("pulse", ("before", "after_5_min"), 0.961390412462),
        ("square", ("A", "E"), 0.853584221826),
        ("dose", ("1mg", "6mg"), 0.915506005331),
    ],
)
def test_agrees_with_r(name, pair, p):
    assert nemenyi(datasets.load(name))[pair].adjusted == approx(p, rel=1e-6)


@quick
@given(tables([(9, 2), (12, 3), (3, 7)], top=6))
def test_agrees_with_scikit_posthocs(table):
    peer = scikit_posthocs.posthoc_nemenyi_friedman(table).to_numpy()
    assert nemenyi(table).pairs.adjusted == approx(peer[np.triu_indices(len(peer), 1)], rel=1e-6)


@pytest.mark.parametrize(("alpha", "k"), [(0.05, 2), (0.05, 5), (0.1, 5), (0.05, 10)])
def test_the_critical_difference(alpha, k):
    q = stats.studentized_range.isf(alpha, k, np.inf)
    pair = nemenyi(np.tile(np.arange(k), (14, 1)), alpha=alpha)[1, 2]
    assert pair.critical_difference == approx(q * np.sqrt(k * (k + 1) / (12 * 14)))


def test_far_in_the_tail_it_is_bonferronis():
    pair = nemenyi(np.tile([1, 2, 3], (200, 1)))[1, 3]
    assert pair.adjusted == approx(6 * stats.norm.sf(20), rel=1e-8, abs=0)


def test_many_ties_get_a_note_and_incomplete_blocks_are_refused():
    assert "dunn_blocks" in nemenyi(datasets.load("brand")).notes[-1]
    assert not nemenyi(datasets.load("square")).notes
    with pytest.raises(DataError, match="0 complete blocks"):
        nemenyi(datasets.load("weight"))


@pytest.mark.slow
def test_shows_itself():
    check_shows_itself(nemenyi(hostile_blocks("pulse")))
