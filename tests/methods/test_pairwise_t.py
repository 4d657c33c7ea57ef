import pytest
from pytest import approx
from scipy import stats

from nptests import datasets, pairwise_t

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
def test_agrees_with_r(name, adjust, pair, expected):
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
