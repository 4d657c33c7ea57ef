"""Refusals, notes, displays and invariances, in every test on blocks."""

import re

import numpy as np
import pytest
from hypothesis import given, strategies as st
from pytest import approx
from scipy import stats

from nptests import (
    DataError,
    aligned_ranks,
    cochran_q,
    conover_blocks,
    datasets,
    durbin,
    friedman,
    page,
)
from tests.cases import HOSTILE_LABELS, check_shows_itself
from tests.methods.block_tables import quick, tables

load = datasets.load
TESTS = [friedman, durbin, aligned_ranks, page, cochran_q]
every = pytest.mark.parametrize("test", [*TESTS, conover_blocks])
ANSWERS = [[0, 1, 1], [1, 0, 1], [0, 0, 1], [0, 1, 0]]


@every
def test_constant_blocks_are_refused(test):
    with pytest.raises(DataError, match="(?i)every block"):
        test([[0.1, 0.1, 0.1], [0.7, 0.7, 0.7]])


@every
def test_two_values_in_one_cell_are_refused(test):
    with pytest.raises(DataError, match="s1 has 2 values for treatment t1"):
        test(
            [0, 1, 1, 0, 1],
            groups=["t1", "t2", "t1", "t2", "t1"],
            blocks=["s1"] * 2 + ["s2"] * 2 + ["s1"],
        )


@every
def test_a_block_with_gaps_is_left_out_and_named(test):
    result = test([*ANSWERS, [None] * 3 if test is durbin else [1, None, 0]])
    assert re.sub(r" The analysis left out .*?: 5\.", "", result.report()) == test(ANSWERS).report()
    assert "block: 5" in result.notes[0]


@pytest.mark.parametrize("test", [friedman, durbin, page, aligned_ranks])
def test_a_books_option_needs_the_curve(test):
    option = {"subtract_tie_term": True} if test is aligned_ranks else {"correct_ties": False}
    with pytest.raises(DataError, match=next(iter(option))):
        test(ANSWERS, method="exact", **option)


@pytest.mark.parametrize("test", TESTS)
def test_perfect_agreement(test):
    result = test([[0, 1]] * 3001)
    assert result.pvalue == 1e-300
    assert 1 - 1e-12 < result.effect_size <= 1


@pytest.mark.parametrize("test", TESTS)
def test_few_blocks_bring_a_note_on_the_curve(test):
    assert "rough guide" in test(ANSWERS + [[0, 0, 0]] * 20).notes[-1]
    assert test(ANSWERS, method="exact").notes == test(ANSWERS * 2).notes == ()


@every
@pytest.mark.parametrize("shape", [(2, 2), (3, 300), (3000, 3)])
@pytest.mark.slow
def test_shows_itself_at_any_size(test, shape):
    b, k = shape[0], min(shape[1], 20) if test is conover_blocks else shape[1]
    table = np.random.default_rng(1).integers(0, 2 if test is cochran_q else 50, size=(b, k))
    table[:2, :2] = np.eye(2)
    check_shows_itself(test(table))


@every
def test_shows_hostile_labels_as_text(test):
    values = [0, 1, 1, 0, 1, 1, 0, 0, 0, 0, 0, 1, 1, 0, 1, 1]
    labels = {"groups": HOSTILE_LABELS * 4, "blocks": np.repeat(HOSTILE_LABELS, 4)}
    check_shows_itself(test(values, **labels, order=HOSTILE_LABELS))


@pytest.mark.parametrize(
    ("test", "name", "options"),
    [
        (friedman, "pulse", {"method": "exact"}),
        (friedman, "square", {"correct_ties": False}),
        (durbin, "weight", {"method": "montecarlo", "rng": 1}),
        (aligned_ranks, "square", {"subtract_tie_term": True}),
        (page, "dose", {"method": "exact", "alternative": "two-sided"}),
        (page, "square", {"correct_ties": False, "alternative": "decreasing"}),
        (cochran_q, "brand", {"method": "exact"}),
        (conover_blocks, "pulse", {"adjust": "holm", "control": "before"}),
    ],
)
@pytest.mark.slow
def test_shows_itself_with_options(test, name, options):
    check_shows_itself(test(load(name), **options))


@quick
@given(tables([(9, 2)]))
def test_two_treatments_give_the_sign_test_and_mcnemars(table):
    ups, downs = int(np.sum(table[:, 1] > table[:, 0])), int(np.sum(table[:, 1] < table[:, 0]))
    sign_test = stats.binomtest(ups, ups + downs, alternative="greater")
    assert page(table, method="exact").pvalue == approx(sign_test.pvalue)
    assert friedman(table, method="exact").pvalue == approx(
        stats.binomtest(ups, ups + downs).pvalue
    )
    is_larger = table > table[:, ::-1]
    assert cochran_q(is_larger).statistic == approx((ups - downs) ** 2 / (ups + downs))


@pytest.mark.parametrize("test", [friedman, durbin, page, aligned_ranks])
@quick
@given(table=tables(), random=st.randoms())
def test_row_order_and_block_levels_change_nothing(test, table, random):
    moved = [row + random.randrange(100) for row in table]
    random.shuffle(moved)
    assert test(moved).pvalue == approx(test(table).pvalue)


@pytest.mark.parametrize("test", [friedman, durbin, page])
@quick
@given(table=tables())
def test_a_rising_transformation_changes_nothing(test, table):
    assert test(np.exp(table) * 1e300).pvalue == test(table).pvalue
