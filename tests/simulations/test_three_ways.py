from itertools import permutations

import numpy as np
import pytest
from scipy import stats

from nptests.simulations.three_ways import three_ways


@pytest.mark.parametrize(("distinct", "values"), [(0, range(7)), (3, [0, 0, 0, 1, 1, 2, 2])])
def test_true_sizes_agree_with_a_list_of_every_shuffle(distinct, values):
    deals = np.array(list(permutations(values)), dtype=float)
    H, approximate = stats.kruskal(deals[:, :2], deals[:, 2:4], deals[:, 4:], axis=1)
    exact = stats.rankdata(-H.round(9), "max") / len(H)
    simulated = (np.random.default_rng(1).binomial(99, exact, (100, len(H))) + 1) / 100
    counted, drawn, curve = three_ways([2, 2, 3], distinct, 99, 1).true_sizes(0.12)
    assert counted == pytest.approx(np.mean(exact <= 0.12))
    assert drawn == pytest.approx(np.mean(simulated <= 0.12), abs=0.001)
    assert curve == pytest.approx(np.mean(approximate <= 0.12))


def test_too_few_arrangements_or_shuffles_never_reject():
    assert three_ways([2, 2, 2], 0, 9, 1).true_sizes(0.05) == (0, 0, 0)
