"""Kinds of awkward input, each crossed with every method in which it can arise."""

import copy
import pickle
from decimal import Decimal
from fractions import Fraction
from functools import partial

import numpy as np
import pandas as pd
import pytest

import nptests as nt
from nptests import Blocks, DataError, Samples, Summaries

TABLE = np.array(
    [[1.1, 1.2, 1.6], [2.1, 2.2, 2.6], [7.3, 7.1, 7.5], [0.3, 0.1, 0.5], [4.2, 4.6, 4.1]]
)
DATA = dict(zip("abc", TABLE.T, strict=True))
FRAME = pd.DataFrame(DATA, index=list("pqrst"))
Y = [3.1, 4, 2.2, 5, 6.5, 4.4, 8, 7.7, 9, 6, 7.1, 12]
ROWS, COLUMNS = list("aaaabbbbcccc"), list("xxyy") * 3
TRENDS = [nt.jonckheere_terpstra, nt.trend_rank, nt.page]
PAIRWISE = [nt.dunn, nt.conover, nt.conover_blocks, nt.pairwise_t, nt.tukey_hsd]
PAIRWISE += [nt.games_howell, partial(nt.dunnett, control="a"), nt.nemenyi, nt.dunn_blocks]
WITH_ORDER = [
    *TRENDS,
    *PAIRWISE,
    *(nt.kruskal_wallis, nt.median_test, nt.one_way_anova, nt.random_effects_anova),
    *(nt.friedman, nt.durbin, nt.aligned_ranks),
    *(nt.welch_anova, nt.levene, nt.repeated_measures_anova),
]
ON_COLUMNS = {
    "two_way": lambda: nt.two_way_anova(Y, rows=ROWS, columns=COLUMNS),
    "simple": lambda: nt.simple_effects(Y, rows=ROWS, columns=COLUMNS),
    "proportions": lambda: nt.chi_square_proportions([1, 2, 4], totals=[5, 6, 7]),
    "mixed": lambda: nt.mixed_model(Y, fixed={"x": np.arange(12) ** 2 % 7}, groups=[1, 2, 3] * 4),
    "meta": lambda: nt.meta_analysis([0.1, 0.5, 0.9], variances=[0.04, 0.02, 0.1]),
    "odds": lambda: nt.log_odds_ratios([4, 6], [123, 306], [11, 29], [139, 303]),
    "trend": lambda: nt.chi_square_trend([1, 2, 4], totals=[5, 6, 7]),
}


@pytest.mark.parametrize(
    "short",
    [
        lambda x: x.astype(np.float32),
        lambda x: x.astype(np.float16),
        lambda x: list(x.astype(np.float32)),
        lambda x: np.ma.array(x, dtype=np.float32),
        lambda x: pd.Series(x, dtype="Float32"),
    ],
)
def test_short_floats_are_the_decimals_that_were_typed(short):
    result = nt.aligned_ranks({name: short(x) for name, x in DATA.items()})
    assert result.data.table.tolist() == TABLE.tolist()
    assert result.statistic == pytest.approx(2.233962264)
    assert nt.adjust_pvalues(short(np.array([0.05])), method="none").reject.all()
    assert Samples([1, 2], groups=short(np.array([20, 0.1]))).names == ("0.1", "20")


@pytest.mark.parametrize("kind", [np.float16, np.float32])
def test_short_floats_keep_their_values_at_every_scale(kind):
    bits = np.random.default_rng(1).bytes(40_000)
    values = np.frombuffer(bits, kind)
    values = np.append(values[np.isfinite(values)], np.array([0, np.finfo(kind).max], kind))
    assert np.array_equal(Samples([values]).pooled.astype(kind), values)


@pytest.mark.parametrize(
    ("item", "cause"), [(np.timedelta64(3, "ns"), "time"), (Fraction(10**400, 3), "too large")]
)
def test_what_only_passes_for_a_number_is_refused(item, cause):
    with pytest.raises(DataError, match=f"Value 2 .* {cause}"):
        Samples({"a": [1.5, item]})


def test_missing_values_hide_nothing():
    assert Samples({"a": [1, Decimal("sNaN")]}).notes == ("Left out 1 missing value: 1 in a.",)
    with pytest.raises(DataError, match="True and False"):
        nt.adjust_pvalues([None, True, False])


