import numpy as np
import pytest
from hypothesis import given, settings
from scipy import stats

import nptests
from nptests.null.engine import (
    PairCount,
    ShuffleAll,
    ShuffleWithinBlocks,
    Spread,
    WeightedSum,
    count,
    shuffle_blocks,
    shuffle_groups,
    simulate,
    simulation,
)
from tests.null.engine.enumeration import enumerate_null, problems

pytestmark = pytest.mark.slow

SAMPLERS = {
    "as chosen": [],
    "permuting": [
        (shuffle_groups, "NANOSECONDS_TO_PERMUTE", -1e9),
        (shuffle_blocks, "MAX_LISTED_WIDTH", 0),
    ],
    "one at a time": [
        (shuffle_groups, "NANOSECONDS_TO_PERMUTE", 1e9),
        (shuffle_groups, "NANOSECONDS_TO_DRAW_A_TIE", 1e6),
    ],
    "whole ties": [
        (shuffle_groups, "NANOSECONDS_TO_DRAW_A_TIE", -1e9),
        (shuffle_blocks, "REPEATS_FOR_EACH_ORDER", 0),
    ],
}


def check_follows(tally, n, values, probabilities, upper, lower):
    nearest = np.abs(tally.values[:, None] - values).argmin(axis=1)
    assert tally.values == pytest.approx(values[nearest], rel=1e-12)
    assert np.unique(nearest).size == nearest.size
    gaps = np.bincount(nearest, tally.probabilities, values.size) - probabilities
    # By the Dvoretzky-Kiefer-Wolfowitz inequality, a fair sample strays further once in a million.
    allowed = 2.7 / np.sqrt(n)
    assert np.abs(gaps.cumsum()).max() < allowed
    assert (tally.upper, tally.lower) == pytest.approx((upper, lower), abs=allowed)


@pytest.mark.parametrize("sampler", SAMPLERS)
@settings(max_examples=40, deadline=None, derandomize=True, database=None)
@given(problem=problems())
def test_every_sampler_follows_the_enumerated_distribution(sampler, problem):
    with pytest.MonkeyPatch.context() as patch:
        for setting in SAMPLERS[sampler]:
            patch.setattr(*setting)
        tally = simulate(*problem, 40_000, np.random.default_rng(1))
    check_follows(tally, 40_000, *enumerate_null(*problem))


@pytest.mark.parametrize("statistic", [Spread(1), PairCount(), WeightedSum([1, 2])])
@pytest.mark.parametrize("ties", [[1] * 300, [120, 1, 2, 170, 7]])
def test_sums_beyond_a_byte_or_two_follow_the_counted_distribution(statistic, ties):
    values = np.random.default_rng(0).permutation(np.repeat(range(len(ties)), ties))
    design = ShuffleAll(2 * stats.rankdata(values), [290, 10])
    tally = simulate(design, statistic, 30_000, np.random.default_rng(2))
    exact = count(design, statistic)
    steps = np.append(0, exact.probabilities.cumsum())
    expected = steps[exact.values.searchsorted(tally.values * (1 + 1e-12), "right")]
    assert np.abs(tally.probabilities.cumsum() - expected).max() < 2.7 / np.sqrt(30_000)


@pytest.mark.parametrize(
    "design",
    [ShuffleAll(np.arange(12), [3, 4, 5]), ShuffleWithinBlocks(np.arange(12).reshape(4, 3))],
)
def test_a_seed_repeats_and_another_differs(design):
    first, again, other = (
        simulate(design, Spread(1), 999, np.random.default_rng(seed)) for seed in (5, 5, 6)
    )
    assert first.probabilities.tolist() == again.probabilities.tolist()
    assert first.probabilities.tolist() != other.probabilities.tolist()
    assert first.probabilities * 999 == pytest.approx((first.probabilities * 999).round())


def test_binning_bounds_the_values_and_leaves_the_tails_exact(monkeypatch):
    design = ShuffleAll(np.random.default_rng(0).permutation(40), [11, 13, 16])
    whole = simulate(design, Spread(1), 100_000, np.random.default_rng(1))
    monkeypatch.setattr(simulation, "MAX_DISTINCT", 1000)
    binned = simulate(design, Spread(1), 100_000, np.random.default_rng(1))
    assert (whole.binned, binned.binned) == (False, True)
    assert binned.values.size <= 1000 < whole.values.size
    assert (binned.upper, binned.lower) == (whole.upper, whole.lower)
    assert binned.values @ binned.probabilities == pytest.approx(
        whole.values @ whole.probabilities, rel=0.01
    )


def test_a_million_values_with_sums_beyond_64_bits():
    design = ShuffleAll(np.arange(1_000_000), [500_000] * 2)
    tally = simulate(design, WeightedSum([10**8, 3 * 10**8]), 3, np.random.default_rng(0))
    assert tally.values == pytest.approx(1e20, rel=0.01)
    assert (tally.upper, tally.lower) == (0, 1)


@pytest.mark.parametrize("n", [15, 60, 200, 30_000])
@pytest.mark.parametrize("levels", [2, 5])
def test_narrow_integers_do_not_overflow(n, levels):
    """Over all shuffles, the mean of H and of Friedman's T is k − 1, and that of J is known."""
    table = np.random.default_rng(1).integers(levels, size=(n, 3))
    options = {"method": "montecarlo", "n_resamples": 4000, "rng": 1}
    trend = nptests.jonckheere_terpstra(list(table.T), **options)
    for result, mean, variance in [
        (nptests.kruskal_wallis(list(table.T), **options), 2, 4),
        (nptests.friedman(table[:500], **options), 2, 4),
        (trend, 3 * n**2 / 2, trend.variance),
    ]:
        found = result.null.values @ result.null.probabilities
        assert found == pytest.approx(mean, abs=4 * (variance / 4000) ** 0.5)
