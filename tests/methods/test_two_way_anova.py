import numpy as np
import pandas as pd
import pytest
from pytest import approx
from statsmodels.formula.api import ols
from statsmodels.stats.anova import anova_lm

from nptests import Blocks, DataError, datasets, two_way_anova
from tests.cases import HOSTILE_LABELS, check_shows_itself

KIDNEY = datasets.load("kidney")
TERMS = ("rows", "columns", "interaction", "within")


def kidney(days=KIDNEY["days"], **options):
    return two_way_anova(days, rows=KIDNEY["duration"], columns=KIDNEY["weight_gain"], **options)


def by_cell(cells, **options):
    """From a mapping such as {"ax": [1, 2]}: the values of row a and column x."""
    y, rows, columns = zip(*((v, *key) for key, cell in cells.items() for v in cell), strict=True)
    return two_way_anova(y, rows=rows, columns=columns, **options)


def random_design(seed, *, empty=0):
    rng = np.random.default_rng(seed)
    sizes = rng.integers(1, 6, rng.integers(3 if empty else 2, 5, 2))
    sizes[0, 0] += 1
    sizes[range(1, empty + 1), range(1, empty + 1)] = 0
    a, b = (np.repeat(index.ravel(), sizes.ravel()) for index in np.indices(sizes.shape))
    table = pd.DataFrame({"y": rng.normal(a + a * b / 2), "a": a, "b": b})
    return table.sample(frac=1, random_state=seed)


@pytest.mark.parametrize("ss_type", [1, 2, 3])
def test_kidney_agrees_with_r_in_every_type(ss_type):
    terms = kidney(ss_type=ss_type).terms
    expected = [209.066666667, 760.433333333, 109.033333333, 1564.8]
    assert [terms[name].ss for name in TERMS] == approx(expected, rel=1e-8)
    expected = [0.00958712556016, 2.26877812922e-05, 0.162240351524]
    assert [terms[name].pvalue for name in TERMS[:3]] == approx(expected, rel=1e-8)


def test_printed_kidney_figures():
    result = kidney()
    assert [term.df for term in result.terms.values()] == [1, 2, 2, 54, 59]
    assert [round(result.terms[t].statistic, 4) for t in TERMS[:3]] == [7.2147, 13.1210, 1.8813]
    assert result.coefficients.estimates == approx([2.7, -0.5, 4.6, 11.9, -3.1, -6.6])
    assert result.coefficients.errors.round(3).tolist() == [1.702, *[2.407] * 3, *[3.405] * 2]
    assert round(result.residual_sd, 3) == 5.383
    assert (round(result.r_squared, 3), round(result.adjusted_r_squared, 4)) == (0.408, 0.3532)
    assert (result.statistic, result.pvalue) == approx((7.444, 2.262e-05), rel=2e-4)
    assert round(result.models["additive"].ss, 1) == 1673.8
    assert round(kidney(interaction=False).terms["within"].ss, 1) == 1673.8
    assert round(result.compare("additive").pvalue, 6) == 0.162240


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("ss_type", [1, 2, 3])
@pytest.mark.parametrize("sign", ["*", "+"])
def test_unbalanced_designs_agree_with_statsmodels(seed, ss_type, sign):
    d = random_design(seed)
    result = two_way_anova(d.y, rows=d.a, columns=d.b, ss_type=ss_type, interaction=sign == "*")
    peer = anova_lm(ols(f"y ~ C(a, Sum) {sign} C(b, Sum)", d).fit(), typ=ss_type)
    peer = peer.drop("Intercept", errors="ignore")
    *terms, _ = result.terms.values()
    assert [term.ss for term in terms] == approx(peer.sum_sq.tolist(), rel=1e-9)
    assert [term.df for term in terms] == peer.df.tolist()
    assert [term.pvalue for term in terms[:-1]] == approx(peer["PR(>F)"].tolist()[:-1], rel=1e-8)
    assert f"type {ss_type}" in " ".join(result.notes)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("sign", ["*", "+"])
