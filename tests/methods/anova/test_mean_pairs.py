import numpy as np
import pytest
from pytest import approx
from scipy import stats

from nptests import datasets, pairwise_t, tukey_hsd

DRUGS = ("Indomethacin", "BW755C")
CHILDREN = ("control", "previously_exposed")


@pytest.mark.parametrize(
    ("name", "adjust", "pair", "expected"),
    [
        ("medicine", "holm", ("A", "D"), 1),
        ("medicine", "bh", ("A", "D"), 0.640323207562),
        ("ocular", "holm", DRUGS, 0.00240556214714),
        ("ocular", "bh", DRUGS, 0.00240556214714),
        ("pulmonary", "none", ("NS", "NI"), 0.000276967566424),
        ("pulmonary", "bonferroni", ("NS", "NI"), 0.00415451349637),
        ("pulmonary", "bh", ("NS", "NI"), 0.000377683045124),
        ("lead", "none", CHILDREN, 0.0562537476436),
        ("lead", "bonferroni", CHILDREN, 0.168761242931),
        ("lead", "bh", CHILDREN, 0.0843806214654),
    ],
)
def test_pairwise_t_agrees_with_r(name, adjust, pair, expected):
    result = pairwise_t(datasets.load(name), adjust=adjust)
    assert result[pair].adjusted == approx(expected, rel=1e-8)


@pytest.mark.parametrize(
    ("adjust", "digits", "printed"),
    [
        ("none", 4, [0.0087, 0.0563, 0.6191]),
        ("bonferroni", 3, [0.026, 0.169, 1]),
        ("bh", 3, [0.026, 0.084, 0.619]),
    ],
)
def test_printed_lead_comparisons(adjust, digits, printed):
    result = pairwise_t(datasets.load("lead"), adjust=adjust)
    assert [round(pair.adjusted, digits) for pair in result] == printed


def test_six_groups_are_each_tested_at_the_printed_level():
    pair = pairwise_t(datasets.load("pulmonary"))["NS", "PS"]
    assert round(2 * stats.t.sf(pair.critical_difference / pair.se, 1044), 4) == 0.0033


def test_a_control_makes_a_smaller_family():
    result = pairwise_t(datasets.load("lead"), control="control")
    assert result[CHILDREN].adjusted == approx(2 * 0.0562537476436)


def test_stepwise_adjustments_have_no_intervals():
    result = pairwise_t(datasets.load("lead"), adjust="holm")
    assert result[CHILDREN].interval is None
    assert "intervals" not in result.steps


@pytest.mark.parametrize(
    ("name", "pair", "expected"),
    [("medicine", ("A", "D"), 0.96396415695), ("ocular", DRUGS, 0.0020909352314)],
)
def test_tukey_agrees_with_r(name, pair, expected):
    assert tukey_hsd(datasets.load(name))[pair].adjusted == approx(expected, rel=1e-6)


def test_tukey_kramer_intervals_agree_with_scipy():
    medicine = datasets.load("medicine")
    result, peer = tukey_hsd(medicine, alpha=0.1), stats.tukey_hsd(*medicine.values())
    limits, upper = peer.confidence_interval(0.9), np.triu_indices(4, 1)
    expected = np.column_stack([limits.low[upper], limits.high[upper]])
    assert np.array([pair.interval for pair in result]) == approx(expected, rel=1e-6)
    assert np.array(result.steps["intervals"].value) == approx(expected, rel=1e-6)
    assert [pair.adjusted for pair in result] == approx(peer.pvalue[upper], rel=1e-6)
    assert result.critical_range == approx(stats.studentized_range.isf(0.1, 4, 21))


def test_tukey_far_in_the_tail():
    result = tukey_hsd(datasets.load("pulmonary"))
    pair = result["NS", "HS"]
    assert 14.99 * pair.pvalue < pair.adjusted <= 15 * pair.pvalue < 1.3e-44
    assert result.letters == {"NS": "a", "PS": "b", "NI": "b", "LS": "b", "MS": "c", "HS": "c"}


def test_tukey_on_200_groups_keeps_its_bounds_and_its_intervals():
    rng = np.random.default_rng(4)
    pairs = list(tukey_hsd([rng.normal(i / 20, 1, 3 + i % 4) for i in range(200)]))
    assert all(p.pvalue <= p.adjusted <= min(1, 19900 * p.pvalue) for p in pairs)
    assert all(p.reject == (abs(p.difference) >= p.critical_difference) for p in pairs)
