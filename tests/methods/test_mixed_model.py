import tracemalloc

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings, strategies as st
from pytest import approx

from nptests import DataError, datasets, mixed_model, random_effects_anova
from tests.cases import HOSTILE_LABELS, check_shows_itself

Y = np.array([9, 10, 11.5, 12, 13.5, 12.5, 14, 15.5, 14.5, 17, 16, 18.5])
GROUPS = list("aaabbbcccddd")
ARM = [0] * 6 + [1] * 6
X = np.array([1.0, 4, 2, 3, 9, 5, 2, 2, 7, 8, 1, 6])
KIND = list("uvwvuwwuvuuv")
seeds = st.integers(0, 2**32 - 1)


def fit(y=Y, groups=GROUPS, **fixed):
    return mixed_model(y, fixed=fixed, groups=groups)


def f_tests(result):
    return [x for t in result.terms.values() for x in (t.statistic, t.denominator_df, t.pvalue)]


@pytest.mark.parametrize(
    ("name", "variances", "estimates", "errors", "test"),
    [
        (
            "pulse",
            (89.45238, 41.62698),
            (82.857143, 31.571429, 3.285714),
            (4.327311, 3.448684, 3.448684),
            (50.661964, 1.409801e-06),
        ),
        (
            "weight",
            (8.216678, 0.7833327),
            (71.379355, 0.3160344, 0.9539781, 3.5459),
            (1.529351, 0.765014, 0.765014, 0.765014),
            (8.868179, 0.01877699),
        ),
    ],
)
def test_the_course_data_agree_with_lmertest(name, variances, estimates, errors, test):
    result = mixed_model(datasets.load(name))
    term = result.terms["treatment"]
    assert (result.variance_between, result.variance_within) == approx(variances, rel=1e-5)
    assert result.coefficients.estimates == approx(estimates, rel=1e-5)
    assert result.coefficients.errors == approx(errors, rel=1e-5)
    assert (term.statistic, term.pvalue) == approx(test, rel=1e-5)
    check_shows_itself(result)


def test_few_groups_give_few_degrees_of_freedom():
    term = fit(x=ARM).terms["x"]
    assert (term.denominator_df, term.pvalue) == approx((2, 0.1258427961))


@settings(max_examples=25)
@given(seeds, st.integers(2, 9), st.integers(2, 5))
def test_complete_blocks_equal_the_two_way_anova(seed, b, k):
    rng = np.random.default_rng(seed)
    table = rng.normal(size=(b, k)) + rng.normal(size=(b, 1))
    rows, columns = table.mean(axis=1) - table.mean(), table.mean(axis=0) - table.mean()
    df = (b - 1) * (k - 1)
    error = np.sum((table - table.mean() - rows[:, None] - columns) ** 2) / df
    blocks, treatments = k * rows.var(ddof=1), b * columns.var(ddof=1)
    if blocks < error:  # the two mean squares are pooled
        error = blocks = (df * error + (b - 1) * blocks) / (df + b - 1)
        df += b - 1
    result = mixed_model(table)
    assert (result.variance_between, result.variance_within) == approx(
        ((blocks - error) / k, error)
    )
    assert f_tests(result)[:2] == approx([treatments / error, df])
    assert list(result.group_effects.values()) == approx(rows * (1 - error / blocks))


def test_equal_groups_equal_the_random_effects_anova():
    dyestuff = datasets.load("dyestuff")
    result = mixed_model(dyestuff.pooled, groups=np.repeat(dyestuff.names, 5))
    assert (result.variance_between, result.variance_within) == approx(
        (1764.05, 2451.25), rel=1e-10
    )
    assert result.coefficients.errors == approx([np.sqrt(11271.5 / 30)])
    assert result.coefficients.df == approx([5])
    check_shows_itself(result)


