import numpy as np
import pytest
from hypothesis import given, strategies as st
from pytest import approx
from scipy import stats

from nptests import DataError, chi_square_proportions, datasets
from tests.cases import HOSTILE_LABELS, check_shows_itself

counts = st.tuples(st.integers(0, 90), st.integers(0, 90)).filter(any)


def test_agrees_with_r_far_in_the_tail():
    result = chi_square_proportions(datasets.load("alcohol"), successes="cases", totals="total")
    assert (*result, result.df) == approx((158.954571136, 3.08132053983e-34, 3), rel=1e-8, abs=0)


@given(st.lists(counts, min_size=2, max_size=6).filter(lambda rows: np.any(rows, axis=0).all()))
def test_agrees_with_scipy_whichever_outcome_is_the_success(rows):
    table = np.array(rows)
    X2, p, *_ = stats.chi2_contingency(table, correction=False)
    for successes in table.T:
        result = chi_square_proportions(successes, totals=table.sum(axis=1))
        assert tuple(result) == approx((X2, p))
        assert result.effect_size == approx(stats.contingency.association(table))


def test_rare_failures_among_huge_counts_keep_their_digits():
    # Two Poisson counts, 3 and 9, about their mean of 6.
    result = chi_square_proportions([10**15 - 3, 10**15 - 9], totals=[10**15] * 2)
    assert result.statistic == approx((9 + 9) / 6, rel=1e-9)


def test_groups_are_matched_by_name_and_an_empty_one_is_left_out():
    result = chi_square_proportions({"a": 9, "b": 0, "c": 20}, totals={"c": 40, "b": 0, "a": 30})
    assert result.proportions.tolist() == [0.3, 0.5]
    assert result.notes == ("Left out, as empty or with a value missing: b.",)


def test_small_expected_counts_get_a_note():
    assert "rough guide" in chi_square_proportions([1, 4], totals=[9, 9]).report()


@pytest.mark.parametrize(
    ("successes", "words"),
    [([0, 0], "No subject"), ([5, 5], "Every subject"), ([6, 1], "out of 5"), ([0.2, 1], "counts")],
)
def test_refusals(successes, words):
    with pytest.raises(DataError, match=words):
        chi_square_proportions(successes, totals=[5, 5])


@pytest.mark.slow
def test_shows_itself():
    check_shows_itself(chi_square_proportions([0, 2, 5, 9], totals=[9] * 4, labels=HOSTILE_LABELS))


def test_groups_with_no_names_are_numbered():
    result = chi_square_proportions([3, None, 9, 5], totals=[20, 20, 20, 20])
    assert "missing: 2." in result.notes[0]
    assert "1 (3 of 20, 15.00%), 3 (9 of 20" in result.report()
    check_shows_itself(chi_square_proportions([3, 9, 5], totals=[20, 20, 20]))
