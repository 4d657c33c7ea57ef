import numpy as np
import pytest
from pytest import approx
from scipy import stats

from nptests import datasets, trend_rank

load = datasets.load


def test_lipoprotein_as_printed():
    result = trend_rank(load("lipoprotein"))
    assert (result.statistic, round(result.pvalue, 7)) == (16430, 0.0007961)
    plain = trend_rank(load("lipoprotein"), correct_ties=False)
    assert round(plain.pvalue, 7) == 0.0008175
    assert result.steps["uncorrected_variance"].value == plain.variance


@pytest.mark.parametrize(
    ("name", "T", "p"),
    [
        ("lipoprotein", 16430, 0.000796080239661),
        ("heartbeat", 5039, 0.00171446043862),
        ("braking", 687.5, 0.00426919391298),
    ],
)
def test_reference_values(name, T, p):
    result = trend_rank(load(name))
    assert (result.statistic, result.pvalue) == (T, approx(p, rel=1e-8))


@pytest.mark.parametrize(
    ("name", "p"), [("lipoprotein", 0.0004527291491), ("braking", 0.000793650793651)]
)
def test_exact_reference_values(name, p):
    assert trend_rank(load(name), method="exact").pvalue == approx(p, rel=1e-9)


def test_the_weights_follow_the_sizes():
    assert trend_rank(load("braking")).steps["weights"].value == (1, 6, 13, 18)


def test_the_effect_size_is_spearmans_rho():
    ocular = load("ocular")
    rho = stats.spearmanr(np.repeat(range(4), ocular.sizes), ocular.pooled).statistic
    assert trend_rank(dict(ocular)).effect_size == approx(rho)
    assert trend_rank(dict(ocular), correct_ties=False).effect_size == approx(rho)
