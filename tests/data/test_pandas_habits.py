"""What groupby, crosstab and set_index leave behind is read rightly, noted or refused."""

import numpy as np
import pandas as pd
import polars as pl
import pytest
from pytest import approx
from scipy import stats

import nptests
from nptests import DataError, Summaries, friedman, kruskal_wallis

Y = np.round(np.random.default_rng(8).normal(20, 4, 18), 1)
LONG = pd.DataFrame({"dose": np.repeat([10, 0, 5], 6), "subject": [*range(1, 7)] * 3, "y": Y})
GROUPS = Y.reshape(3, 6)
MARGINS = pd.crosstab(LONG.dose, LONG.y > 20, margins=True)
NAMES = ["A", "B", "Total"]


def said(result):
    return " ".join(result.notes)


@pytest.mark.parametrize("values", [np.log(LONG.y), np.log(Y), np.log(Y).tolist()])
def test_computed_values_go_with_a_named_column(values):
    result = nptests.one_way_anova(LONG, values=values, groups="dose")
    assert result.pvalue == approx(stats.f_oneway(*np.log(GROUPS)).pvalue)


def test_numbers_that_name_columns_are_not_values():
    table = pd.DataFrame({1: [1, 5, 3], 2: [4, 9, 8], 3: [7, 6, 2], 4: [0, 0, 1]})
    assert kruskal_wallis(table, values=[1, 2, 3]).data.names == ("1", "2", "3")


def test_the_levels_of_an_index_can_be_named():
    table, named = LONG.set_index(["subject", "dose"]), {"values": "y", "groups": "dose"}
    expected = stats.friedmanchisquare(*GROUPS).pvalue
    assert friedman(table, **named, blocks="subject").pvalue == approx(expected)
    mixed = nptests.mixed_model(data=table, **named)
    assert mixed.icc == nptests.mixed_model(data=LONG, **named).icc
    assert mixed.report().startswith("For y, ")


def test_a_groupby_is_matched_into_blocks_by_its_index():
    grouped = LONG.sample(frac=1, random_state=1).set_index("subject").groupby("dose").y
    assert friedman(grouped).pvalue == approx(stats.friedmanchisquare(*GROUPS).pvalue)


@pytest.mark.parametrize(
    "analyse",
    [
        lambda: nptests.chi_square_proportions(MARGINS[True], totals=MARGINS["All"]),
        lambda: nptests.chi_square_trend(MARGINS[True], totals=MARGINS["All"]),
        lambda: nptests.meta_analysis([1, 2, 1.5], variances=[1, 1, 0.5], labels=NAMES),
        lambda: nptests.log_odds_ratios([1, 2, 3], [5, 5, 10], [2, 2, 4], [5, 5, 10], labels=NAMES),
        lambda: nptests.one_way_anova(Summaries([1, 3, 2], [1, 1, 1.4], [5, 5, 10], names=NAMES)),
    ],
)
def test_a_row_of_totals_is_noted(analyse):
    assert "sums up the others" in said(analyse())


@pytest.mark.parametrize(
    ("names", "is_noted"),
    [
        ((10, 0, 5), True),
        (("12 h", "0 h", "4 h"), True),
        ((10, 5, 0), False),
        ((-5, 0, 2), False),
        (("30 min", "1 h", "2 h"), False),
    ],
)
def test_a_trend_against_the_order_of_the_labels_numbers_is_noted(names, is_noted):
    samples = dict(zip(names, GROUPS, strict=True))
    assert ("order=" in said(nptests.jonckheere_terpstra(samples))) == is_noted
    assert "order=" not in said(nptests.jonckheere_terpstra(samples, order=names))


def test_a_trend_in_counts_names_its_order_by_the_labels():
    table = pd.DataFrame({"dose": [10, 0, 5], "ill": [14, 4, 9], "n": 40}).sort_values("dose")
    result = nptests.chi_square_trend("ill", totals="n", labels="dose", data=table)
    assert "0, 5 and 10" in said(result)
    ill = pd.Series({"high": 14, "low": 4, "mid": 9})
    result = nptests.chi_square_trend(ill, totals=[40] * 3, labels=["low", "mid", "high"])
    assert "high, low and mid" in said(result)


def test_codes_and_row_numbers_taken_as_values_are_noted():
    assert "groups='dose'" in said(kruskal_wallis(LONG[["dose", "y"]].to_dict("list")))
    assert "looks like codes" in said(kruskal_wallis(LONG.dose, LONG.y))
    assert "row labels" in said(kruskal_wallis(LONG.groupby("dose").groups))
    assert "numbers the rows" in said(friedman(np.column_stack([range(1, 7), *GROUPS])))
    assert "numbers the rows" not in said(friedman(GROUPS.T))


@pytest.mark.parametrize("name", ["day 7", "treatment"])
def test_a_look_at_a_mapping_does_not_use_up_its_iterators(name):
    result = kruskal_wallis({"control": iter(GROUPS[0]), name: iter(GROUPS[1])})
    assert result.pvalue == approx(stats.kruskal(*GROUPS[:2]).pvalue)


def test_rows_given_as_pairs_are_noted_or_refused():
    assert "split them" in said(kruskal_wallis(list(zip(LONG.dose, Y, strict=True))))
    assert "split them" not in said(kruskal_wallis(Y.reshape(9, 2).tolist()))
    with pytest.raises(DataError, match="split them"):
        kruskal_wallis(list(zip("abc" * 6, Y, strict=True)))


def test_studies_in_a_column_named_for_something_else_are_noted():
    table = pd.DataFrame({"OR": [0.5, 0.6, 0.9], "se": [0.3, 0.2, 0.4]})
    notes = said(nptests.meta_analysis("OR", variances="se", data=table))
    assert "logarithms" in notes and "square them" in notes
    notes = said(nptests.meta_analysis(np.log(table.OR), variances=table.se**2))
    assert "logarithms" not in notes and "square them" not in notes


@pytest.mark.parametrize(
    "table",
    [
        LONG.groupby("dose").agg({"y": list}),
        pl.DataFrame(LONG.to_dict("list")).group_by("dose").agg("y"),
    ],
)
def test_a_column_of_lists_is_refused(table):
    with pytest.raises(DataError, match="'y' holds lists"):
        kruskal_wallis(table)


@pytest.mark.parametrize("named", [{}, {"groups": "dose"}])
def test_named_aggregates_are_sent_to_summaries(named):
    table = LONG.groupby("dose").agg(y_mean=("y", "mean"), sd_y=("y", "std"), n=("y", "size"))
    with pytest.raises(DataError, match="Use Summaries"):
        nptests.one_way_anova(table, **named)
    with pytest.raises(DataError, match="data=table"):
        Summaries(table)
    result = nptests.one_way_anova(Summaries("y_mean", "sd_y", "n", data=table))
    assert result.pvalue == approx(stats.f_oneway(*GROUPS).pvalue)


def test_the_advice_on_a_column_of_ids_can_be_followed():
    wide = LONG.pivot(index="subject", columns="dose", values="y")
    with pytest.raises(DataError, match="blocks='subject'"):
        nptests.cochran_q((wide > 20).reset_index())
    with pytest.raises(DataError, match=r"blocks='subject'.*mixed_model\(Blocks"):
        nptests.mixed_model(wide.reset_index())
