"""Ranks, and what holds for both the Kruskal-Wallis test and the median test."""

from collections import Counter
from itertools import permutations

import numpy as np
import pytest
from pytest import approx
from scipy.stats import rankdata

from nptests import datasets, kruskal_wallis, median_test
from nptests.methods.common.ranking import rank
from tests.cases import check_shows_itself, hostile

SHAPES = {
    "normal": lambda x: x,
    "tied, with zeros of both signs": np.round,
    "apart only in the last bits": lambda x: 1e9 + 1e-5 * x,
    "the same below 0": lambda x: -1e9 + 1e-5 * x,
    "from tiny to huge": lambda x: np.sign(x) * 10.0 ** np.clip(200 * x[::-1], -323, 300),
}
MEDICINE = datasets.load("medicine")
OCULAR = datasets.load("ocular")


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("size", [100, 2**16, 2**16 + 1])
def test_ranks_are_those_of_scipy(shape, size):
    values = SHAPES[shape](np.random.default_rng(1).normal(size=size))
    ranking = rank(values)
    assert np.array_equal(ranking.ranks, rankdata(values))
    assert np.array_equal(ranking.distinct, np.unique(values))


@pytest.mark.parametrize("test", [kruskal_wallis, median_test])
@pytest.mark.parametrize(
    ("values", "cuts"), [((1, 1, 2, 3, 3, 4), [1, 3]), ((5, 2, 2, 7, 1, 9), [2, 4])]
)
def test_exact_distribution_is_that_of_listing_every_arrangement(test, values, cuts):
    listed = Counter(
        round(test(np.split(p, cuts)).statistic, 8) for p in map(np.array, permutations(values))
    )
    null = test(np.split(np.array(values), cuts), method="exact").null
    assert null.values == approx(sorted(listed), abs=1e-7)
    assert null.probabilities == approx([listed[value] / 720 for value in sorted(listed)])


@pytest.mark.parametrize("test", [kruskal_wallis, median_test])
@pytest.mark.parametrize(
    ("data", "options"),
    [
        (MEDICINE, {}),
        (hostile(OCULAR), {"method": "exact"}),
        (OCULAR, {"method": "montecarlo", "rng": 1, "n_resamples": 5}),
        ([[1], [2, 3]], {"method": "exact"}),
        (list(np.random.default_rng(1).normal(size=(60, 500)).round(2)), {}),
    ],
)
@pytest.mark.slow
def test_shows_itself(test, data, options):
    check_shows_itself(test(data, **options))