@settings(max_examples=20)
@given(seeds)
def test_no_ratio_is_more_likely_by_the_textbook_formula(seed):
    rng = np.random.default_rng(seed)
    groups = np.repeat(range(5), [1, 2, 2, 3, 6])
    x = rng.normal(size=14) + rng.normal(0, 10, 5)[groups]
    y = rng.normal(size=14) - x + 2 * (np.bincount(groups, x) / np.bincount(groups))[groups]
    design = np.column_stack([np.ones(14), x])

    def deviance(ratio):
        V = np.eye(14) + ratio * (groups[:, None] == groups)
        information = design.T @ np.linalg.solve(V, design)
        r = y - design @ np.linalg.solve(information, design.T @ np.linalg.solve(V, y))
        logs = np.linalg.slogdet(V)[1] + np.linalg.slogdet(information)[1]
        return logs + 12 * np.log(r @ np.linalg.solve(V, r))

    least = min(map(deviance, [0, *np.geomspace(1e-3, 1e5, 80)]))
    assert deviance(fit(y, groups, x=x).steps["reml"].value) <= least + 1e-8


def test_a_variance_at_zero_is_least_squares_with_a_note():
    y = [1, 5, 3, 2, 6, 1, 4, 3, 2, 0, 3, 6]
    result = fit(y, x=X)
    assert result.variance_between == result.icc == 0
    assert result.coefficients.estimates == approx(np.polyfit(X, y, 1)[::-1])
    assert result.terms["x"].denominator_df == 10
    assert "estimated as 0" in result.notes[0]
    check_shows_itself(result)


@pytest.mark.parametrize(("scale", "offset"), [(1, 1e9), (1, 1e14), (1e-60, 0), (1e60, 0)])
def test_units_and_origins_change_no_test(scale, offset):
    plain = fit(x=X, kind=KIND)
    for moved in (fit(Y * scale + offset, x=X, kind=KIND), fit(x=X * scale + offset, kind=KIND)):
        assert f_tests(moved) == approx(f_tests(plain), rel=1e-8)
        assert moved.icc == approx(plain.icc, rel=1e-8)
        check_shows_itself(moved)


def test_groups_far_apart_keep_the_small_variance_within():
    y = Y + np.repeat([0, 1e10, -3e10, 7e10], 3)
    result, anova = fit(y), random_effects_anova(y, groups=GROUPS)
    assert result.variance_within == approx(anova.variance_within, rel=1e-9)
    assert result.variance_between == approx(anova.variance_between, rel=1e-9)
    # Age and visit move together within a person, so only the means can part them.
    visit = np.tile([0, 1, 2], 4)
    both = fit(y, visit=visit, age=visit + np.repeat([20, 31, 45, 28], 3))
    assert both.coefficients.estimates[1:].sum() == approx(np.mean(Y[2::3] - Y[::3]) / 2, rel=1e-4)
    assert both.terms["age"].denominator_df == approx(2)


@pytest.mark.parametrize("column", ["y", "groups", "x", "kind"])
def test_a_row_with_a_gap_in_any_column_is_left_out_and_named(column):
    columns = {"y": list(Y), "groups": GROUPS, "x": list(X), "kind": KIND}
    result = fit(**columns | {column: [*columns[column][:4], None, *columns[column][5:]]})
    without = fit(**{name: entries[:4] + entries[5:] for name, entries in columns.items()})
    assert f_tests(result) == approx(f_tests(without))
    assert result.notes[0].startswith("Left out 1 row") and result.notes[0].endswith(": 5.")
    check_shows_itself(result)


def test_a_level_or_group_that_loses_all_its_rows_is_named():
    result = fit([None] * 3 + list(Y[3:]), kind=["gone"] * 3 + KIND[3:])
    assert result.coefficients.names == ("intercept", "kind[u]", "kind[w]")
    assert list(result.group_effects) == ["b", "c", "d"]
    assert "no values are left for gone" in " ".join(result.notes)


def test_a_categorical_is_a_factor_in_its_own_order_even_when_redone():
    table = pd.DataFrame({"y": Y, "g": GROUPS, "dose": pd.Categorical([1, 2, 3] * 4, [3, 1, 2])})
    result = mixed_model(table["y"], fixed=table[["dose"]], groups=table["g"])
    for each in (result, result.with_data(result.data)):
        assert each.coefficients.names == ("intercept", "dose[1]", "dose[2]")


