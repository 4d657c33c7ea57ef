"""What holds for both trend tests on independent groups."""

from collections import Counter
from itertools import combinations, permutations

import numpy as np
import pytest
from hypothesis import given, settings, strategies as st
from pytest import approx
from scipy import stats

from nptests import DataError, datasets, jonckheere_terpstra, trend_rank
from tests.cases import check_shows_itself, hostile

both = pytest.mark.parametrize("test", [jonckheere_terpstra, trend_rank])


def tied_groups(most_groups=4, most_values=7):
    group = st.lists(st.integers(0, 4), min_size=1, max_size=3)
    return st.lists(group, min_size=2, max_size=most_groups).filter(
        lambda groups: len(set(sum(groups, []))) > 1 and sum(map(len, groups)) <= most_values
    )


def every_statistic(test, groups):
    """The statistic by its definition, for every order of the values; the observed comes first."""
    sizes = list(map(len, groups))
    place = np.repeat(range(len(groups)), sizes)
    ranks = np.array(list(permutations(stats.rankdata(np.concatenate(groups)))))
    if test is trend_rank:
        return ranks @ (2 * stats.rankdata(place) - 1)
    across = [(i, j) for i, j in combinations(range(len(place)), 2) if place[i] < place[j]]
    return sum((np.sign(ranks[:, j] - ranks[:, i]) + 1) / 2 for i, j in across)


@both
@settings(max_examples=50)
@given(groups=tied_groups())
def test_the_exact_distribution_is_that_of_every_arrangement(test, groups):
    listed = every_statistic(test, groups)
    values, counts = zip(*sorted(Counter(listed).items()), strict=True)
    result = test(groups, method="exact")
    assert result.statistic == listed[0]
    assert result.null.values == approx(values)
    assert result.null.probabilities == approx(np.array(counts) / len(listed))
    assert (result.expected, result.variance) == approx((listed.mean(), listed.var()))
    upper, lower = np.mean(listed >= listed[0]), np.mean(listed <= listed[0])
    tails = {"increasing": upper, "decreasing": lower, "two-sided": min(2 * upper, 2 * lower, 1)}
    for alternative, p in tails.items():
        assert test(groups, method="exact", alternative=alternative).pvalue == approx(p)


@both
@given(groups=tied_groups(most_groups=2))
def test_two_groups_give_mann_whitney(test, groups):
    peer = stats.mannwhitneyu(
        *groups[::-1], alternative="greater", method="asymptotic", use_continuity=False
    )
    assert test(groups).pvalue == approx(peer.pvalue)
    assert jonckheere_terpstra(groups).statistic == peer.statistic


@both
@given(groups=tied_groups(most_values=12), random=st.randoms())
def test_row_order_and_rising_transformations_change_nothing(test, groups, random):
    rows = [(np.exp(x) * 1e-200, 5 * i) for i, group in enumerate(groups) for x in group]
    random.shuffle(rows)
    values, labels = zip(*rows, strict=True)
    result = test(groups)
    assert test(values, groups=labels).pvalue == result.pvalue
    assert test(groups[::-1], alternative="decreasing").pvalue == approx(result.pvalue)
    assert -1 <= result.effect_size <= 1


@both
def test_a_simulation_repeats_and_is_near_the_exact_value(test):
    groups = [[1, 4, 6, 2], [3, 4, 8], [5, 2, 9, 7]]
    result = test(groups, method="montecarlo", rng=3)
    assert result.pvalue == test(groups, method="montecarlo", rng=3).pvalue
    assert result.pvalue == approx(test(groups, method="exact").pvalue, abs=0.012)


@both
def test_a_perfect_trend_never_gives_zero(test):
    groups = list(np.arange(9000).reshape(3, -1))
    assert test(groups).pvalue == 1e-300
    assert test(list(np.arange(30).reshape(3, -1)), method="montecarlo", rng=1).pvalue == 1e-4


@both
def test_missing_values_are_left_out_and_named(test):
    result = test({"a": [1, 3, None], "b": [2, np.nan, 5]})
    assert result.pvalue == test([[1, 3], [2, 5]]).pvalue
    assert "2 missing values" in result.notes[0]


@both
@pytest.mark.parametrize(
    ("data", "options", "words"),
    [
        ([1, 2, 3, 4], {"groups": ["10mg", "10mg", "2mg", "2mg"]}, "order.*10mg"),
        ([[4, 4], [4, 4]], {}, "Every value is 4"),
        ([[1, 2], [3]], {"alternative": "greater"}, "increasing"),
        ([[1, 2], [3]], {"correct_ties": False, "method": "exact"}, "correct_ties"),
    ],
)
def test_refusals(test, data, options, words):
    with pytest.raises(DataError, match=words):
        test(data, **options)


@both
@pytest.mark.parametrize(
    ("data", "options"),
    [
        (dict(datasets.load("medicine")), {"alternative": "decreasing"}),
        (datasets.load("heartbeat"), {"correct_ties": False}),
        (datasets.load("braking"), {"method": "exact", "alternative": "two-sided"}),
        (hostile(datasets.load("ocular")), {"method": "montecarlo", "rng": 1}),
        ([[1], [2]], {}),
        (list(np.random.default_rng(0).integers(0, 999, size=(210, 100))), {}),
    ],
)
@pytest.mark.slow
def test_shows_itself(test, data, options):
    check_shows_itself(test(data, **options))
