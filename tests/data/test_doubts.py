"""Tables that can be taken the wrong way are refused or noted, from a frame as from a file."""

import numpy as np
import pandas as pd
import polars as pl
import pytest
from scipy import stats

import nptests
from nptests import Blocks, DataError, Samples, read_blocks, read_samples

Y = np.round(np.random.default_rng(5).normal(20, 4, 18), 1).tolist()
TIMES = np.repeat(["pre", "post", "later"], 6)
LONG = pd.DataFrame({"y": Y, "time": TIMES, "id": [1, 2, 3, 4, 5, 6] * 3})
WIDE = {"t1": Y[:6], "t2": Y[6:12], "t3": Y[12:]}
POTS = {f"Pot {j + 1}": Y[j::6] for j in range(6)}


def said(make, *arguments, **keywords):
    try:
        return " ".join(make(*arguments, **keywords).notes)
    except DataError as error:
        return str(error)


def from_file(kind, table):
    read = read_samples if kind is Samples else read_blocks
    return read(pd.DataFrame(table).to_csv(index=False))


@pytest.mark.parametrize(
    "make",
    [
        lambda kind, table: kind(pd.DataFrame(table)),
        lambda kind, t: kind(pl.DataFrame(t)),
        from_file,
    ],
    ids=["pandas", "polars", "file"],
)
@pytest.mark.parametrize(
    ("kind", "table", "words"),
    [
        (
            Samples,
            {"Soil": ["clay", "sand", "loam"]} | POTS,
            "each row is a group, pass groups='Soil'",
        ),
        (Samples, {"Student": range(1, 7)} | WIDE, "each row is one subject"),
        (Samples, {"mpg": Y, "cyl": [4, 8, 6, 4, 8, 8] * 3, "gear": [3, 4, 4] * 6}, "values='mpg'"),
        (Samples, {"mean": Y[:3], "sd": Y[3:6], "n": [5, 5, 6]}, "Summaries"),
        (
            Samples,
            {
                "Subject": np.repeat(range(9), 2),
                "Sex": [*"MMFF"] * 4 + [*"MM"],
                "Drug": TIMES,
                "y": Y,
            },
            "groups='Drug'",
        ),
        (Blocks, {"Variety": ["Gala", "Fuji", "Cox"]} | POTS, "groups='Variety'"),
        (Blocks, WIDE | {"filter_$": [1] * 6}, "values=['t1', 't2', 't3']"),
        (Blocks, WIDE | {"Total": np.sum(list(WIDE.values()), axis=0)}, "Total"),
    ],
)
def test_the_other_reading_is_spelt_out(make, kind, table, words):
    assert words in said(make, kind, table)


@pytest.mark.parametrize("frame", [pd.DataFrame, pl.DataFrame])
@pytest.mark.parametrize("heading", ["group", "dose", "g"])
@pytest.mark.parametrize("values", [Y, np.round(Y)])
def test_a_long_frame_of_numbers_is_not_two_samples(frame, heading, values):
    with pytest.raises(DataError, match=f"values='y', groups='{heading}'"):
        Samples(frame({"y": values, heading: np.repeat([1, 2, 3], 6)}))


def test_short_scales_in_a_polars_frame_keep_their_result():
    ratings = {"tea": [2, 1, 2, 1, 1, 2, 2, 2], "coffee": [5, 3, 4, 1, 2, 5, 4, 3]}
    result = nptests.kruskal_wallis(pl.DataFrame(ratings))
    assert tuple(result) == pytest.approx(stats.kruskal(*ratings.values()))
    assert "looks like labels" in result.notes[0]


def test_units_are_never_offered_as_the_groups():
    table = pd.DataFrame({"Subject": np.repeat(range(6), 3), "y": Y})
    assert "groups=..." in said(Samples, table)


@pytest.mark.parametrize(
    ("table", "words"),
    [
        (LONG.pivot_table(index="id", columns="time", values="y", margins=True), "'All'"),
        (LONG.groupby("time")["y"].agg(["mean", "std", "count"]), "Summaries"),
        (LONG.groupby("time")["y"].describe(), "Summaries"),
        (pd.DataFrame(WIDE).describe(), "Summaries"),
        (pd.crosstab(LONG["y"].round(-1).rename("rating"), LONG["time"]), "counts"),
    ],
)
@pytest.mark.parametrize("kind", [Samples, Blocks])
def test_what_pandas_works_out_is_not_data(kind, table, words):
    assert words in said(kind, table)


@pytest.mark.parametrize("method", [nptests.page, nptests.jonckheere_terpstra, nptests.trend_rank])
def test_the_alphabet_is_no_hypothesis(method):
    pivot = LONG.pivot(index="id", columns="time", values="y")
    for sorted_by_pandas in pivot, dict(list(LONG.groupby("time")["y"].apply(list).items())):
        assert "alphabet" in said(method, sorted_by_pandas)
    assert "order=" in said(method, LONG.groupby("time")["y"])
    assert "alphabet" not in said(method, pivot, order=["later", "post", "pre"])
    assert "alphabet" not in said(method, WIDE)


def test_a_few_long_lists_are_blocks_and_say_so():
    assert "Each list is taken as a block" in said(nptests.friedman, list(WIDE.values()))
    assert not Blocks(np.transpose(list(WIDE.values())).tolist()).notes


def test_values_beside_their_labels_are_not_two_samples():
    with pytest.raises(DataError, match="groups=labels"):
        Samples(Y, TIMES)
    assert "groups=labels" in Samples(Y, np.repeat([1, 2, 3], 6)).notes[0]


@pytest.mark.parametrize("name", ["kruskal_wallis", "median_test", "dunn", "conover", "tukey_hsd"])
def test_groups_of_one_value_cannot_be_compared(name):
    with pytest.raises(DataError, match="one value"):
        getattr(nptests, name)(Y, groups=range(18))


@pytest.mark.parametrize("mark", ['"', "〃", "ditto", '-"-', "''"])
def test_ditto_marks_are_no_group(mark):
    table = {"group": ["a", mark, "b", mark], "y": Y[:4]}
    assert "ditto" in said(Samples, table, values="y", groups="group")
    assert "ditto" in said(from_file, Samples, table)


@pytest.mark.parametrize("cases", [[0, 0], [9, 9]])
def test_studies_with_one_outcome_have_no_odds_ratio(cases):
    with pytest.raises(DataError, match="is a case"):
        nptests.meta_analysis(nptests.log_odds_ratios(cases, [9, 9], cases, [9, 9]))


def test_further_rows_of_headings_are_left_out():
    text = "ResponseId,Q1,Q2\nResponse ID,Which feed?,Height in cm\n"
    text += '"{""Id"":1}","{""Id"":2}","{""Id"":3}"\n'
    text += "".join(
        f"R_{i}x,{time},{y}\n" for i, (time, y) in enumerate(zip(TIMES, Y, strict=True))
    )
    samples = read_samples(text, values="Q2", groups="Q1")
    assert samples.pooled.tolist() == Y
    assert "row 3" in samples.notes[1]
