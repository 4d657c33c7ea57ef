"""Refusals, notes and displays, in every test on blocks."""

import numpy as np
import pytest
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
    assert result.report() == test(ANSWERS).report()
    assert "block: 5" in result.notes[0]


@pytest.mark.parametrize(
    "table", [[[1, 4, 6], [2, 3, 8], [5, 7, 9], [0, 2, 5]], [[1, 1, 2], [3, 3, 9], [0, 0, 1]]]
)
def test_conover_needs_blocks_that_disagree(table):
    with pytest.raises(DataError, match="Every block ranks the treatments alike"):
        conover_blocks(table)


def test_conover_with_a_control():
    result = conover_blocks(load("pulse"), control="before")
    assert len(result) == 2
    assert result["after_5_min", "before"].adjusted == 1
    assert result["right_after", "before"].adjusted == approx(4 * stats.t.sf(5.5, 12))


def test_page_never_guesses_the_order():
    with pytest.raises(DataError, match="order of the treatments.*low"):
        page([1, 2, 3, 5], groups=["low", "high"] * 2, blocks=[1, 1, 2, 2])


@pytest.mark.parametrize("test", [friedman, durbin, page, aligned_ranks])
def test_a_books_option_needs_the_curve(test):
    option = {"subtract_tie_term": True} if test is aligned_ranks else {"correct_ties": False}
    with pytest.raises(DataError, match=next(iter(option))):
        test(ANSWERS, method="exact", **option)


def test_a_tie_term_that_leaves_no_variation_is_refused():
    with pytest.raises(DataError, match="Drop subtract_tie_term"):
        aligned_ranks([[0, 0]] * 30 + [[0, 1]], subtract_tie_term=True)


@pytest.mark.parametrize("test", TESTS)
def test_perfect_agreement(test):
    result = test([[0, 1]] * 3001)
    assert result.pvalue == 1e-300
    assert 1 - 1e-12 < result.effect_size <= 1


@pytest.mark.parametrize("test", TESTS)
def test_few_blocks_bring_a_note_on_the_curve(test):
    assert "rough guide" in test(ANSWERS + [[0, 0, 0]] * 20).notes[-1]
    assert test(ANSWERS, method="exact").notes == test(ANSWERS * 2).notes == ()


def test_values_parted_by_round_off_bring_a_note():
    assert "round-off" in friedman([[1, 2, 3], [0.3, 0.1 + 0.2, 1]]).notes[0]
    assert "round-off" not in str(friedman([[0, 0.3], [0.1 + 0.2, 1]]).notes)


def test_a_large_table_agrees_with_scipy():
    table = np.random.default_rng(0).integers(0, 9, size=(30_001, 5))
    result = friedman(table)
    assert result.statistic == approx(stats.friedmanchisquare(*table.T).statistic)
    assert result.steps["tie_correction"].value == approx(
        1 - result.steps["ties"].value / (30_001 * 120)
    )


@every
@pytest.mark.parametrize("shape", [(2, 2), (3, 300), (3000, 3)])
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
def test_shows_itself_with_options(test, name, options):
    check_shows_itself(test(load(name), **options))
