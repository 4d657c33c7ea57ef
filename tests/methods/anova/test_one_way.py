import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx
from scipy import stats

from nptests import (
    DataError,
    Samples,
    Summaries,
    datasets,
    one_way_anova,
    pairwise_t,
    tukey_hsd,
)
from nptests.data import factor
from nptests.methods.linear import dummies, least_squares
from tests.cases import check_shows_itself, hostile

MEDICINE = datasets.load("medicine")
every_method = pytest.mark.parametrize("method", [one_way_anova, pairwise_t, tukey_hsd])


def pvalues(result):
    return [result.pvalue] if hasattr(result, "pvalue") else [pair.adjusted for pair in result]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("medicine", (3.20021722873, 0.0442834856722, 113451.559524, 248158.440476)),
        ("ocular", (7.874617737, 0.00115869828188, 21.4583333333, 18.1666666667)),
        ("pulmonary", (57.9901961786, 2.53121745218e-53, 184.376190476, 663.8665)),
        ("lead", (4.5984586431, 0.0124894996448, 966.79031954, 9671.14377892)),
    ],
)
def test_agrees_with_r(name, expected):
    result = one_way_anova(datasets.load(name))
    found = (result.statistic, result.pvalue, result.terms["between"].ss, result.terms["within"].ss)
    assert found == approx(expected, rel=1e-8, abs=0)


def test_printed_pulmonary_table():
    result = one_way_anova(datasets.load("pulmonary"))
    between, within, total = result.terms.values()
    assert (round(between.ss, 2), between.df, round(between.ms, 3)) == (184.38, 5, 36.875)
    assert (round(within.ss, 2), within.df, round(within.ms, 3)) == (663.87, 1044, 0.636)
    assert total.ss == approx(848.25, abs=0.01)  # the book adds the two rounded figures
    assert round(result.statistic, 1) == 58.0
    assert round(result.null.critical_value(0.001), 2) == 4.14
    assert result.effect_size == approx(184.38 / 848.25, abs=1e-4)
    assert result.coefficients.estimates == approx([3.78, -0.48, -0.46, -0.55, -1.05, -1.19])


def test_coefficients_are_the_regression_on_dummies():
    X = np.column_stack([np.ones(25), dummies(factor(np.repeat(range(4), MEDICINE.sizes)))])
    fit, found = least_squares(X, MEDICINE.pooled), one_way_anova(MEDICINE).coefficients
    assert found.estimates == approx(fit.estimates)
    assert found.errors == approx(fit.errors(fit.residual_ss / 21))
    lead = one_way_anova(datasets.load("lead")).coefficients
    assert lead.estimates == approx([55.09524, -7.507, -5.69524])
    assert lead.pvalues[1:].round(4).tolist() == [0.0087, 0.0563]


@given(st.lists(st.lists(st.integers(0, 30), min_size=2, max_size=7), min_size=2, max_size=5))
def test_values_and_their_summaries_agree_with_scipy(groups):
    assume(any(len(set(group)) > 1 for group in groups))
    summaries = Summaries(
        *zip(*((np.mean(g), np.std(g, ddof=1), len(g)) for g in groups), strict=True)
    )
    for data in (groups, summaries):
        assert one_way_anova(data).statistic == approx(stats.f_oneway(*groups).statistic, abs=1e-9)


@every_method
@pytest.mark.parametrize(("shift", "scale"), [(1e9, 1 / 64), (1e15, 1), (0, 1e60), (0, -1e-60)])
def test_origin_and_unit_change_nothing(method, shift, scale):
    moved = {name: shift + scale * values for name, values in MEDICINE.items()}
    assert pvalues(method(moved)) == approx(pvalues(method(MEDICINE)), rel=1e-11)


@every_method
@pytest.mark.parametrize(
    ("data", "words"),
    [
        ({"a": [0.1] * 3, "b": [0.7] * 3, "c": [1.3] * 3}, "within"),
        ({"a": [0.1 + 0.2, 0.3], "b": [0.7, 0.7]}, "within"),
        (Summaries([1, 2], [0, 0], [4, 4]), "within"),
        ({"a": [1], "b": [2]}, "one value"),
        ({"a": [4, 4], "b": [4, 4]}, "4"),
        (Summaries([1], [1], [4]), "two"),
        ({"a": [1e200, 2e200], "b": [0, 1]}, "too large"),
        ({"a": [1e-200, 2e-200], "b": [0, 0]}, "too small"),
        (datasets.load("pulse"), "Blocks"),
    ],
)
def test_refusals(method, data, words):
    with pytest.raises(DataError, match=words):
        method(data)


@every_method
def test_missing_values_and_unequal_spreads_are_noted(method):
    result = method({"a": [1, 2, 3, np.nan], "b": [10, 20, 30]})
    assert pvalues(result) == approx([stats.ttest_ind([1, 2, 3], [10, 20, 30]).pvalue])
    assert "1 missing value" in result.notes[0]
    assert "SD of b (10)" in result.notes[1]
    assert not method(datasets.load("pulmonary")).notes


@every_method
@pytest.mark.parametrize(
    "data",
    [
        hostile(MEDICINE),
        datasets.load("ocular"),
        datasets.load("pulmonary"),
        Samples([[1], [2, 4]]),
        Samples([[0.1, 0.5], [0.2, 0.4]]),
        Samples([[0, 1e-9] * 50, [1e9, 1e9]]),
        Samples(list(np.random.default_rng(1).normal(size=(60, 2000)))),
    ],
    ids=["hostile", "tied", "summaries", "tiny", "equal means", "far apart", "huge"],
)
def test_shows_itself(method, data):
    result = method(data)
    check_shows_itself(result)
    assert all(0 < p <= 1 for p in pvalues(result))