def test_means_and_regression_agree_with_pandas_and_statsmodels(seed, sign):
    d = random_design(seed)
    result = two_way_anova(d.y, rows=d.a, columns=d.b, interaction=sign == "*")
    fit = ols(f"y ~ C(a) {sign} C(b)", d).fit()
    assert result.cell_means == approx(d.pivot_table("y", "a", "b").to_numpy())
    assert result.row_means == approx(d.groupby("a").y.mean().to_numpy())
    assert result.column_means == approx(d.groupby("b").y.mean().to_numpy())
    assert result.coefficients.estimates == approx(fit.params.to_numpy())
    assert result.coefficients.pvalues == approx(fit.pvalues.to_numpy())
    ours = (result.statistic, result.pvalue, result.r_squared, result.adjusted_r_squared)
    assert ours == approx((fit.fvalue, fit.f_pvalue, fit.rsquared, fit.rsquared_adj))
    assert result.compare("rows").statistic == approx(
        fit.compare_f_test(ols("y ~ C(a)", d).fit())[0]
    )


@pytest.mark.parametrize("seed", range(5))
def test_empty_cells_agree_with_nested_fits(seed):
    # anova_lm counts the columns of empty cells as degrees of freedom, so its fits are used.
    d = random_design(seed, empty=2)
    rows, columns, additive, full = (
        ols(f"y ~ {model}", d.assign(cell=10 * d.a + d.b)).fit()
        for model in ("C(a)", "C(b)", "C(a) + C(b)", "C(cell)")
    )
    result = two_way_anova(d.y, rows=d.a, columns=d.b)
    expected = [columns.ssr - additive.ssr, rows.ssr - additive.ssr, additive.ssr - full.ssr]
    assert [result.terms[name].ss for name in TERMS] == approx([*expected, full.ssr])
    assert result.terms["interaction"].pvalue == approx(full.compare_f_test(additive)[1])
    assert len(result.coefficients.names) == len(full.params)


def test_type_3_does_not_hang_on_the_coding():
    cells = {"ax": [10, 12], "ay": [11, 13, 12, 14], "bx": [11, 10, 13], "by": [19, 22]}
    for order in (cells, dict(reversed(cells.items()))):
        term = by_cell(order, ss_type=3).terms["rows"]
        assert (term.statistic, term.pvalue) == approx((18.99077591, 0.003322920872), rel=1e-7)


ONE_EMPTY = {"ax": [5, 7], "ay": [8, 9], "az": [12, 15], "bx": [6, 9], "by": [13, 14]}
SINGLES = {"ax": [8], "ay": [11], "az": [15], "bx": [9], "by": [14], "bz": [16]}
APART = {"ax": [1, 2], "ay": [3, 5], "bx": [2, 4], "by": [7, 8], "cz": [1, 3]}


def test_an_empty_cell_costs_a_degree_of_freedom_and_is_named():
    result = by_cell(ONE_EMPTY)
    assert result.terms["interaction"].df == 1
    assert (result.terms["interaction"].ss, result.terms["rows"].ss) == approx((6.125, 21.125))
    assert "(b, z)" in result.notes[0]


@pytest.mark.parametrize(
    ("cells", "options", "words"),
    [
        (ONE_EMPTY, {"ss_type": 3}, r"\(b, z\).*ss_type=2"),
        (SINGLES, {}, "interaction=False"),
        ({"ax": [1, 2], "ay": [3, 5], "bx": [2, 4]}, {}, "interaction=False"),
        ({"ax": [1], "ay": [3], "bx": [2]}, {"interaction": False}, "More values"),
        (APART, {}, "disconnected.*a and b with x and y"),
        (APART, {"interaction": False}, "disconnected"),
        ({"ax": [0.1] * 3, "ay": [0.7] * 3, "bx": [1.3] * 3, "by": [0.2] * 3}, {}, "within"),
        ({"ax": [9.1], "ay": [9.2], "bx": [9.7], "by": [9.8]}, {"interaction": False}, "exactly"),
        ({"ax": [1, 2], "ay": [3, 4]}, {}, "one_way_anova"),
        ({"ax": [None], "by": [None]}, {}, "no values"),
        ({"ax": ["one"], "by": [2]}, {}, "not a number"),
        (ONE_EMPTY, {"ss_type": "II"}, "ss_type"),
        (ONE_EMPTY, {"interaction": "no"}, "interaction"),
        (ONE_EMPTY, {"names": ["a", "a"]}, "names="),
    ],
)
def test_refusals(cells, options, words):
    with pytest.raises(DataError, match=words):
        by_cell(cells, **options)


