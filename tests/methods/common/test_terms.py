import numpy as np
import pytest
from pytest import approx

from nptests import DataError
from nptests.methods.common.terms import Coefficients, Term, Terms, f_test


def test_a_term_has_none_where_nothing_applies():
    error = Term(label="Error", ss=np.float64(1564.8), df=54)
    term = f_test("Duration", 209.066667, 1, error)
    assert (error.statistic, error.pvalue, type(error.ss)) == (None, None, float)
    assert (term.statistic, term.pvalue) == approx((7.2147, 0.009587), rel=1e-4)


def test_terms_without_sums_of_squares_show_both_dfs():
    terms = Terms({"x": Term(label="x", df=1, denominator_df=2.5, statistic=3.0, pvalue=0.2)})
    assert terms["x"].ms is None
    assert terms.table().rows == (("x", 1, 2.5, 3.0, 0.2),)
    with pytest.raises(DataError, match="no term 'y'"):
        terms["y"]


def test_each_coefficient_may_have_its_own_df():
    table = Coefficients(
        ("a", "b"), np.array([12.706, -4.456]), np.array([1, 2]), np.array([1, 10])
    )
    assert table.pvalues == approx([0.05, 0.05], abs=1e-4)
    assert "df" in table.to_text()