@pytest.mark.parametrize("method", WITH_ORDER)
def test_a_stated_order_holds_for_other_data(method):
    assert method(DATA, order=iter("cab")).with_data(DATA).data.names == ("c", "a", "b")
    assert method(DATA).with_data(FRAME[["b", "c", "a"]]).data.names == ("b", "c", "a")


@pytest.mark.parametrize("method", WITH_ORDER)
def test_a_missing_value_is_left_out_and_reported(method):
    with_gap = {name: [*x, None] for name, x in DATA.items()}
    assert method(with_gap).to_frame().equals(method(DATA).to_frame())
    assert "left out" in method(with_gap).report()


@pytest.mark.parametrize("method", WITH_ORDER)
@pytest.mark.parametrize(("scale", "offset"), [(1e60, 0), (1e-60, 0), (1, 2.0**40)])
def test_no_pvalue_hangs_on_the_unit_or_the_origin(method, scale, offset):
    whole = np.random.default_rng(1).integers(10**6, size=(3, 7))
    moved, plain = (dict(zip("abc", x, strict=True)) for x in (whole * scale + offset, whole))
    expected = pytest.approx(list(method(plain).to_frame().pvalue), rel=1e-8, nan_ok=True)
    assert list(method(moved).to_frame().pvalue) == expected


@pytest.mark.parametrize("method", WITH_ORDER)
def test_values_that_are_all_equal_are_refused(method):
    with pytest.raises(DataError):
        method(dict.fromkeys("abc", [0.1] * 4))


@pytest.mark.parametrize("method", TRENDS)
def test_an_order_may_leave_out_what_has_no_values(method):
    result = method(DATA | {"d": [None] * 5}, order=["c", "a", "b"])
    assert result.statistic == method(FRAME[["c", "a", "b"]]).statistic
    assert "no values: d" in " ".join(result.notes)


@pytest.mark.parametrize("method", TRENDS)
def test_doses_in_the_order_of_the_alphabet_get_a_note(method):
    pivoted = FRAME.set_axis(["10mg", "2mg", "5mg"], axis=1)
    assert "alphabet" in " ".join(method(pivoted).notes)
    assert "alphabet" not in " ".join(method(pivoted, order=["2mg", "5mg", "10mg"]).notes)


def test_numeric_labels_rise_unless_a_categorical_says_otherwise():
    assert Samples(range(4), groups=[1e-5, 1, None, 1e-6]).names == ("1e-06", "1e-05", "1")
    labels = pd.Categorical([2, 5, 10], categories=[10, 2, 5])
    assert Samples(range(3), groups=labels).names == ("10", "2", "5")


@pytest.mark.parametrize("make", ON_COLUMNS.values(), ids=ON_COLUMNS)
def test_other_tables_are_read_by_name_and_by_row(make):
    result = make()
    backwards = pd.DataFrame(dict(result.data)).iloc[:, ::-1]
    assert result.with_data(backwards).report() == result.report()
    for other in (5, [1, 2, 3], {"z": [1, 2]}):
        with pytest.raises(DataError, match="Give a table with the columns"):
            result.with_data(other)
    last = backwards.columns[0]
    with pytest.raises(DataError, match="row indexes"):
        result.with_data(dict(backwards) | {last: backwards[last][::-1]})


def test_names_and_values_with_unaligned_indexes_are_refused():
    names = pd.Series(list("abc"))[::-1]
    with pytest.raises(DataError, match="row indexes"):
        nt.adjust_pvalues({"test": names, "p": pd.Series([0.01, 0.2, 0.7])})
    with pytest.raises(DataError, match="row indexes"):
        nt.chi_square_trend(pd.Series([1, 2, 4]), totals=[5, 5, 5], labels=names)


def test_an_index_names_what_it_indexes():
    assert Blocks(dict(FRAME)).block_names == tuple("pqrst")
    assert Blocks([row for _, row in FRAME.iterrows()]).names == tuple("abc")
    assert Summaries(FRAME.mean(), FRAME.std(), FRAME.count()).names == tuple("abc")
    assert nt.meta_analysis(FRAME["a"], variances=FRAME["b"]).labels == tuple("pqrst")


