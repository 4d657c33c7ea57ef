import numpy as np
import pytest
from scipy.stats import rankdata

from nptests.methods.ranking import rank

SHAPES = {
    "normal": lambda x: x,
    "tied, with zeros of both signs": np.round,
    "apart only in the last bits": lambda x: 1e9 + 1e-5 * x,
    "the same below 0": lambda x: -1e9 + 1e-5 * x,
    "from tiny to huge": lambda x: np.sign(x) * 10.0 ** np.clip(200 * x[::-1], -323, 300),
}


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("size", [100, 2**16, 2**16 + 1])
def test_ranks_are_those_of_scipy(shape, size):
    values = SHAPES[shape](np.random.default_rng(1).normal(size=size))
    ranking = rank(values)
    assert np.array_equal(ranking.ranks, rankdata(values))
    assert np.array_equal(ranking.distinct, np.unique(values))
