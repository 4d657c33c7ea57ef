import numpy as np
import pytest
from hypothesis import given, strategies as st
from pytest import approx
from scipy import stats

from nptests import DataError, Summaries, datasets, meta_analysis, random_effects_anova
from tests.cases import check_shows_itself, hostile

UNEQUAL = {"a": [1, 3], "b": [4, 6, 8], "c": [9, 10, 11, 12, 13]}


def test_dyestuff_gives_the_published_components():
    result = random_effects_anova(datasets.load("dyestuff"))
    assert (result.statistic, result.icc) == approx((4.59826619072, 0.418487414893), rel=1e-10)
    assert (result.variance_between, result.variance_within) == approx((1764.05, 2451.25))
    assert (result.n0, result.df, result.terms["between"].ss) == (5, (5, 24), approx(56357.5))
    check_shows_itself(result)


def test_at_each_limit_of_the_interval_the_observed_f_cuts_off_a_tail():
    result = random_effects_anova(datasets.load("dyestuff"))
    rho = np.array(result.icc_interval)
    assert stats.f.sf(result.statistic / (1 + 5 * rho / (1 - rho)), 5, 24) == approx([0.025, 0.975])


def test_unequal_groups_use_n0():
    # By hand: SSB = 2 × 5.7² + 3 × 1.7² + 5 × 3.3² = 128.1, SSW = 20 and n₀ = (10 − 38/10)/2.
    result = random_effects_anova(UNEQUAL)
    assert (result.n0, result.variance_between) == approx((3.1, (64.05 - 20 / 7) / 3.1))
    assert result.steps["variance_between"].value == result.variance_between
    check_shows_itself(random_effects_anova(hostile(result.data)))


def test_summaries_give_what_their_values_give():
    result = random_effects_anova(Summaries([2, 6, 11], np.sqrt([2, 4, 2.5]), [2, 3, 5]))
    raw = random_effects_anova(UNEQUAL)
    assert (result.icc, *result.icc_interval) == approx((raw.icc, *raw.icc_interval))
    check_shows_itself(result)


@given(st.integers(0, 2**32 - 1), st.lists(st.integers(2, 6), min_size=2, max_size=6))
def test_it_is_dersimonian_and_laird_on_the_group_means(seed, sizes):
    rng = np.random.default_rng(seed)
    groups = [rng.normal(rng.normal(), 1, n) for n in sizes]
    result = random_effects_anova(groups)
    variances = result.variance_within / np.array(sizes)
    meta = meta_analysis([group.mean() for group in groups], variances=variances, model="dl")
    assert result.variance_between == approx(meta.tau2)
    assert 0 <= result.icc_interval[0] <= result.icc <= result.icc_interval[1] < 1


def test_a_negative_estimate_is_shown_set_to_zero_and_explained():
    result = random_effects_anova({"a": [1, 5], "b": [2, 6], "c": [0, 4]})
    assert result.variance_between == result.icc == 0
    assert result.steps["variance_between"].formula.result == approx((2 - 8) / 2)
    assert "negative, −3.00," in result.notes[0]
    check_shows_itself(result)


def test_equal_means_give_an_empty_interval_with_a_note():
    result = random_effects_anova({"a": [1, 5], "b": [2, 4], "c": [0, 6]})
    assert (result.pvalue, result.icc_interval) == (1, (0, 0))
    assert "whole interval" in result.notes[1]
    check_shows_itself(result)


@pytest.mark.parametrize(("scale", "offset"), [(1, 1e9), (1, 1e15), (1e-60, 0), (1e60, 0)])
def test_units_and_origins_do_not_change_the_correlation(scale, offset):
    result = random_effects_anova({k: np.multiply(v, scale) + offset for k, v in UNEQUAL.items()})
    assert result.icc == approx(random_effects_anova(UNEQUAL).icc, rel=1e-12)
    check_shows_itself(result)


def test_missing_values_are_left_out_and_named():
    result = random_effects_anova(UNEQUAL | {"a": [1, None, 3]})
    assert result.n0 == approx(3.1)
    assert "1 in a" in result.notes[0]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ({"a": [0.1] * 3, "b": [0.7] * 3}, "within"),
        ({"a": [1], "b": [2], "c": [4]}, "one value"),
        ({"a": [4, 4], "b": [4, 4]}, "Every value is 4"),
        ({"a": [1, 2]}, "two or more"),
        (Summaries([1, 2], [0, 0], [3, 3]), "within"),
    ],
)
def test_what_has_no_answer_is_refused(data, words):
    with pytest.raises(DataError, match=words):
        random_effects_anova(data)
