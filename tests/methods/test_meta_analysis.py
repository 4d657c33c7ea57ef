import numpy as np
import pytest
from hypothesis import given, settings, strategies as st
from pytest import approx

from nptests import DataError, datasets, log_odds_ratios, meta_analysis
from tests.cases import HOSTILE_LABELS, check_shows_itself

MODELS = ["fixed", "dl", "reml"]
FIVE = [2.8, 1.68, -1.05, -0.91, -0.43], [0.855, 0.066, 0.041, 0.017, 0.087]
SIX = [-0.05, -0.08, 1.3, 0.75, 0.35, 0.09], [0.062, 0.065, 0.089, 0.505, 0.161, 0.078]
Y, V = np.array([1.0, 4, 2.5, 9]), np.array([0.5, 1, 2, 0.25])


def bcg():
    trials, *counts = datasets.load("bcg").values()
    return log_odds_ratios(*counts, labels=trials)


@pytest.mark.parametrize(
    ("model", "expected"),
    [
        ("fixed", (-0.436139076136, 0.042265456993, 5.77962302348e-25, 0)),
        ("dl", (-0.747392349732, 0.192262848971, 0.000101345956156, 0.366343406726)),
        ("reml", (-0.745177770844, 0.186027912751, 6.18259871785e-05, 0.337772033112)),
    ],
)
def test_bcg_agrees_with_metafor(model, expected):
    result = meta_analysis(bcg(), model=model)
    found = result.estimate, result.se, result.pvalue, result.tau2
    assert found == approx(expected, rel=1e-5, abs=0)
    assert result.q == approx(163.164915181)
    assert any("model='reml'" in note for note in result.notes) == (model == "fixed")
    check_shows_itself(result)


@pytest.mark.parametrize(
    ("studies", "model", "figures", "intervals"),
    [
        (FIVE, "reml", (2.3955397, 0.97709702, 3.5734172e-21), (-1.1168517, 1.6963158, -3.054045)),
        (FIVE, "dl", (1.3766163, 0.96080939, 3.5734172e-21), (-0.8622696, 1.312953, -2.3184966)),
        (SIX, "reml", (0.2250039, 0.69545338, 0.0058698037), (-0.12943586, 0.8108905, -0.7010964)),
        (SIX, "dl", (0.22400958, 0.69451453, 0.0058698037), (-0.12882354, 0.8100582, -0.6990453)),
    ],
)
def test_random_studies_agree_with_metafor(studies, model, figures, intervals):
    result = meta_analysis(studies[0], variances=studies[1], model=model)
    assert (result.tau2, result.i2, result.q_pvalue) == approx(figures, rel=1e-6, abs=0)
    assert (*result.interval, result.prediction_interval[0]) == approx(intervals)


# metafor finds either peak of the first two, by where it starts. These have its higher logLik.
@pytest.mark.parametrize(
    ("effects", "variances", "tau2"),
    [
        ([0.3, -0.4, 0.2, 13.7], [0.01, 0.6, 0.02, 10], 33.27664786),
        ([41.3, -4.7, 0, 2.8], [200, 400, 0.005, 0.9], 177.6479541),
        ([-11.4, 0, 0, -0.1], [9, 0.08, 0.03, 0.003], 0),
    ],
)
def test_the_higher_of_two_peaks_is_taken(effects, variances, tau2):
    assert meta_analysis(effects, variances=variances).tau2 == approx(tau2)


@settings(max_examples=30)
@given(st.lists(st.tuples(st.floats(-20, 20), st.floats(1e-4, 1e3)), min_size=2, max_size=6))
def test_no_tau2_is_more_likely(studies):
    y, v = np.transpose(studies)
    tried = np.r_[meta_analysis(y, variances=v).tau2, 0, np.geomspace(1e-6, 1e4, 500)]
    w = 1 / (v + tried[:, None])
    squares = np.sum(w * (y - (w @ y / w.sum(axis=1))[:, None]) ** 2, axis=1)
    deviance = squares + np.log(w.sum(axis=1)) - np.log(w).sum(axis=1)
    assert deviance[0] <= deviance.min() + 1e-8


