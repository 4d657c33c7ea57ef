import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from pytest import approx

from nptests import Blocks, DataError, cochran_q, datasets, friedman
from tests.methods.block_tables import check_exact, every_spread, quick, tables
from tests.methods.references import check_asymptotic, check_exact_and_simulated

ANSWERS = np.array([[1, 1, 0], [1, 0, 0], [1, 1, 1], [1, 0, 0], [0, 1, 0], [1, 0, 0], [1, 1, 0]])
FORMS = {
    "array": cochran_q,
    "lists": lambda table: cochran_q(table.tolist()),
    "mapping": lambda table: cochran_q(dict(enumerate(table.T))),
    "frame": lambda table: cochran_q(pd.DataFrame(table)),
    "categories": lambda table: cochran_q(pd.DataFrame(table).astype("category")),
    "long": lambda table: cochran_q(table.ravel(), groups=[1, 2, 3] * 7, blocks=np.arange(21) // 3),
}


def test_asymptotic():
    check_asymptotic(cochran_q, "brand", 8.22222222222, 0.0163895537902)


def test_exact_and_simulated():
    check_exact_and_simulated(cochran_q, "brand", 0.0158512421887)


@quick
@given(tables(top=1))
def test_the_exact_distribution_is_that_of_every_arrangement(table):
    check_exact(cochran_q(table, method="exact"), every_spread(table))


@quick
@given(tables(top=1))
def test_is_friedman_on_zeros_and_ones(table):
    q, t = cochran_q(table), friedman(table)
    assert (q.statistic, q.effect_size) == approx((t.statistic, t.effect_size))


@pytest.mark.parametrize("run", FORMS.values(), ids=FORMS)
@pytest.mark.parametrize(
    ("no", "yes"),
    [
        (0, 1),
        (1, 2),
        (-1, 0),
        (9, 10),
        (False, True),
        ("no", "yes"),
        ("Wrong", "Right"),
        ("A", "B"),
    ],
)
def test_any_two_codes_in_any_form(run, no, yes):
    result = run(np.where(ANSWERS, yes, no))
    assert (result.statistic, result.pvalue) == approx((6.333333333, 0.04214384351))
    assert np.array_equal(result.data.table, ANSWERS)
    assert (f"'{yes}' is counted as yes" in str(result.notes)) == ((no, yes) != (0, 1))


def test_blocks_keep_their_names_and_the_order_is_applied():
    blocks = Blocks(pd.DataFrame(ANSWERS + 1, columns=list("xyz"), index=list("abcdefg")))
    result = cochran_q(blocks, order=["z", "x", "y"])
    assert result.proportions == {"z": 1 / 7, "x": 6 / 7, "y": 4 / 7}
    assert result.data.block_names == tuple("abcdefg")


@pytest.mark.parametrize("gap", [None, np.nan, ""])
def test_a_missing_answer_is_no_code(gap):
    result = cochran_q([*np.where(ANSWERS, "yes", "no").tolist(), ["yes", gap, "no"]])
    assert result.statistic == approx(6.333333333)
    assert "1 incomplete block: 8" in result.notes[1]


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ([[1, 1, 0], [1, 0, 0], [1, 9, 1], [0, 1, 0]], r"'9' \(1 time\)"),
        ([[1, 0], [0, 1], [9, None]], "'9'"),
        ([["yes", "no"], ["Yes", "no"]], "'Yes'"),
        ([[1, 1], [1, 1]], "same answer"),
        ([[1, 1], [0, 0]], "same answer"),
        ([[None, None], [None, None]], "no values"),
        ([[1, np.inf], [1, 1]], "infinite"),
    ],
)
def test_refusals(table, words):
    with pytest.raises(DataError, match=words):
        cochran_q(table)


def test_unanimous_blocks_drop_out():
    padded = [*ANSWERS, [0, 0, 0], [1, 1, 1]]
    assert cochran_q(padded).statistic == cochran_q(ANSWERS).statistic


def test_the_totals_of_brand():
    steps = cochran_q(datasets.load("brand")).steps
    assert steps["column_totals"].value == (2, 6, 9)
    assert steps["row_totals"].value == (2, 2, 1, 3, 1, 2, 1, 1, 2, 2)