def test_labels_must_match_the_values():
    with pytest.raises(DataError, match="rows="):
        two_way_anova(KIDNEY)
    with pytest.raises(DataError, match="match one for one"):
        kidney([1, 2, 3])
    with pytest.raises(DataError, match="measurements"):
        two_way_anova(np.arange(900.0), rows=np.arange(900), columns=np.arange(900) % 50)


def test_incomplete_rows_are_left_out_and_named():
    result = by_cell(ONE_EMPTY | {"bz": [None], (None, "x"): [3], "cx": [np.nan]})
    assert result.terms["rows"].ss == approx(21.125)
    assert "3 rows" in result.notes[0] and "11, 12 and 13" in result.notes[0]
    assert result.notes[1].endswith("no values: c.")


def test_a_categorical_keeps_its_order_and_a_series_its_name():
    d = pd.DataFrame(dict(KIDNEY))
    result = two_way_anova(d.days, rows=d.duration.astype("category"), columns=d.weight_gain)
    for same in (result, result.with_data(result.data)):
        assert same.coefficients.names[1] == "duration[short]"


def test_other_data_are_matched_by_name_never_by_position():
    result = kidney(names=["duration", "weight_gain"])
    shuffled = dict(KIDNEY) | {"value": 2 * KIDNEY["days"]}
    assert result.with_data(shuffled).terms["within"].ss == approx(4 * 1564.8)
    with pytest.raises(DataError, match="'value', 'duration' and 'weight_gain'"):
        result.with_data(datasets.load("pulse"))


def test_blocks_are_a_two_way_table():
    pulse = datasets.load("pulse")
    rows, columns = np.indices(pulse.table.shape).reshape(2, -1)
    fit = ols(
        "y ~ C(a) + C(b)", pd.DataFrame({"y": pulse.table.ravel(), "a": rows, "b": columns})
    ).fit()
    result = two_way_anova(pulse, interaction=False)
    assert result.terms["columns"].statistic == approx(anova_lm(fit).F["C(b)"])


@pytest.mark.parametrize("ss_type", [1, 2, 3])
@pytest.mark.parametrize(("shift", "scale"), [(1e9, 1 / 1024), (0, 1e60), (0, 1e-60)])
def test_origin_and_unit_change_nothing(ss_type, shift, scale):
    days = np.r_[np.nan, np.nan, KIDNEY["days"][2:]]
    near, far = kidney(days, ss_type=ss_type), kidney(shift + scale * days, ss_type=ss_type)
    for name in TERMS[:3]:
        assert far.terms[name].pvalue == approx(near.terms[name].pvalue, rel=1e-11)
    assert far.coefficients.statistics[1:] == approx(near.coefficients.statistics[1:], rel=1e-11)


def test_effects_that_are_0_on_paper_are_0():
    result = by_cell({"ax": [90.1, 90.3], "ay": [90.2, 90.4], "bx": [90.8, 91], "by": [90.9, 91.1]})
    assert (result.terms["interaction"].ss, result.terms["interaction"].pvalue) == (0, 1)


def large():
    rng = np.random.default_rng(3)
    rows, columns = rng.integers(0, (40, 20), (50_000, 2)).T
    return two_way_anova(rng.normal(9 * rows), rows=rows, columns=columns, ss_type=3)


def hostile():
    rows, columns = np.repeat(HOSTILE_LABELS, 8), np.tile(HOSTILE_LABELS, 8)
    return two_way_anova(KIDNEY["days"][:32], rows=rows, columns=columns, names=HOSTILE_LABELS[:2])


@pytest.mark.parametrize(
    "make",
    [
        kidney,
        hostile,
        large,
        lambda: kidney(interaction=False),
        lambda: by_cell(ONE_EMPTY, ss_type=1),
        lambda: by_cell(SINGLES, interaction=False),
        lambda: two_way_anova(Blocks(datasets.load("weight")), interaction=False),
    ],
)
@pytest.mark.slow
def test_shows_itself_and_its_steps_hold_its_sums(make):
    result = make()
    check_shows_itself(result)
    for name in list(result.terms)[:-1]:
        assert result.steps[f"ss_{name}"].value == result.terms[name].ss
