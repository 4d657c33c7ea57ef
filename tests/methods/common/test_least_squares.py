import numpy as np
import pytest
from pytest import approx

from nptests.data import factor
from nptests.methods.common.least_squares import dummies, dummy_names, least_squares


@pytest.mark.parametrize("intercept", [True, False])
def test_weighted_fit_solves_the_normal_equations(intercept):
    rng = np.random.default_rng(1)
    X, y, w = rng.normal(3, 1, (30, 4)), rng.normal(size=30), rng.uniform(1, 9, 30)
    if intercept:
        X[:, 0] = 1
    fit, information = least_squares(X, y, w), X.T * w @ X
    b = np.linalg.solve(information, X.T * w @ y)
    assert fit.estimates == approx(b)
    assert fit.covariance == approx(np.linalg.inv(information))
    assert fit.errors(4) == approx(2 * np.sqrt(np.diag(np.linalg.inv(information))))
    assert fit.log_determinant == approx(np.linalg.slogdet(information)[1])
    assert fit.residuals == approx(y - X @ b)
    assert fit.residual_ss == approx(w @ (y - X @ b) ** 2)


def test_shared_leading_digits_cost_nothing():
    x, y = np.arange(8.0), np.array([1, 3, 2, 5, 4, 8, 6, 9]) / 8
    near = least_squares(np.column_stack([np.ones(8), x]), y)
    far = least_squares(np.column_stack([np.ones(8), x + 1e12]), y + 1e9)
    assert far.rank == 2
    assert far.estimates[1] == approx(np.polyfit(x, y, 1)[0], rel=1e-13)
    assert far.residual_ss == approx(near.residual_ss, rel=1e-13)


def test_collinear_columns_are_named_with_their_makers():
    a, b, c, y = np.random.default_rng(2).normal(size=(4, 12))
    one = np.ones(12)
    fit = least_squares(np.column_stack([one, a, b, a - 2 * b, 0.1 * one, c, 0 * a, c + 3]), y)
    assert fit.kept == (0, 1, 2, 5)
    assert fit.collinear == {3: (1, 2), 4: (0,), 6: (), 7: (0, 5)}
    assert fit.estimates == approx(np.linalg.lstsq(np.column_stack([one, a, b, c]), y)[0])


def test_more_columns_than_rows():
    fit = least_squares(np.vander([1.0, 2, 4], 5, increasing=True), np.array([1.0, 0, 2]))
    assert fit.kept == (0, 1, 2)
    assert fit.residual_ss == approx(0, abs=1e-20)


def test_the_first_level_is_the_reference():
    dose = factor(["low", "high", "mid", "high"])
    assert dummies(dose).tolist() == [[0, 0], [1, 0], [0, 1], [1, 0]]
    assert dummy_names(dose, "dose") == ("dose[high]", "dose[mid]")
