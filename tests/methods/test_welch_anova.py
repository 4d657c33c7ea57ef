import numpy as np
import pytest
from pytest import approx
from scipy import stats
from statsmodels.stats.oneway import anova_oneway

from nptests import DataError, Summaries, datasets, games_howell, welch_anova
from tests.cases import check_shows_itself, hostile
from tests.methods.references import random_groups


@pytest.mark.parametrize(
    ("name", "F", "df", "p"),
    [
        ("medicine", 9.52527177622, (3, 11.3352997186), 0.00198565192477),
        ("tapping", 5.00328651498, (2, 30.4523486158), 0.0132187047458),
        ("lead", 6.15416171121, (2, 31.8366047984), 0.00549961400103),
    ],
)
def test_agrees_with_r(name, F, df, p):
    result = welch_anova(datasets.load(name))
    assert (*result, *result.df) == approx((F, p, *df), rel=1e-8)


@pytest.mark.parametrize("seed", range(10))
def test_agrees_with_statsmodels_from_values_and_from_summaries(seed):
    groups = random_groups(seed)
    summaries = Summaries(*zip(*((x.mean(), x.std(ddof=1), len(x)) for x in groups), strict=True))
    expected = approx(tuple(anova_oneway(groups, use_var="unequal")), rel=1e-9)
    assert tuple(welch_anova(groups)) == expected
    assert tuple(welch_anova(summaries)) == expected


@pytest.mark.parametrize("shift", [0, 3, 1e6])
def test_two_groups_give_welchs_t_test_however_far_out(shift):
    a, b = np.arange(9.0), np.arange(20) / 7 + shift
    t, p = stats.ttest_ind(a, b, equal_var=False)
    assert tuple(welch_anova(a, b)) == approx((t**2, p), rel=1e-8, abs=0)


def test_a_group_with_almost_no_spread_acts_as_a_known_mean():
    result = welch_anova([1e-30, 2e-30, 4e-30], [1, 2, 6])
    assert result.pvalue == approx(stats.ttest_1samp([1, 2, 6], 0).pvalue)


@pytest.mark.parametrize("method", [welch_anova, games_howell])
@pytest.mark.parametrize(
    ("odd", "words"),
    [([4], "one value in group c"), ([0.1 + 0.2, 0.3, 0.3], "do not vary within group c")],
)
def test_every_group_needs_a_spread(method, odd, words):
    with pytest.raises(DataError, match=words):
        method({"a": [1, 2], "b": [3, 7], "c": odd})


@pytest.mark.slow
def test_shows_itself():
    check_shows_itself(welch_anova(hostile(datasets.load("medicine"))))
    check_shows_itself(welch_anova(datasets.load("lead")))
