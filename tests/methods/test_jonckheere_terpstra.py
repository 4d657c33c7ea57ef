import numpy as np
import pytest
from hypothesis import given, strategies as st
from pytest import approx
from scipy import stats

from nptests import DataError, datasets, jonckheere_terpstra

load = datasets.load


def test_braking_as_printed():
    result = jonckheere_terpstra(load("braking"))
    assert result.steps["first_pair"].value == 2.5
    assert result.steps["pair_counts"].value == (2.5, 3, 2, 12, 8, 5)
    assert (result.statistic, 2 * result.expected, round(result.pvalue, 4)) == (32.5, 35, 0.0022)
    assert round(jonckheere_terpstra(load("braking"), method="exact").pvalue, 4) == 0.0011


def test_heartbeat_as_printed_counts_a_tied_pair_as_nothing():
    result = jonckheere_terpstra(load("heartbeat"), count_ties=False)
    assert (result.statistic, round(result.pvalue, 6)) == (111, 0.000873)
    assert sum(result.steps["pair_counts"].value) == 111
    assert "biased" in result.notes[-1]
    plain = jonckheere_terpstra(load("heartbeat"), count_ties=False, correct_ties=False)
    assert round(plain.pvalue, 7) == 0.0008809


@pytest.mark.parametrize(
    ("name", "J", "increasing", "decreasing", "exact"),
    [
        ("lipoprotein", 233.5, 0.000727504857337, 0.999272495143, 0.00053116580532),
        ("heartbeat", 111.5, 0.000775080524459, 0.999224919476, 0.000465401471593),
        ("braking", 32.5, 0.00219353184104, 0.997806468159, 0.00111111111111),
    ],
)
def test_reference_values(name, J, increasing, decreasing, exact):
    data = load(name)
    assert jonckheere_terpstra(data).statistic == J
    assert jonckheere_terpstra(data).pvalue == approx(increasing, rel=1e-8)
    assert jonckheere_terpstra(data, alternative="decreasing").pvalue == approx(decreasing)
    assert jonckheere_terpstra(data, method="exact").pvalue == approx(exact, rel=1e-9)


def test_the_stated_order_decides():
    doses = {
        "10mg": [7.1, 8.4, 6.6, 9.0],
        "2mg": [3.2, 4.1, 2.7, 5.3],
        "20mg": [9.6, 8.8, 11.2, 10.5],
        "5mg": [4.9, 6.2, 5.8, 6.9],
    }
    values, labels = np.concatenate(list(doses.values())), np.repeat(list(doses), 4)
    result = jonckheere_terpstra(values, groups=labels, order=["2mg", "5mg", "10mg", "20mg"])
    assert (result.statistic, result.pvalue) == (93, approx(1.320695462e-05))


def test_the_variance_is_shown_term_by_term():
    steps = jonckheere_terpstra(load("braking")).steps
    assert steps["uncorrected_variance"].value == approx((2300 - 290) / 72)
    assert (steps["group_terms"].value, steps["tie_terms"].value) == ((240, 30, 20), (18, 0, 2))
    assert steps["variance_terms"].value == approx((1992 / 72, 0, 40 / 720))
    assert steps["variance"].value == approx(1992 / 72 + 40 / 720)


@given(st.lists(st.lists(st.integers(0, 9), min_size=1, max_size=5), min_size=1, max_size=20))
def test_any_number_of_groups_gives_the_listed_pairs_and_kendalls_tau(groups):
    groups = [[0, 1], *groups]
    x, place = np.concatenate(groups), np.repeat(range(len(groups)), list(map(len, groups)))
    pairs = (np.sign(x - x[:, None])[place > place[:, None]] + 1) / 2
    result = jonckheere_terpstra(groups, alternative="two-sided")
    assert result.statistic == pairs.sum()
    kendall = stats.kendalltau(place, x, method="asymptotic")
    assert (result.effect_size, result.pvalue) == approx((kendall.statistic, kendall.pvalue))


@pytest.mark.parametrize("k", [255, 256, 257, 3000])
def test_many_groups(k):
    x = np.random.default_rng(k).integers(0, 500, size=(k, 3))
    result = jonckheere_terpstra(list(x))
    assert result.effect_size == approx(stats.kendalltau(np.repeat(range(k), 3), x.ravel())[0])


def test_the_variance_survives_all_but_one_value_being_tied():
    n = 100_000
    result = jonckheere_terpstra([np.zeros(n), np.append(np.zeros(n - 1), 1)])
    assert result.z == approx(1, rel=1e-12)  # the odd value is in one group or the other


def test_ties_within_a_group_bring_no_bias():
    assert "biased" not in str(jonckheere_terpstra([[1, 1], [2, 3]], count_ties=False).notes)


def test_uncounted_ties_need_the_curve():
    with pytest.raises(DataError, match="count_ties"):
        jonckheere_terpstra(load("braking"), count_ties=False, method="exact")