@pytest.mark.parametrize("model", ["dl", "reml"])
def test_equal_variances_leave_the_sample_variance_less_theirs(model):
    assert meta_analysis(Y, variances=[2] * 4, model=model).tau2 == approx(Y.var(ddof=1) - 2)


@pytest.mark.parametrize("model", ["dl", "reml"])
def test_studies_that_agree_closely_give_no_negative_variance(model):
    result = meta_analysis([0.3, 0.34, 0.27, 0.32], variances=[0.01, 0.04, 0.09, 0.02], model=model)
    assert result.tau2 == result.i2 == 0
    assert (result.estimate, result.se) == approx((0.3089552239, 0.07330166661))
    assert "fixed-effect" in result.notes[0]
    check_shows_itself(result)


@pytest.mark.parametrize("model", MODELS)
def test_effects_that_cancel_pool_to_exactly_zero(model):
    effects = np.array([-3, 1, 2]) * 0.1
    for turn in range(3):
        result = meta_analysis(np.roll(effects, turn), variances=[0.01] * 3, model=model)
        assert (result.estimate, result.pvalue) == (0, 1)


def test_identical_effects_and_a_vanishing_p_value():
    result = meta_analysis([50.1] * 3, variances=[0.01, 0.02, 0.3])
    assert (result.estimate, result.q, result.q_pvalue, result.pvalue) == (50.1, 0, 1, 1e-300)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize(("scale", "offset"), [(1, 1e9), (1e-150, 0), (1e150, 0)])
def test_units_and_origins_do_not_change_the_heterogeneity(model, scale, offset):
    plain = meta_analysis(Y, variances=V, model=model)
    moved = meta_analysis(Y * scale + offset, variances=V * scale**2, model=model)
    assert (moved.q, moved.i2, moved.tau2 / scale**2) == approx((plain.q, plain.i2, plain.tau2))
    check_shows_itself(moved)


@pytest.mark.parametrize("model", ["dl", "reml"])
def test_one_study_may_dwarf_the_other(model):
    # With two studies, both estimates are (difference² − v₁ − v₂)/2.
    assert meta_analysis([3, 0], variances=[1, 1e-30], model=model).tau2 == approx(4)


def test_a_study_with_a_missing_value_is_left_out_and_named():
    result = meta_analysis([*Y, None, 1], variances=[*V, 1, np.nan], labels=list("abcdef"))
    assert result.estimate == meta_analysis(Y, variances=V).estimate
    assert result.labels == tuple("abcd")
    assert "2 studies with a missing value: e and f" in result.notes[0]
    check_shows_itself(result)


def test_labels_stay_text_and_many_studies_stay_short():
    check_shows_itself(meta_analysis(Y, variances=V, labels=HOSTILE_LABELS))
    check_shows_itself(meta_analysis(np.tile(Y, 500), variances=np.tile(V, 500)))


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: meta_analysis(Y), "variances="),
        (lambda: meta_analysis(bcg(), variances=V), "their own variances"),
        (lambda: meta_analysis(Y, variances=[1, 0, 1, 1]), "'2' needs a variance above 0"),
        (lambda: meta_analysis(Y, variances=V[:3]), "4 entries in 'effects' but 3"),
        (lambda: meta_analysis(Y, variances=V, labels=["a"]), "but 1 in 'labels'"),
        (lambda: meta_analysis(Y, variances=V, model="REML"), "Did you mean 'reml'"),
        (lambda: meta_analysis([1, None], variances=[1, 1]), "only one study"),
        (lambda: meta_analysis([], variances=[]), "no studies"),
        (lambda: meta_analysis(Y * 1e200, variances=V), "Change the unit"),
        (lambda: meta_analysis(Y, variances=[1e-200, 1, 1, 1]), "same unit"),
    ],
)
def test_what_cannot_be_pooled_is_refused_with_the_cause(call, words):
    with pytest.raises(DataError, match=words):
        call()
