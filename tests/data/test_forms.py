"""One data set in every form that people hold it, to every method, gives one result."""

import numpy as np
import pandas as pd
import polars as pl
import pytest
from hypothesis import given, strategies as st
from scipy import stats

import nptests
from nptests import Blocks, DataError, Samples, read_blocks, read_samples, read_table
from nptests.catalogue import METHODS

WIDE = {
    "pre": [13.3, 9.1, 6.8, 15.3, 9.5, 9.4],
    "mid": [7.9, 11.3, 11.6, 12.4, 10.9, 12.8],
    "post": [15.7, 14.7, 13.6, 14.4, 13.3, 14.6],
}
NAMES, COLUMNS = list(WIDE), list(WIDE.values())
LONG = {"y": np.ravel(COLUMNS).tolist(), "g": np.repeat(NAMES, 6).tolist(), "s": [*"uvwxyz"] * 3}
SIDEWAYS = {"g": NAMES} | {s: [column[i] for column in COLUMNS] for i, s in enumerate("uvwxyz")}
LEVELS = ["never", "rarely", "often", "always"]


def csv(table):
    return pd.DataFrame(table).to_csv(index=False)


TABLES = [dict, pd.DataFrame, pl.DataFrame, lambda table: read_table(csv(table))]
FOR_SAMPLES = [
    *("kruskal_wallis", "median_test", "jonckheere_terpstra", "trend_rank", "dunn", "conover"),
    *("one_way_anova", "pairwise_t", "tukey_hsd", "random_effects_anova"),
    *("welch_anova", "games_howell", "levene", "dunnett"),
]
FOR_BLOCKS = [
    *("friedman", "page", "aligned_ranks", "durbin", "conover_blocks"),
    *("repeated_measures_anova", "nemenyi", "dunn_blocks"),
]


def pvalues(result):
    return result.pvalue if hasattr(result, "pvalue") else [pair.pvalue for pair in result]


def forms(blocks):
    """Each as the arguments and the keywords of a call."""
    series = [pd.Series(column, name=name) for name, column in WIDE.items()]
    named = {"values": "y", "groups": "g"} | ({"blocks": "s"} if blocks else {})
    for table in TABLES:
        yield (), {"data": table(LONG), **named}
        yield (table(LONG),), named
        yield (table(WIDE),), {}
        yield (table(WIDE | {"age": [1] * 6}),), {"values": NAMES}
        yield (table(SIDEWAYS),), {"groups": "g"}
    yield series, {}
    yield (series,), {}
    yield ([pl.Series(name, column) for name, column in WIDE.items()],), {}
    yield (pd.DataFrame(LONG).groupby("g")["y"],), {}
    yield (pd.DataFrame(LONG).groupby("g"),), {"values": "y"}
    yield (pl.DataFrame(LONG).group_by("g"),), {"values": "y"}
    yield (pd.DataFrame(LONG).set_index("g"),), named
    yield (pd.DataFrame(LONG).astype(str),), named
    yield (LONG | {"y": [f"{y} ms" for y in LONG["y"]]},), named
    yield (LONG | {"y": [f"${y}" for y in LONG["y"]]},), named


@pytest.mark.parametrize("name", FOR_SAMPLES + FOR_BLOCKS)
def test_every_form_gives_the_result_of_a_mapping(name):
    method = getattr(nptests, name)
    by_place, by_name = ({"control": x} if name == "dunnett" else {} for x in (1, "pre"))
    expected = pvalues(method(WIDE, **by_name))
    assert pvalues(method(*COLUMNS, **by_place)) == expected
    for arguments, keywords in forms(name in FOR_BLOCKS):
        result = method(*arguments, **keywords, **by_name, order=NAMES)
        assert pvalues(result) == pytest.approx(expected), (arguments, keywords)
        assert result.data.names == tuple(NAMES)


def test_the_mapping_gives_what_scipy_does():
    assert tuple(nptests.kruskal_wallis(*COLUMNS)) == pytest.approx(stats.kruskal(*COLUMNS))
    assert tuple(nptests.friedman(*COLUMNS)) == pytest.approx(stats.friedmanchisquare(*COLUMNS))


def test_no_method_for_samples_or_blocks_is_missed_here():
    assert {name for name in METHODS if name not in FOR_SAMPLES + FOR_BLOCKS} == {
        *("cochran_q", "two_way_anova", "mixed_model", "chi_square_trend", "meta_analysis"),
        *("log_odds_ratios", "adjust_pvalues", "qvalues"),
        *("simple_effects", "chi_square_proportions"),
    }


COUNTS = {"a": [3, 5, 9], "n": [20, 21, 22], "c": [4, 2, 1], "m": [19, 25, 30], "id": [*"ABC"]}
STUDIES = {"e": [0.1, 0.5, -0.2], "v": [0.04, 0.09, 0.02], "id": [*"ABC"]}
ANSWERS = LONG | {"y": ["yes" if y > 12 else "no" for y in LONG["y"]]}