def test_numbers_that_may_be_codes_are_a_slope_with_a_note():
    result = fit(dose=[1, 2, 3] * 4)
    assert result.terms["dose"].df == 1
    assert "one slope" in result.notes[0]


def test_any_name_will_do_for_a_column_or_a_level():
    fixed = {"values": X, HOSTILE_LABELS[0]: HOSTILE_LABELS[:3] * 4, "groups": ARM}
    result = mixed_model(Y, fixed=fixed, groups=np.repeat(HOSTILE_LABELS, 3))
    assert f_tests(result) == approx(f_tests(fit(x=X, kind=list("uvw") * 4, arm=ARM)))
    check_shows_itself(result)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: fit(x=X, twice=2 * X + 1), "'twice' is collinear with 'x'"),
        (lambda: fit(kind=KIND, u=[k == "u" for k in KIND]), "'u' is collinear with 'kind'"),
        (lambda: fit(x=[3] * 12), "'x' is the same in every row"),
        (lambda: fit(x=["a"] * 12), "'x' is the same in every row"),
        (lambda: fit(who=GROUPS), "'who'.* no variance between"),
        (lambda: fit(row=list("abcdefghijkl")), "too many for 12 values"),
        (lambda: fit(groups=range(12)), "just one value"),
        (lambda: fit(groups=[1] * 12), "Only the group '1'"),
        (lambda: fit([4] * 12), "Every value is 4"),
        (lambda: fit(np.repeat([0.1, 0.7, 1.3, 0.2], 3), x=X), "do not vary within"),
        (lambda: fit([0.1 + 0.2, 0.3, 0.3, *np.repeat([0.7, 1, 2], 3)]), "do not vary within"),
        (lambda: fit(0.1 * X + np.repeat([0.1, 0.7, 1.3, 2], 3), x=X), "no variation within"),
        (lambda: fit(0.1 * X + 1e9, x=X), "no variation within"),
        (lambda: mixed_model([[1.1, 1.2], [2.1, 2.2], [7.3, 7.4]]), "no variation within"),
        (lambda: fit(Y[:4], list("aabc"), x=X[:4]), "use up every comparison within"),
        (lambda: fit(Y * 1e200), "too large"),
        (lambda: fit(x=X * 1e-200), "too small"),
        (lambda: fit(x=[*X[:11], "NA"]), "mixes numbers with labels such as 'NA'"),
        (lambda: fit(x=[*X[:11], np.inf]), "infinite"),
        (lambda: fit(x=X[:5]), "12 entries in 'values' but 5 in 'x'"),
        (lambda: fit([None] * 12), "no values"),
        (lambda: fit([], []), "no values"),
        (lambda: mixed_model(Y), "groups="),
        (lambda: mixed_model(list(Y), fixed={"x": X}), "groups="),
        (lambda: mixed_model(Y, fixed=X, groups=GROUPS), "a name"),
        (lambda: mixed_model(datasets.load("pulse"), groups=GROUPS), "one column"),
        (lambda: mixed_model(datasets.load("dyestuff")), "independent"),
        (lambda: fit(pd.Series(Y), x=pd.Series(X)[::-1]), "row indexes"),
    ],
)
def test_what_cannot_be_fitted_is_refused_with_the_cause(call, words):
    with pytest.raises(DataError, match=words):
        call()


def test_many_values_need_no_square_matrix():
    rng = np.random.default_rng(1)
    groups, x = rng.integers(0, 1000, 100_000), rng.normal(size=100_000)
    y = x + rng.normal(0, 2, 1000)[groups] + rng.normal(size=100_000)
    fit()  # so that imports are not counted
    tracemalloc.start()
    result = fit(y, groups, x=x)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 40e6
    assert (result.variance_between, result.variance_within) == approx((4, 1), rel=0.15)
    check_shows_itself(result)
