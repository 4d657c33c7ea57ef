from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from nptests import Samples, datasets
from nptests.methods.linear import partition
from nptests.methods.linear.steps import partition_steps


def squares(values):
    values = list(map(Fraction, values))
    return sum(v * v for v in values) - sum(values) ** 2 / len(values)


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
