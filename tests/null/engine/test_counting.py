import pickle
from collections import Counter
from fractions import Fraction
from math import comb, factorial

import numpy as np
import pytest
from hypothesis import given, settings
from scipy import stats

from nptests.null.engine import (
    PairCount,
    ShuffleAll,
    ShuffleWithinBlocks,
    Spread,
    WeightedSum,
    count,
    totals,
)
from nptests.null.engine.counting import plans, tally_by
from nptests.null.engine.table_tails import plans_for_tails
from tests.null.engine.enumeration import enumerate_null, groups, problems

pytestmark = pytest.mark.slow

seeded = settings(deadline=None, derandomize=True, database=None)


def close(expected):
    return pytest.approx(expected, rel=1e-9, abs=0)


def check(tally, values, probabilities, upper, lower):
    assert tally.values == close(values)
    assert tally.probabilities == close(probabilities)
    assert (tally.upper, tally.lower) == close((upper, lower))


def check_every_plan(problem):
    expected = enumerate_null(*problem)
    check(count(*problem), *expected)
    for plan in filter(None, plans(*problem)):
        check(tally_by(plan, *problem), *expected)


@settings(seeded, max_examples=200)
@given(problems())
def test_every_way_of_counting_agrees_with_enumeration(problem):
    check_every_plan(problem)


@settings(seeded, max_examples=40)
@given(problems())
def test_so_it_does_when_totals_are_kept_by_sorting(problem):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(totals, "MAX_SLOTS", 0)
        patch.setattr(totals, "MAX_BUSY_SLOTS", 0)
        check_every_plan(problem)


@settings(seeded, max_examples=50)
@given(groups())
def test_tails_counted_alone_agree_with_enumeration(design):
    upper, lower = enumerate_null(design, Spread(1))[2:]
    for plan in filter(None, plans_for_tails(design)):
        below, at, above = plan.run(lambda _: None)[1]
        assert (at + above, at + below) == close((upper, lower))


@pytest.mark.parametrize(
    ("sizes", "levels", "statistic"),
    [
        ([9, 10, 12], 5, Spread(1)),
        ([4, 4, 4, 5], 9, Spread(1)),
        ([3] * 5, 5, Spread(1)),
        ([1, 1, 1, 2, 2, 6], 8, Spread(1)),
        ([70, 90], 4, PairCount()),
        ([6, 7, 5, 8], 6, PairCount()),
        ([6, 7, 5, 8], 6, WeightedSum([6, 19, 31, 44])),
    ],
)
def test_the_ways_agree_beyond_the_reach_of_enumeration(sizes, levels, statistic):
    values = np.random.default_rng(3).integers(levels, size=sum(sizes))
    problem = ShuffleAll(2 * stats.rankdata(values), sizes), statistic
    first, *others = (tally_by(p, *problem) for p in plans(*problem) if p and p.seconds < 0.6)
    assert others
    for other in others:
        check(other, first.values, first.probabilities, first.upper, first.lower)


@pytest.mark.parametrize(
    ("statistic", "n_extreme"), [(Spread(1), 6), (PairCount(), 1), (WeightedSum([1, 2, 3]), 1)]
)
def test_the_far_tail_of_groups_keeps_its_relative_accuracy(statistic, n_extreme):
    arrangements = factorial(48) // factorial(16) ** 3
    assert count(ShuffleAll(np.arange(48), [16] * 3), statistic).upper == close(
        n_extreme / arrangements
    )


@pytest.mark.parametrize(("statistic", "n_extreme"), [(Spread(1), 6), (WeightedSum([1, 2, 3]), 1)])
def test_the_far_tail_of_blocks_keeps_its_relative_accuracy(statistic, n_extreme):
    design = ShuffleWithinBlocks(np.tile([2, 4, 6], (200, 1)))
    assert count(design, statistic).upper == close(n_extreme / 6**200)


def test_two_groups_give_mann_whitney():
    rng = np.random.default_rng(0)
    x, y = rng.normal(size=60), rng.normal(1.5, size=75)
    design = ShuffleAll(2 * stats.rankdata([*x, *y]), [60, 75])
    one_sided = stats.mannwhitneyu(y, x, alternative="greater", method="exact").pvalue
    assert count(design, PairCount()).upper == close(one_sided)
    assert count(design, WeightedSum([0, 1])).upper == close(one_sided)
    assert count(design, Spread(1)).upper == close(2 * one_sided)


def test_groups_of_one_give_kendalls_tau():
    values = np.random.default_rng(0).permutation(40)
    expected = stats.kendalltau(range(40), values, method="exact", alternative="greater").pvalue
    assert count(ShuffleAll(values, [1] * 40), PairCount()).upper == close(expected)


def test_two_large_groups_of_zeros_and_ones_give_the_hypergeometric():
    scores = np.repeat([1, 0, 1, 0], [11_000, 9_000, 9_000, 11_000])
    expected = 2 * stats.hypergeom.sf(10_999, 40_000, 20_000, 20_000)
    assert expected < 1e-80
    assert count(ShuffleAll(scores, [20_000] * 2), Spread(1)).upper == close(expected)


def test_two_columns_of_many_blocks_give_the_sign_test():
    scores = np.repeat([[0, 1], [1, 0], [1, 1]], [26_500, 23_500, 700], axis=0)
    expected = 2 * stats.binom.sf(26_499, 50_000, 0.5)
    assert count(ShuffleWithinBlocks(scores), Spread(1)).upper == close(expected)


def test_many_pairs_of_zeros_and_ones():
    """The spread rises with the number of pairs of two ones."""
    scores = np.repeat([[1, 1], [0, 0], [0, 1]], [40, 40, 20], axis=0).ravel()
    ways = sum(comb(100, j) * comb(100 - j, j) * 2 ** (100 - 2 * j) for j in range(40, 51))
    assert count(ShuffleAll(scores, [2] * 100), Spread(1)).upper == close(ways / comb(200, 100))


def test_one_pair_among_many_groups_of_one():
    """The spread falls as the pair's two scores move apart; there are too many for 64-bit keys."""
    scores = np.array([10, 15, *range(10), *range(11, 15), *range(16, 70)])
    tally = count(ShuffleAll(scores, [2] + [1] * 68), Spread(1))
    assert tally.upper == close(sum(70 - gap for gap in range(1, 6)) / comb(70, 2))


def test_wide_blocks_are_counted_without_listing_their_orders():
    design = ShuffleWithinBlocks([range(11), [0] * 10 + [1]])
    tally = count(design, WeightedSum(np.arange(11)))
    assert tally.upper == close(1 / factorial(11) / 11)
    assert tally.values @ tally.probabilities == close(5 * 56)


def test_arrangements_with_equal_statistics_count_as_equal():
    """Thirds and sevenths do not add up alike in floats."""
    design = ShuffleAll([0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 1, 1, 0, 1, 0, 1, 0, 0, 1], [3, 3, 6, 7])
    spreads = Counter(
        sum(
            Fraction(s * s, n) for s, n in zip((a, b, c, 10 - a - b - c), (3, 3, 6, 7), strict=True)
        )
        for a, b, c in np.ndindex(4, 4, 7)
        if 0 <= 10 - a - b - c <= 7
    )
    assert max(spreads.values()) > 2
    assert count(design, Spread(1)).values.size == len(spreads)


def test_a_tally_can_be_pickled():
    tally = count(ShuffleAll([0, 1, 2, 3], [2, 2]), PairCount())
    assert pickle.loads(pickle.dumps(tally)).values.tolist() == [0, 1, 2, 3, 4]
