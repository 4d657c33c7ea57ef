import pytest
from pytest import approx
from scipy import stats

from nptests import DataError, datasets, levene
from tests.cases import check_shows_itself, hostile
from tests.methods.references import random_groups


@pytest.mark.parametrize(
    ("name", "center", "F", "p"),
    [
        ("medicine", "median", 1.22509058799, 0.325348674143),
        ("medicine", "mean", 1.58894234156, 0.22190194234),
        ("tapping", "median", 0.113394190674, 0.892918059299),
        ("tapping", "mean", 0.116865296027, 0.889831410216),
    ],
)
def test_agrees_with_r(name, center, F, p):
    assert tuple(levene(datasets.load(name), center=center)) == approx((F, p), rel=1e-8)


@pytest.mark.parametrize("center", ["median", "mean"])
@pytest.mark.parametrize("seed", range(10))
def test_agrees_with_scipy_wherever_each_group_lies(seed, center):
    groups = random_groups(seed)
    moved = [100 * i - x for i, x in enumerate(groups)]
    assert tuple(levene(moved, center=center)) == approx(stats.levene(*groups, center=center))


@pytest.mark.parametrize("groups", [[[4, 4, 4], [1, 2, 9]], [range(300), range(0, 3000, 10)]])
def test_a_group_with_no_spread_and_a_far_tail(groups):
    assert tuple(levene(groups)) == approx(stats.levene(*groups), rel=1e-8, abs=0)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ([[0.1, 0.7], [1000.3, 1002.9]], "equally far"),
        ([[1, 1, 3, 3], [5, 5, 5]], "equally far"),
        ([[1], [2, 3, 7]], "one value in group 1"),
        (datasets.load("lead"), "(?i)summar"),
    ],
)
def test_refusals(data, words):
    with pytest.raises(DataError, match=words):
        levene(data)


@pytest.mark.parametrize("center", ["median", "mean"])
@pytest.mark.slow
def test_shows_itself(center):
    check_shows_itself(levene(hostile(datasets.load("medicine")), center=center))
