import numpy as np
import pytest
from hypothesis import given, strategies as st
from pytest import approx
from scipy import stats

from nptests import DataError, datasets, median_test


@pytest.mark.parametrize(
    ("name", "statistic", "pvalue", "exact"),
    [
        ("medicine", 5.25412087912, 0.154107274634, 0.178600080765),
        ("ocular", 6.22222222222, 0.101285202462, 0.15365459685),
    ],
)
def test_agrees_with_r_and_an_independent_count(name, statistic, pvalue, exact):
    result = median_test(datasets.load(name))
    assert (result.statistic, result.pvalue) == approx((statistic, pvalue), rel=1e-9)
    assert median_test(datasets.load(name), method="exact").pvalue == approx(exact, rel=1e-9)


@given(
    st.lists(st.lists(st.integers(0, 6), min_size=2, max_size=7), min_size=2, max_size=4),
    st.sampled_from(["below", "above", "ignore"]),
)
def test_agrees_with_scipy_on_results_and_on_refusals(groups, ties):
    try:
        peer = stats.median_test(*groups, ties=ties, correction=False)
    except ValueError:
        with pytest.raises(DataError):
            median_test(groups, ties=ties)
        return
    result = median_test(groups, ties=ties)
    assert (result.statistic, result.median) == approx((peer.statistic, peer.median))
    assert np.array_equal(result.steps["observed"].value, peer.table)


def test_nothing_above_the_median_is_refused_with_the_way_out():
    data = {"a": [5, 5, 5, 5], "b": [5, 5, 4, 5], "c": [2, 3, 5, 1]}
    with pytest.raises(DataError, match="above the median, 5.*ties='above'"):
        median_test(data)
    assert median_test(data, ties="above").steps["observed"].value == ((4, 3, 1), (0, 1, 3))


def test_a_median_between_neighbouring_floats_still_parts_them():
    result = median_test([[0, 1.0], [np.nextafter(1, 2), 2]], ties="ignore")
    assert result.steps["observed"].value == ((0, 2), (2, 0))


def test_notes_tell_of_values_at_the_median_and_of_small_counts():
    at_median, small = median_test(datasets.load("medicine"), ties="ignore").notes
    assert at_median == "1 value equals the overall median, 279, and is left out."
    assert "below 5" in small