@pytest.mark.parametrize("index", [list("ppqqr"), ["p", "", "q", None, "r"]])
def test_rows_with_shared_or_blank_labels_stay_separate_blocks(index):
    blocks = Blocks(FRAME.set_axis(index))
    assert "block of its own" in nt.friedman(blocks).notes[0]
    assert nt.two_way_anova(blocks, interaction=False).terms["rows"].df == 4
    assert len(nt.mixed_model(blocks).group_effects) == 5


def test_a_level_with_no_values_is_named():
    rows = pd.Categorical(ROWS, categories=list("dcba"))
    for result in (
        nt.two_way_anova(Y, rows=rows, columns=COLUMNS),
        nt.two_way_anova(Blocks(DATA | {"d": [None] * 5}), interaction=False),
        nt.mixed_model(Y, fixed={"x": rows}, groups=[1, 2, 3, 4] * 3),
    ):
        assert result.notes[0].endswith(" d.")


def test_names_that_a_model_cannot_use_are_refused():
    with pytest.raises(DataError, match="no name"):
        nt.two_way_anova(Blocks(DATA | {"": Y[:5]}), interaction=False)
    with pytest.raises(DataError, match="intercept already"):
        nt.mixed_model(Y, fixed={"intercept": range(12)}, groups=ROWS)


@pytest.mark.parametrize("method", PAIRWISE)
def test_every_alpha_gives_a_critical_difference_or_is_refused(method):
    assert 0 < method(DATA, alpha=1e-100)["a", "b"].critical_difference < np.inf
    for alpha in (1e-300, 10**400):
        with pytest.raises(DataError, match="alpha"):
            method(DATA, alpha=alpha)


@pytest.mark.parametrize("method", ["asymptotic", "exact", "montecarlo"])
def test_a_null_distribution_takes_numbers_only(method):
    null = nt.kruskal_wallis(DATA, method=method, n_resamples=99, rng=1).null
    assert (null.upper_tail(np.inf), null.lower_tail(-np.inf)) == (0, 0)
    missing = [] if method == "asymptotic" else [np.nan, [1, np.nan]]
    for wrong in ("3", None, *missing):
        with pytest.raises(DataError, match="must be a number"):
            null.pvalue(wrong)
    with pytest.raises(DataError, match="alpha"):
        null.plot(alpha=0)


def test_a_curve_leaves_a_missing_statistic_missing():
    assert np.isnan(nt.kruskal_wallis(DATA).null.pvalue([1, np.nan])).tolist() == [False, True]


def test_the_smallest_alpha_has_the_right_critical_value():
    null = nt.one_way_anova({"a": [1, 2], "b": [3]}).null
    # On 1 and 1 df, F is the square of a Cauchy variable, whose two tails hold 2/(πx).
    assert null.critical_value(1e-100) == pytest.approx((2 / (np.pi * 1e-100)) ** 2)


@pytest.mark.parametrize("copied", [copy.deepcopy, lambda x: pickle.loads(pickle.dumps(x))])
def test_copies_are_as_immutable_as_their_originals(copied):
    arrays = [
        copied(nt.friedman(DATA)).data.table,
        copied(nt.durbin(DATA)).design.present,
        copied(nt.adjust_pvalues([0.1])).adjusted,
        copied(nt.adjust_pvalues([0.1])).pvalues,
        copied(nt.mixed_model(DATA)).coefficients.df,
        copied(nt.simulate_genes(5, rng=1)).pvalues,
    ]
    assert not any(array.flags.writeable for array in arrays)
    with pytest.raises(AttributeError, match="cannot be changed"):
        del copied(Samples(DATA)).names


@pytest.mark.parametrize("method", [*WITH_ORDER, nt.mixed_model])
def test_changing_the_input_afterwards_changes_nothing(method):
    table = TABLE.copy()
    result = method(dict(zip("abc", table.T, strict=True)))
    table[:] = 0
    assert result.steps.to_text() == method(DATA).steps.to_text()


def test_any_slice_of_the_steps_keeps_their_numbers():
    text = nt.kruskal_wallis(DATA).steps[::2][1:].to_text()
    assert "Step 3. Put the ranks back" in text and "Step 5. Combine" in text


@pytest.mark.parametrize("kind", [Samples, Blocks])
def test_values_too_large_to_draw_are_refused(kind):
    with pytest.raises(DataError, match="too large to draw"):
        kind({"a": [1e308, -1e308], "b": [1, 2]}).plot()
