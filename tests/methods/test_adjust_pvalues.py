import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings, strategies as st
from scipy import special
from statsmodels.stats.multitest import multipletests

from nptests import DataError, adjust_pvalues, datasets
from tests.cases import HOSTILE_LABELS, check_shows_itself

SNP = datasets.load("snp")
PEER_NAMES = {"bonferroni": "bonferroni", "holm": "holm", "bh": "fdr_bh", "by": "fdr_by"}
METHODS = [*PEER_NAMES, "none"]
PVALUES = st.lists(
    st.floats(0, 1) | st.sampled_from([0, 0.001, 0.01, 0.02, 1]), min_size=1, max_size=30
)


@pytest.mark.parametrize(
    ("method", "from_r"),
    [
        ("bonferroni", [0.0035, 0.55, 0.85, 0.85, 0.9, 0.95, 1, 1, 1, 1]),
        ("holm", [0.0035, 0.539, 0.816, 0.816, 0.828, 0.855, 1, 1, 1, 1]),
        ("bh", [0.0035, *[0.158333333333] * 5, 0.185714285714, 0.2125, 0.233333333333, 0.24]),
    ],
)
def test_snp_agrees_with_r(method, from_r):
    result = adjust_pvalues(SNP["p"], method=method, m=50)
    assert result.adjusted == pytest.approx(from_r, rel=1e-8)
    assert result.reject.tolist() == [True] + [False] * 9
    assert any("upper bounds" in note for note in result.notes) == (method == "bh")


@pytest.mark.parametrize(
    ("method", "key", "printed"),
    [
        ("bonferroni", "adjusted", [0.0035, 0.54, 0.86, 0.87, 0.92, 0.94, 1, 1, 1, 1]),
        ("bh", "products", [0.0035, 0.28, 0.28, 0.22, 0.18, 0.16, 0.18, 0.21, 0.23, 0.24]),
        ("bh", "adjusted", [0.0035, *[0.16] * 5, 0.18, 0.21, 0.23, 0.24]),
    ],
)
def test_printed_snp_figures_lie_within_the_rounding_of_its_pvalues(method, key, printed):
    p_rounding = np.array([5e-7] + [5e-4] * 9)
    low, high = (
        np.array(adjust_pvalues(SNP["p"] + shift, method=method, m=50).steps[key].value)
        for shift in (-p_rounding, p_rounding)
    )
    print_rounding = np.array([5e-5] + [5e-3] * 9)
    assert np.all((low - print_rounding <= printed) & (printed <= high + print_rounding))


def test_the_last_step_is_the_textbook_table():
    steps = adjust_pvalues(SNP, m=50).steps
    assert steps.keys() == ["sorted", "thresholds", "cutoff", "products", "adjusted", "decision"]
    table = steps["decision"].table
    assert list(map(str, table.header)) == ["Test", "i", "pᵢ", "iα/m", "qᵢ", "FDRᵢ", "Decision"]
    assert table.rows[1] == pytest.approx(
        ("gene20", 2, 0.011, 0.002, 0.275, 0.95 / 6, "do not reject")
    )


@pytest.mark.parametrize("method", PEER_NAMES)
@settings(max_examples=15, derandomize=True, deadline=None)
@given(p=PVALUES)
def test_agrees_with_statsmodels(method, p):
    expected = multipletests(p, method=PEER_NAMES[method])[1]
    assert adjust_pvalues(p, method=method).adjusted == pytest.approx(
        expected, abs=1e-300, rel=1e-9
    )


@settings(max_examples=60, derandomize=True, deadline=None)
@given(p=PVALUES, keep=st.integers(1, 30), method=st.sampled_from(METHODS))
def test_the_smallest_alone_give_the_full_answer_or_a_bound_on_it(p, keep, method):
    p = sorted(p)
    full = adjust_pvalues(p, method=method).adjusted[:keep]
    part = adjust_pvalues(p[:keep], method=method, m=len(p)).adjusted
    assert np.all(part >= full) if method in ("bh", "by") else np.all(part == full)


def test_bh_steps_up_past_a_miss_and_holm_stops_at_one():
    p = [0.04, 0.03, 0.035]
    assert adjust_pvalues(p).steps["cutoff"].value == 3
    assert adjust_pvalues(p).thresholds == pytest.approx([0.05, 0.05 / 3, 0.1 / 3])
    assert adjust_pvalues(p, method="holm").steps["cutoff"].value == 0


def test_a_pvalue_on_its_limit_is_rejected_in_spite_of_round_off():
    for m in range(1, 60):
        for k in range(1, m + 1, 7):
            assert adjust_pvalues([k * 0.05 / m] * k, m=m).n_rejected == k


@pytest.mark.parametrize("missing", [np.nan, None, pd.NA])
def test_a_missing_pvalue_stays_missing_and_is_not_counted(missing):
    result = adjust_pvalues([0.004, 0.03, missing, 0.02, 0.6])
    assert result.adjusted == pytest.approx([0.016, 0.04, np.nan, 0.04, 0.6], nan_ok=True)
    assert result.reject.tolist() == [True, True, False, True, False]
    assert "test 3" in result.notes[0]


