import dataclasses
from math import nan

import numpy as np
import pytest
from hypothesis import assume, given, strategies as st
from pytest import approx
from scipy import stats

from nptests import DataError, datasets, kruskal_wallis

MEDICINE = datasets.load("medicine")
OCULAR = datasets.load("ocular")
GROUPS = st.lists(st.lists(st.integers(-4, 9), min_size=1, max_size=7), min_size=2, max_size=5)
VARIED = GROUPS.filter(
    lambda groups: len({x for group in groups for x in group}) > 1 < len(groups[0])
)


@pytest.mark.parametrize(
    ("data", "statistic", "pvalue"),
    [(MEDICINE, 8.07208791209, 0.0445451242462), (OCULAR, 11.8041471049, 0.00808508771379)],
)
def test_agrees_with_r(data, statistic, pvalue):
    result = kruskal_wallis(data)
    assert (result.statistic, result.pvalue, result.df) == approx((statistic, pvalue, 3), rel=1e-9)
    assert type(result.statistic) is type(result.pvalue) is float


@pytest.mark.parametrize(
    ("name", "pvalue"),
    [
        ("medicine", 0.0345687015566),
        ("ocular", 0.00318212885844),
        ("heartbeat", 0.00527979072871),
        ("lipoprotein", 0.00378400219953),
        ("braking", 0.013253968254),
    ],
)
def test_exact_pvalues_agree_with_an_independent_count(name, pvalue):
    result = kruskal_wallis(datasets.load(name), method="exact")
    assert result.pvalue == approx(pvalue, rel=1e-9)
    assert result.null.pvalue(result.statistic) == approx(pvalue, rel=1e-9)


def test_steps_reach_the_printed_figures_for_medicine():
    steps = kruskal_wallis(MEDICINE).steps
    assert steps["rank_sums"].value == (104, 16, 117, 88)
    assert "= 8.0721" in steps["statistic"].to_text()
    assert "= 0.04455" in steps["pvalue"].to_text()
    assert "7.8147" in steps["decision"].to_text()
    assert steps["decision"].value == "reject"
    assert "uncorrected" not in steps


def test_steps_reach_the_printed_figures_for_ocular():
    steps = kruskal_wallis(OCULAR).steps
    assert sorted(set(steps["ranks"].value)) == [1, 4, 9, 13.5, 20]
    assert steps["ties"].value == 120 + 120 + 60 + 720
    assert steps["uncorrected"].value == kruskal_wallis(OCULAR, correct_ties=False).statistic
    assert steps["uncorrected"].value == approx(11.8041471049 * (1 - 1020 / 13800))
    assert "= 11.8041" in steps["statistic"].to_text()
    assert "= 0.008085" in steps["pvalue"].to_text()


@given(VARIED)
def test_agrees_with_scipy_and_with_its_own_short_cut(groups):
    result, peer = kruskal_wallis(groups), stats.kruskal(*groups)
    assert result.statistic == approx(peer.statistic, abs=1e-9)
    assert result.pvalue == approx(stats.chi2.sf(max(peer.statistic, 0), result.df), abs=1e-6)
    N, plain = sum(map(len, groups)), kruskal_wallis(groups, correct_ties=False)
    short_cut = 12 * plain.steps["s_k"].value / (N * (N + 1)) - 3 * (N + 1)
    assert plain.statistic == approx(short_cut, abs=1e-9)
    assert 0 <= result.effect_size <= 1


@given(VARIED)
def test_only_the_order_of_the_values_matters(groups):
    changed = [np.exp(group[::-1]) for group in groups[::-1]]
    assert kruskal_wallis(changed).statistic == approx(kruskal_wallis(groups).statistic)


@given(VARIED)
def test_two_groups_give_the_mann_whitney_test(groups):
    a, b = groups[:2]
    assume(len({*a, *b}) > 1)
    peer = stats.mannwhitneyu(a, b, method="asymptotic", use_continuity=False)
    assert kruskal_wallis([a, b]).pvalue == approx(peer.pvalue)


def test_simulation_repeats_and_brackets_the_exact_pvalue():
    first, second = (kruskal_wallis(MEDICINE, method="montecarlo", rng=3) for _ in range(2))
    assert first.pvalue == second.pvalue
    low, high = first.pvalue_interval
    assert low < 0.0345687 < high < low + 0.01


def test_a_simulated_pvalue_is_never_zero():
    apart = [range(1, 9), range(11, 19), range(21, 29)]
    assert kruskal_wallis(apart, method="montecarlo", n_resamples=999, rng=1).pvalue == 0.001


def test_a_pvalue_that_underflows_is_floored():
    result = kruskal_wallis(list(np.arange(9000).reshape(3, -1)))
    assert result.pvalue == 1e-300
    assert "p < 1e-300" in " ".join(result.to_text().split())


def test_missing_values_are_left_out_and_counted():
    result = kruskal_wallis(
        {"a": [12, 15, 11, 14, nan], "b": [18, 16, 21, 13, nan], "c": [24, 19, 27, 22, nan]}
    )
    assert (result.statistic, result.pvalue) == approx((8.115384615, 0.01728887051))
    assert "3 missing values" in result.notes[0]


def test_notes_warn_of_small_groups_and_of_round_off():
    assert "(here: B)" in kruskal_wallis(MEDICINE).notes[0]
    assert kruskal_wallis(OCULAR).notes == ()
    assert "round-off" in kruskal_wallis([[0.1 + 0.2, 1], [0.3, 2]]).notes[0]


@pytest.mark.parametrize(
    ("data", "options", "words"),
    [
        ({"a": [4] * 8, "b": [4] * 8, "c": [4] * 9}, {}, "Every value is 4"),
        ({"a": [1, 2], "b": [nan]}, {}, "two or more"),
        (MEDICINE, {"method": "exakt"}, "Did you mean 'exact'"),
        (MEDICINE, {"method": "exact", "correct_ties": False}, "asymptotic"),
        (MEDICINE, {"correct_ties": "no"}, "True or False"),
        (MEDICINE, {"method": "montecarlo", "n_resamples": 0}, "n_resamples"),
        (MEDICINE, {"method": "montecarlo", "rng": "seed"}, "rng"),
        (list(np.arange(600).reshape(6, -1)), {"method": "exact"}, "montecarlo"),
        (datasets.load("pulse"), {}, "Blocks"),
    ],
)
def test_refusals_name_the_cause(data, options, words):
    with pytest.raises(DataError, match=words):
        kruskal_wallis(data, **options)


def test_results_cannot_be_changed_from_outside():
    values = np.array([1.0, 5, 2])
    result = kruskal_wallis([values, [3, 4, 6]])
    values[:] = 9
    assert result.steps["rank_sums"].value == (8, 13)
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.pvalue = 0
