import math

import numpy as np
import pytest
from hypothesis import given, strategies as st
from pytest import approx
from scipy import special, stats

from nptests.methods.common.studentized_range import Tukey, pvalues
from nptests.null import StudentT


def tail(q, k, df):
    return pvalues(np.atleast_1d(q) / math.sqrt(2), k, df)


@pytest.mark.parametrize(
    ("alpha", "k", "df", "printed"),
    [(0.05, 3, 1, 26.98), (0.05, 3, 10, 3.877), (0.01, 10, 20, 6.087), (0.05, 20, 120, 5.126)],
)
def test_critical_values_match_the_tables(alpha, k, df, printed):
    critical = Tukey("tukey", k).critical_statistic(StudentT(df, tail="both"), alpha, 0)
    assert math.sqrt(2) * critical == approx(printed, rel=2e-4)


@pytest.mark.parametrize("k", [3, 12, 200])
@pytest.mark.parametrize("df", [1, 4, 60, 5000])
def test_agrees_with_scipy_where_that_is_accurate(k, df):
    q = np.array([0.5, 3, 5, 6.5])
    assert tail(q, k, df) == approx(stats.studentized_range.sf(q, k, df), rel=1e-6)


@pytest.mark.parametrize(("q", "df"), [(12, 1000), (30, 200), (60, 30), (1e4, 5)])
def test_far_tail_of_three_means_matches_its_single_integral(q, df):
    # Three means less their average are a round cloud in a plane, and the range is q on a hexagon.
    angles = (np.arange(20000) + 0.5) / 20000 * math.pi / 6
    expected = np.mean(special.fdtrc(2, df, q**2 / 4 / np.cos(angles) ** 2))
    assert expected < 1e-14
    assert tail(q, 3, df) == approx(expected, rel=1e-7, abs=0)


@given(st.floats(0, 1e6), st.sampled_from([2, 3, 7, 200]), st.integers(1, 10**12))
def test_lies_between_one_test_and_bonferroni_and_falls(t, k, df):
    p, further = pvalues(np.array([t, t * 1.01]), k, df)
    one = max(2 * special.stdtr(df, -t), 1e-300)
    assert one <= p <= min(1, one * (k * (k - 1) / 2))
    assert further <= p * (1 + 1e-6)
