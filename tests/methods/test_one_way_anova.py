import numpy as np
import pytest
from hypothesis import assume, given, strategies as st
from pytest import approx
from scipy import stats

from nptests import Summaries, datasets, one_way_anova
from nptests.data import factor
from nptests.methods.common.least_squares import dummies, least_squares

MEDICINE = datasets.load("medicine")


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
