import numpy as np
import pytest

from nptests import DataError, datasets, practice
from tests.practice.topics.marking import check_can_be_marked, odd_values
from tests.practice.topics.pinning import fingerprint


def kidney(order=slice(None), **options):
    days, rows, columns = (
        datasets.load("kidney")[name][order] for name in ("days", "duration", "weight_gain")
    )
    return practice.problem("two_way_anova", data=days, rows=rows, columns=columns, **options)


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("two_way_anova") == "1bad39cc3990"


@pytest.mark.parametrize("level", practice.LEVELS)
def test_no_sum_of_squares_is_zero(level):
    for seed in range(10):
        terms = practice.problem("two_way_anova", seed=seed, level=level).solution.terms
        assert min(terms[name].ss for name in ("rows", "columns", "interaction")) > 1


@pytest.mark.parametrize("order", [slice(None), np.arange(60).reshape(6, 10).T.ravel()])
def test_the_kidney_table_is_marked_right_in_any_order_of_rows(order):
    problem = kidney(order)
    printed = {
        "ss_rows": "209.07",
        "ss_columns": "760.43",
        "ss_interaction": "109.03",
        "ss_within": "1564.80",
        "df": "1 2 2 54",
        "statistics": "7.2147 13.1210 1.8813",
        "pvalues": "0.009587 2.269e-05 0.162240",
    }
    assert {problem.check(key, answer).verdict for key, answer in printed.items()} == {"right"}


def test_slips_worked_on_paper_are_named():
    by_sse = [209.07 / 1564.8, 380.22 / 1564.8, 54.517 / 1564.8]
    assert kidney().check("statistics", [f"{F:.3g}" for F in by_sse]).slips == (
        "divided by SSE, not by MSE",
    )


@pytest.mark.parametrize(
    ("order", "options", "words"),
    [
        (slice(1, None), {}, "equal size"),
        (slice(None), {"interaction": False}, "with interaction"),
        (np.tile(np.arange(60), 4), {}, "at most 30"),
    ],
)
def test_tables_that_are_not_worked_by_hand_are_refused(order, options, words):
    with pytest.raises(DataError, match=words):
        kidney(order, **options)


@odd_values
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(data):
    check_can_be_marked("two_way_anova", data, rows=list("aaaabbbb"), columns=[1, 1, 2, 2] * 2)