def test_zero_and_one_are_pvalues():
    result = adjust_pvalues([1, 0, 1 + 2e-16])
    assert result.adjusted.tolist() == [1, 0, 1]
    assert "exactly 0" in result.notes[0]


@pytest.mark.parametrize(
    "named",
    [
        {"a": 0.5, "b": 0.001},
        pd.Series({"a": 0.5, "b": 0.001}),
        pd.DataFrame({"t": [0.7, 4], "gene": ["a", "b"], "P.Value": [0.5, 0.001]}),
        pd.DataFrame({"pvalue": [0.5, 0.001]}, index=["a", "b"]),
    ],
)
def test_names_are_kept(named):
    result = adjust_pvalues(named)
    assert result.rejected == result.with_data(result.data).rejected == ("b",)


@pytest.mark.parametrize(
    ("p", "options", "words"),
    [
        ([0.1, 1.2], {}, "Value 2 is 1.2"),
        ({"a": -0.01}, {}, "for a is -0.01"),
        ([0.1, np.inf], {}, "infinite"),
        ([0.1, "<.0001"], {}, "text"),
        ([], {}, "no p-values"),
        ({}, {}, "no p-values"),
        ([None], {}, "no p-values"),
        (0.03, {}, "list"),
        (np.full((2, 2), 0.1), {}, "one list"),
        (np.array([True, False]), {}, "True and False"),
        ({"x": [0.1], "y": [0.2]}, {}, "which of the columns"),
        ([0.1, 0.2], {"m": 1}, "2 p-values"),
        ([0.1], {"m": 2.5}, "whole"),
        ([0.1], {"m": 10**400}, "cannot be above"),
        ([0.1], {"method": "BH"}, "Did you mean 'bh'"),
        ([0.1], {"alpha": 5}, "alpha"),
    ],
)
def test_refuses(p, options, words):
    with pytest.raises(DataError, match=words):
        adjust_pvalues(p, **options)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    "p",
    [
        SNP,
        [0.01],
        [1, 1],
        [0, 0, 5e-324, 1e-300, None, 1],
        dict(zip(HOSTILE_LABELS, [0.001, 0.002, None, 0.5], strict=True)),
    ],
)
@pytest.mark.slow
def test_shows_itself(p, method):
    check_shows_itself(adjust_pvalues(p, method=method))


@pytest.mark.slow
def test_a_million_pvalues_show_where_rejection_stops():
    result = adjust_pvalues(np.random.default_rng(1).random(1_000_000) ** 3)
    check_shows_itself(result)
    ranks = [row[1] for row in result.steps["decision"].table.rows]
    assert {1, result.n_rejected, result.n_rejected + 1, 1_000_000} <= set(ranks)


STUDIES, TESTS, ALPHA = 2500, 20, 0.1


def error_rates(method, real, correlation):
    """For each simulated study of one-sided z tests: V, and V/R."""
    random = np.random.default_rng(17)
    z = np.sqrt(1 - correlation) * random.standard_normal((STUDIES, TESTS))
    z += np.sqrt(correlation) * random.standard_normal((STUDIES, 1))
    z[:, :real] += 3
    reject = np.array(
        [adjust_pvalues(p, method=method, alpha=ALPHA).reject for p in special.ndtr(-z)]
    )
    V = reject[:, real:].sum(axis=1)
    return V, V / np.maximum(reject.sum(axis=1), 1)


def margin(errors):
    return 3 * errors.std() / np.sqrt(len(errors))


@pytest.mark.parametrize(("real", "correlation"), [(0, 0), (8, 0), (8, 0.5)])
@pytest.mark.parametrize("method", METHODS)
@pytest.mark.slow
def test_each_method_holds_the_error_rate_that_it_promises(method, real, correlation):
    V, proportion = error_rates(method, real, correlation)
    nulls = TESTS - real
    errors, promised = {
        "none": (V / nulls, ALPHA),
        "bonferroni": (V > 0, ALPHA * nulls / TESTS),
        "holm": (V > 0, ALPHA),
        "bh": (proportion, ALPHA * nulls / TESTS),
        "by": (proportion, ALPHA * nulls / TESTS / sum(1 / j for j in range(1, TESTS + 1))),
    }[method]
    assert errors.mean() <= promised + margin(errors)
    if not correlation:  # independent tests use nearly all of the allowance
        assert errors.mean() >= 0.8 * promised - margin(errors)


def test_only_by_survives_the_worst_dependence():
    """With chance α/k, k random null p-values sit just within the kth limit of BH."""
    random, m, alpha = np.random.default_rng(3), 10, 0.1
    chances = alpha / np.arange(1, m + 1)
    alarms = {"bh": [], "by": []}
    for k in random.choice(m + 1, 2000, p=[1 - chances.sum(), *chances]):
        p = random.uniform(alpha, 1, m)
        p[:k] = (k - random.random()) * alpha / m
        for method, found in alarms.items():
            found.append(adjust_pvalues(p, method=method, alpha=alpha).reject.any())
    bh, by = map(np.array, alarms.values())
    assert bh.mean() > 2 * alpha
    assert by.mean() <= alpha + margin(by)


def test_tied_pvalues_are_listed_in_the_order_given():
    result = adjust_pvalues([0.002, 0.001] * 100)
    assert list(map(int, result.rejected)) == [*range(2, 201, 2), *range(1, 201, 2)]