@pytest.mark.parametrize("table", TABLES)
@pytest.mark.parametrize(
    ("name", "columns", "arguments"),
    [
        ("two_way_anova", LONG | {"s": [*"uv"] * 9}, {"values": "y", "rows": "s", "columns": "g"}),
        ("simple_effects", LONG | {"s": [*"uv"] * 9}, {"values": "y", "rows": "s", "columns": "g"}),
        ("chi_square_proportions", COUNTS, {"successes": "a", "totals": "n", "labels": "id"}),
        ("mixed_model", LONG, {"values": "y", "groups": "s"}),
        ("chi_square_trend", COUNTS, {"successes": "a", "totals": "n", "labels": "id"}),
        ("meta_analysis", STUDIES, {"effects": "e", "variances": "v", "labels": "id"}),
        ("adjust_pvalues", STUDIES, {"p": "v"}),
        ("qvalues", {"v": [0.01, 0.2, 0.6, 0.9]}, {"p": "v"}),
        (
            "log_odds_ratios",
            COUNTS,
            {"cases": "a", "totals": "n", "control_cases": "c", "control_totals": "m"},
        ),
    ],
)
def test_any_column_can_be_given_by_its_name(table, name, columns, arguments):
    method = getattr(nptests, name)
    expected = method(**{key: columns[column] for key, column in arguments.items()})
    for result in method(data=table(columns), **arguments), method(table(columns), **arguments):
        assert result.steps.keys() == expected.steps.keys()
        for key in set(expected.steps.keys()) - {"hypotheses"}:  # which quote the names
            np.testing.assert_equal(result.steps[key].value, expected.steps[key].value)


@pytest.mark.parametrize("table", TABLES)
def test_fixed_effects_and_answers_by_name(table):
    by_name = nptests.mixed_model(data=table(LONG), values="y", fixed=["g"], groups="s")
    direct = nptests.mixed_model(LONG["y"], fixed={"g": LONG["g"]}, groups=LONG["s"])
    assert by_name.to_text() == direct.to_text()
    answers = nptests.cochran_q(table(ANSWERS), values="y", groups="g", blocks="s")
    assert answers.statistic == pytest.approx(6.4)  # totals 2, 2 and 6; 2 × (3 × 44 − 100) / 10


def test_a_misspelt_column_is_refused_with_the_likely_one():
    with pytest.raises(DataError, match="Did you mean 'weight'"):
        Samples({"weight": [1, 2], "soil": [*"ab"]}, values="Weigth", groups="soil")


def test_columns_that_were_not_named_but_found_are_noted():
    samples = Samples({"y": LONG["y"], "g": LONG["g"]}, groups="g")
    assert samples == Samples(WIDE)
    assert "these were used: 'y'" in samples.notes[0]


@pytest.mark.parametrize("listed", [pl.DataFrame(WIDE), list(pl.DataFrame(WIDE))])
def test_named_samples_in_a_list_still_answer_to_their_places(listed):
    assert Samples(listed)[2].tolist() == WIDE["mid"]
    assert Samples(listed, order=[3, 2, 1]).pooled[:6].tolist() == WIDE["post"]
    assert nptests.tukey_hsd(listed)[3, 1].pvalue == nptests.tukey_hsd(WIDE)["post", "pre"].pvalue


def test_the_rows_of_a_frame_in_a_list_are_blocks():
    frame = pd.DataFrame(WIDE, index=[*"uvwxyz"])
    assert np.array_equal(Blocks([row for _, row in frame.iterrows()]).table, frame.to_numpy())


@pytest.mark.parametrize(
    "ordinal",
    [
        lambda words: pd.Categorical(words, LEVELS, ordered=True),
        lambda words: pl.Series(words, dtype=pl.Enum(LEVELS)),
    ],
)
def test_ordered_categories_are_ranked_in_their_own_order(ordinal):
    scores = [[0, 1, 0, 2, 1], [2, 1, 2, 3, 2], [3, 3, 2, 3, 1]]
    columns = [ordinal([LEVELS[i] for i in column]) for column in scores]
    assert tuple(nptests.kruskal_wallis(*columns)) == pytest.approx(stats.kruskal(*scores))
    result = nptests.friedman(*columns)
    assert tuple(result) == pytest.approx(stats.friedmanchisquare(*scores))
    assert "never, rarely, often and always" in result.notes[0]


def test_columns_on_different_scales_are_refused():
    with pytest.raises(DataError, match="one scale"):
        Samples({"a": ["1 kg", "2 kg"], "b": ["900 g", "800 g"]})
    with pytest.raises(DataError, match="one scale"):
        Samples([pd.Categorical(["never"], x, ordered=True) for x in (LEVELS, LEVELS[::-1])])


@pytest.mark.parametrize("kind", [pd.to_datetime, lambda days: pl.Series(days).str.to_date(), list])
def test_dates_run_in_time_order(kind):
    days = np.repeat(["2024-03-15", "2023-12-01", "2024-01-15"], 6).tolist()
    samples = nptests.jonckheere_terpstra(LONG["y"], groups=kind(days)).data
    assert samples.names == ("2023-12-01", "2024-01-15", "2024-03-15")


@given(st.lists(st.lists(st.floats(-99, 99), min_size=1, max_size=5), min_size=2, max_size=4))
def test_data_come_back_from_their_own_frames(columns):
    samples = Samples(columns)
    assert Samples(samples.to_frame(), values="value", groups="group") == samples
    blocks = Blocks([column[:1] * 2 for column in columns])
    assert Blocks(blocks.to_frame(), values="value", groups="treatment", blocks="block") == blocks


@pytest.mark.parametrize("read", [read_samples, read_blocks])
def test_a_row_for_each_group_is_read_alike_from_a_file(read):
    assert read(csv(SIDEWAYS), groups="g")["mid"].tolist() == WIDE["mid"]
