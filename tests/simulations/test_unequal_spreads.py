import numpy as np
import pytest
from scipy import stats

from nptests import welch_anova
from nptests.simulations.unequal_spreads import EqualMeans, expected_mean_squares


@pytest.mark.parametrize("alpha", [0.05, 0.5])
@pytest.mark.parametrize(
    ("sds", "sizes"), [([1, 1, 4], [20, 10, 5]), ([3, 1, 2, 1], [3, 7, 25, 4])]
)
def test_the_counts_are_those_of_the_tests_run_one_study_at_a_time(sds, sizes, alpha):
    studies = EqualMeans(len(sds), 25, 100, rng=3)
    noise = studies.noise.astype(float)
    groups = [sd * own[:n].T for own, sd, n in zip(noise, sds, sizes, strict=True)]
    tests = {
        "Ordinary F": stats.f_oneway,
        "Welch's F": welch_anova,
        "Kruskal-Wallis": stats.kruskal,
    }
    for name, rate in studies.rates(sds, sizes, alpha).items():
        rejections = sum(tests[name](*y).pvalue <= alpha for y in zip(*groups, strict=True))
        assert rate == (rejections, 100)


def test_the_expected_mean_squares_are_the_averages_of_simulated_ones():
    rng = np.random.default_rng(1)
    sds, sizes = [1, 2, 4], [20, 10, 5]
    groups = [rng.normal(0, sd, (n, 20_000)) for sd, n in zip(sds, sizes, strict=True)]
    within = sum(len(y) * y.var(axis=0) for y in groups).mean()
    between = 35 * np.concatenate(groups).var(axis=0).mean() - within
    assert expected_mean_squares(sds, sizes) == pytest.approx((between / 2, within / 32), rel=0.03)
