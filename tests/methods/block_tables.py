"""Small random tables of blocks, and their exact distributions by enumeration."""

from itertools import combinations, permutations, product

import numpy as np
from hypothesis import settings, strategies as st
from pytest import approx
from scipy import stats

from nptests import datasets
from tests.cases import HOSTILE_LABELS

quick = settings(max_examples=40)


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


def hostile_blocks(name):
    return dict(zip(HOSTILE_LABELS, datasets.load(name).table.T, strict=False))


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
