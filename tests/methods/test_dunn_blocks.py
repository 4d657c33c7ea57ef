import numpy as np
import pytest
import scikit_posthocs
from hypothesis import given
from pytest import approx
from scipy import stats

from nptests import DataError, datasets, dunn_blocks
from tests.cases import check_shows_itself
from tests.methods.block_tables import (
    every_sum,
    hostile_blocks,
    incomplete_tables,
    quick,
    ranks_of,
    tables,
)


@pytest.mark.parametrize(
    ("name", "pair", "correct_ties", "z", "p"),
    [
        ("pulse", ("before", "after_5_min"), True, -0.267261241912, 0.789268026134),
        ("square", ("A", "E"), False, -1.00415802209, 0.315302452082),
        ("square", ("A", "E"), True, -1.02575528906, 0.30500694593),
        ("dose", ("1mg", "6mg"), True, -1.00790526136, 0.313499945584),
        ("weight", ("A", "D"), True, -2.683281573, 0.00729035809154),
    ],
)
def test_agrees_with_r(name, pair, correct_ties, z, p):
    found = dunn_blocks(datasets.load(name), correct_ties=correct_ties)[pair]
    assert (found.statistic, found.pvalue) == approx((z, p), rel=1e-8)


@quick
@given(tables([(9, 2), (12, 3), (3, 7)], top=6))
def test_agrees_with_scikit_posthocs(table):
    peer = scikit_posthocs.posthoc_siegel_friedman(table, p_adjust="bonferroni").to_numpy()
    ours = dunn_blocks(table, correct_ties=False)
    assert ours.pairs.adjusted == approx(peer[np.triu_indices(len(peer), 1)])


@quick
@given(tables() | incomplete_tables())
def test_the_variance_is_that_of_every_shuffle_averaged_over_the_pairs(table):
    sums, (i, j) = every_sum(ranks_of(table)), np.triu_indices(table.shape[1], 1)
    differences = sums[:, i] - sums[:, j]
    assert dunn_blocks(table).pairs.statistics == approx(differences[0] / differences.std())


def test_a_control_makes_a_smaller_family_far_in_the_tail():
    result = dunn_blocks(np.tile([1, 2, 3], (200, 1)), control=1)
    assert result[3, 1].adjusted == approx(4 * stats.norm.sf(20), rel=1e-8, abs=0)


def test_an_unbalanced_design_loses_its_incomplete_blocks_or_is_refused():
    rows = [[1, None, 3], [2, 1, 3], [1, 2, 3]]
    assert list(dunn_blocks(rows)) == list(dunn_blocks(rows[1:]))
    assert "left out 1" in dunn_blocks(rows).report()
    with pytest.raises(DataError, match="balanced design"):
        dunn_blocks(rows[:2])


@pytest.mark.parametrize("name", ["pulse", "weight"])
@pytest.mark.slow
def test_shows_itself(name):
    check_shows_itself(dunn_blocks(hostile_blocks(name), adjust="holm"))
