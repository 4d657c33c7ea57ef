"""Checks of a method against values from R, or exact p-values from an independent count."""

import numpy as np
from pytest import approx

from nptests import datasets


def random_groups(seed):
    """From 2 to 6 normal groups, of unequal sizes, means and spreads."""
    rng = np.random.default_rng(seed)
    sizes = rng.integers(3, 15, size=2 + seed % 5)
    return [rng.normal(rng.normal(), rng.uniform(0.3, 3), n) for n in sizes]


def check_asymptotic(test, name, statistic, p):
    result = test(datasets.load(name))
    assert (result.statistic, result.pvalue) == approx((statistic, p), rel=1e-8)
    assert result.steps["statistic"].value == approx(statistic)


def check_exact_and_simulated(test, name, p):
    data = datasets.load(name)
    assert test(data, method="exact").pvalue == approx(p, rel=1e-9)
    simulated = test(data, method="montecarlo", rng=2).pvalue
    assert simulated == approx(p, abs=4 * (p / 9999) ** 0.5)
    assert simulated == test(data, method="montecarlo", rng=2).pvalue


def check_pair(test, data, pair, statistic, pvalue):
    found = test(data)[pair]
    expected = (statistic, pvalue, min(1, 6 * pvalue))
    assert (found.statistic, found.pvalue, found.adjusted) == approx(expected, rel=1e-9)
    assert test(data)[pair[::-1]].statistic == -found.statistic
