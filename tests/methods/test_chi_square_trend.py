import numpy as np
import pandas as pd
import pytest
from hypothesis import assume, given, settings, strategies as st

from nptests import DataError, chi_square_trend, datasets
from tests.cases import HOSTILE_LABELS, check_shows_itself

ALCOHOL = datasets.load("alcohol")
X, N, SCORES = [0, 2, 3, 5], [12] * 4, np.array([0, 1, 5, 25])


def test_alcohol_agrees_with_r():
    result = chi_square_trend(ALCOHOL["cases"], totals=ALCOHOL["total"])
    assert result.statistic == pytest.approx(153.130702095, rel=1e-8)
    assert result.pvalue == pytest.approx(3.5868088493e-35, rel=1e-8, abs=0)
    assert (result.df, result.direction, result.notes) == (1, "rising", ())


@pytest.mark.parametrize(
    "scores", [SCORES, -SCORES, SCORES + 10**15, SCORES * 1e-90, SCORES * 1e90]
)
def test_a_zero_count_is_data_and_scores_may_be_uneven_at_any_scale(scores):
    result = chi_square_trend(X, totals=N, scores=scores)
    assert (result.statistic, result.pvalue) == pytest.approx((5.1175193, 0.02368545253), rel=1e-7)


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(st.tuples(st.integers(0, 9), st.integers(1, 9), st.integers(-5, 5)), min_size=2))
def test_is_n_times_the_squared_correlation_of_the_subjects(groups):
    yes, no, scores = np.transpose(groups)
    assume(yes.any() and np.ptp(scores))
    score = np.concatenate([np.repeat(scores, yes), np.repeat(scores, no)])
    success = np.arange(len(score)) < yes.sum()
    r = np.corrcoef(score, success)[0, 1]
    result = chi_square_trend(yes, totals=yes + no, scores=scores)
    assert (result.statistic, result.effect_size) == pytest.approx((len(score) * r**2, r))
    assert result.slope == pytest.approx(np.polyfit(score, success, 1)[0])


def test_equal_proportions_have_no_direction():
    result = chi_square_trend([1, 2, 7], totals=[3, 6, 21], scores=[0.1, 0.2, 0.7])
    assert (result.statistic, result.pvalue, result.direction) == (0, 1, "flat")


@pytest.mark.parametrize("kind", [dict, pd.Series])
def test_named_groups_pair_up_by_name_and_the_order_is_stated(kind):
    result = chi_square_trend(
        kind({"b": 1, "a": 9, "c": 4}), totals=kind({"c": 5, "a": 20, "b": 8})
    )
    assert result.proportions == pytest.approx([1 / 8, 9 / 20, 4 / 5])
    assert "b, a and c" in result.notes[0]


@pytest.mark.parametrize(("count", "total"), [(None, 10), (0, 0), (3, np.nan)])
def test_an_empty_group_is_left_out_and_the_others_keep_their_scores(count, total):
    result = chi_square_trend([5, count, 9, 20], totals=[30, total, 30, 30], labels=list("wxyz"))
    expected = chi_square_trend([5, 9, 20], totals=[30] * 3, scores=[1, 3, 4])
    assert result.statistic == expected.statistic
    assert result.notes[0].endswith(": x.")


def test_small_counts_are_noted():
    assert "rough" in chi_square_trend([0, 1, 2], totals=[5, 5, 5]).notes[0]
    lopsided = chi_square_trend([20, 25, 1], totals=[100, 100, 1], scores=[0, 1, 50])
    assert "one small group" in lopsided.notes[0]


@pytest.mark.parametrize(
    ("successes", "options", "words"),
    [
        ([0.1, 0.4], {"totals": [10, 10]}, "not proportions"),
        ([-1, 4], {"totals": [10, 10]}, "counts"),
        ([11, 4], {"totals": [10, 10]}, "11 successes out of 10"),
        ([0, 0], {"totals": [10, 10]}, "No subject"),
        ([10, 10], {"totals": [10, 10]}, "Every subject"),
        ([1], {"totals": [10]}, "at least 2"),
        ([], {"totals": []}, "at least 2"),
        ([1, 2], {"totals": [10, 10, 10]}, "one for one"),
        ([1, 2], {"totals": 10}, "list"),
        ([1, 2], {"totals": [9, 9], "scores": [3, 3]}, "Every score is 3"),
        ([1, 2], {"totals": [9, 9], "scores": [0, 1e200]}, "other units"),
        ([1, 2], {"totals": [9, 9], "labels": ["a"]}, "one for one"),
        ([1, 2], {"totals": [9, 9], "labels": []}, "one for one"),
        ({"a": 1, "b": 2}, {"totals": {"a": 9, "c": 9}}, "b and c"),
        (pd.Series([1, 2]), {"totals": pd.Series([8, 9], index=[1, 0])}, "row indexes"),
    ],
)
def test_refuses(successes, options, words):
    with pytest.raises(DataError, match=words):
        chi_square_trend(successes, **options)


@pytest.mark.parametrize(
    ("successes", "options"),
    [
        (X, {"totals": N, "labels": HOSTILE_LABELS, "scores": -SCORES}),
        ([0, 1], {"totals": [1, 1]}),
        ([1, 1], {"totals": [2, 2]}),
        ([1, 10**15], {"totals": [10**15] * 2}),
        (np.arange(5000) % 7, {"totals": [9] * 5000}),
    ],
)
@pytest.mark.slow
def test_shows_itself(successes, options):
    check_shows_itself(chi_square_trend(successes, **options))
