import numpy as np
import pytest
from pytest import approx

from nptests import repeated_measures_anova
from nptests.null import FisherF
from nptests.simulations.sphericity import NullStudies, true_epsilon

SDS = np.array([1, 1, 2, 5.0])


def test_the_true_epsilon_is_what_a_huge_study_estimates():
    table = np.random.default_rng(1).normal(0, SDS, (200_000, 4))
    assert true_epsilon(SDS) == approx(repeated_measures_anova(table).epsilon, abs=0.003)


@pytest.mark.parametrize("b", [6, 12, 100])
def test_under_sphericity_the_uncorrected_test_has_its_level(b):
    studies = NullStudies(b, 4, 100_000, np.random.default_rng(b))
    assert studies.type_one_errors(np.full(4, 3.0), 0.05)["none"] == approx(0.05, abs=0.002)


@pytest.mark.slow
def test_the_rates_are_those_of_the_method_on_whole_tables():
    rng, b, alpha = np.random.default_rng(2), 6, 0.1
    tables = rng.normal(0, SDS, (10_000, b, 4)) + rng.normal(0, 9, (10_000, b, 1))
    results = [repeated_measures_anova(table) for table in tables]
    for name, rate in NullStudies(b, 4, 50_000, rng).type_one_errors(SDS, alpha).items():
        curves = (FisherF(3 * x.epsilons[name], 15 * x.epsilons[name]) for x in results)
        pvalues = np.array([f.pvalue(x.statistic) for f, x in zip(curves, results, strict=True)])
        assert rate == approx(np.mean(pvalues <= alpha), abs=0.009)
