import tracemalloc

import numpy as np
import pytest
from scipy.stats import rankdata

from nptests.null.engine import (
    PairCount,
    ShuffleAll,
    ShuffleWithinBlocks,
    Spread,
    TooLarge,
    WeightedSum,
    count,
    simulate,
)
from nptests.null.engine.counting import plans
from nptests.null.engine.limits import cheapest

UNTIED = 10**12


def groups(sizes, levels, seed=0):
    values = np.random.default_rng(seed).integers(levels, size=sum(sizes))
    return ShuffleAll(2 * rankdata(values), sizes)


def blocks(b, k, levels, seed=0):
    values = np.random.default_rng(seed).integers(levels, size=(b, k))
    return ShuffleWithinBlocks(2 * rankdata(values, axis=1))


def aligned(b, k, levels, seed):
    values = np.random.default_rng(seed).integers(levels, size=(b, k))
    centred = k * values - values.sum(axis=1, keepdims=True)
    return ShuffleWithinBlocks(2 * rankdata(centred).reshape(b, k))


@pytest.mark.parametrize("levels", [2, 3, 5, 8, 12, 20, 30, 60, 200, UNTIED])
def test_the_promised_reach_holds_whatever_the_ties(levels):
    for seed in range(4):
        for problem in [
            (groups([15] * 3, levels, seed), Spread(1)),
            (groups([7] * 4, levels, seed), Spread(1)),
            (groups([15] * 4, levels, seed), PairCount()),
            (blocks(30, 4, levels, seed), Spread(1)),
            (blocks(10, 5, levels, seed), Spread(1)),
            (blocks(50, 6, levels, seed), WeightedSum(np.arange(6))),
            (aligned(6, 4, levels, seed), Spread(1)),
        ]:
            assert cheapest(plans(*problem))


@pytest.mark.parametrize(
    "design",
    [
        groups([200, 200], 400),
        groups([20] * 3, 5),
        groups([100] * 5, 2),
        groups([2] * 10, UNTIED),
        blocks(1000, 3, 2),
        blocks(50, 6, 2),
    ],
)
def test_what_is_easy_is_not_refused(design):
    assert cheapest(plans(design, Spread(1)))


@pytest.mark.parametrize(
    "problem",
    [
        (groups([12] * 5, UNTIED), Spread(1)),
        (groups([3] * 300, 50), Spread(1)),
        (groups([50_000] * 4, 5), Spread(1)),
        (groups([30] * 6, 100), PairCount()),
        (groups([50_000] * 2, UNTIED), PairCount()),
        (groups([30] * 6, UNTIED), WeightedSum(np.arange(6))),
        (blocks(40, 8, UNTIED), Spread(1)),
        (blocks(2, 5000, UNTIED), Spread(1)),
        (blocks(10, 40, UNTIED), WeightedSum(np.arange(40))),
    ],
)
def test_too_much_is_refused_before_the_memory_is_taken(problem):
    tracemalloc.start()
    try:
        with pytest.raises(TooLarge):
            count(*problem)
        assert tracemalloc.get_traced_memory()[1] < 100e6
    finally:
        tracemalloc.stop()


def test_tails_are_given_even_if_the_values_are_too_many_to_list():
    design = groups([97, 100, 103, 110, 121], 2)
    tally = count(design, Spread(1))
    simulated = simulate(design, Spread(1), 100_000, np.random.default_rng(0))
    assert tally.upper == pytest.approx(simulated.upper, abs=0.007)
    assert not tally.listed
    with pytest.raises(TooLarge, match="too many values"):
        _ = tally.values
