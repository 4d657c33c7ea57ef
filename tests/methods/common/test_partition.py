"""Sums of squares between and within groups, and the methods that rest on them."""

from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings, strategies as st
from pytest import approx
from scipy import stats

from nptests import DataError, Samples, Summaries, datasets, one_way_anova, pairwise_t, tukey_hsd
from nptests.explain.common.partition import partition_steps
from nptests.methods.common.partition import partition
from tests.cases import check_shows_itself, hostile

MEDICINE = datasets.load("medicine")
every_method = pytest.mark.parametrize("method", [one_way_anova, pairwise_t, tukey_hsd])


def squares(values):
    values = list(map(Fraction, values))
    return sum(v * v for v in values) - sum(values) ** 2 / len(values)


def pvalues(result):
    return [result.pvalue] if hasattr(result, "pvalue") else [pair.adjusted for pair in result]


@settings(max_examples=60, derandomize=True, deadline=None)
@given(
    st.lists(st.lists(st.integers(-99, 99), min_size=1, max_size=6), min_size=2, max_size=5),
    st.sampled_from([0, 1e9, -1e12]),
)
def test_sums_of_squares_match_exact_arithmetic(groups, shift):
    groups = [[shift + value / 10 for value in group] for group in groups]
    split, within = partition(Samples(groups)), sum(map(squares, groups))
    assert split.ssw == approx(float(within), rel=1e-12, abs=0)
    assert split.ssb == approx(float(squares(sum(groups, [])) - within), rel=1e-10, abs=1e-18)


def test_means_that_are_equal_on_paper_leave_nothing_between():
    assert partition(Samples([[0.1, 0.5], [0.2, 0.4], [0.7, -0.1, 0.3]])).ssb == 0


@pytest.mark.parametrize(("key", "printed"), [("ss_between", 184.38), ("ss_within", 663.87)])
def test_steps_reach_the_printed_figures(key, printed):
    steps = {step.key: step for step in partition_steps(partition(datasets.load("pulmonary")))}
    assert steps[key].value == approx(printed, abs=0.005)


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
    assert "SD is 10.00 in b" in result.notes[1]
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
@pytest.mark.slow
def test_shows_itself(method, data):
    result = method(data)
    check_shows_itself(result)
    assert all(0 < p <= 1 for p in pvalues(result))


def test_long_groups_are_split_as_accurately_as_short_ones():
    groups = [np.random.default_rng(n).integers(99, size=n) for n in (2, 7000, 20_000)]
    split = partition(Samples([x + 2.0**50 for x in groups]))
    assert split.squares == approx([len(x) * x.var() for x in groups], rel=1e-12)
    assert np.diff(split.effects) == approx(np.diff([x.mean() for x in groups]), rel=1e-12)
