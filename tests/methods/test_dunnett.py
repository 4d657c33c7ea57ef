import matplotlib.pyplot as plt
import numpy as np
import pytest
from hypothesis import given, settings, strategies as st
from pytest import approx
from scipy import special, stats

from nptests import DataError, Summaries, datasets, dunnett
from tests.cases import HOSTILE_LABELS, check_shows_itself, hostile
from tests.methods.references import random_groups

SIDES = ["two-sided", "greater", "less"]


def reaching(t, control, sizes, **options):
    """The test on groups that all have the statistic t."""
    n = np.array([control, *sizes])
    means = np.append(0, t * np.sqrt(1 / n[1:] + 1 / control))
    return dunnett(Summaries(means, 1.0 * (n > 1), n), control=1, **options)


def panels(edges):
    x, weights = np.polynomial.legendre.leggauss(10)
    half = np.diff(edges)[:, None] / 2
    return (edges[:-1, None] + half * (1 + x)).ravel(), (half * weights).ravel()


def integrated(t, control, sizes, both):
    """Dunnett's double integral over s/σ and the control's mean, by Gauss-Legendre panels."""
    df, (r, count) = control + sum(sizes) - len(sizes) - 1, np.unique(sizes, return_counts=True)
    r = r / control

    def known(z):
        steps = (z * np.sqrt(1 + r) + np.arange(-9, 10)[:, None]) / np.sqrt(r)
        edges = np.append(np.arange(41), np.abs(steps).clip(max=40))
        w, weights = panels(np.unique([edges, -edges]))
        signs = (1, -1) if both else (1,)
        passes = sum(special.ndtr(s * np.sqrt(r) * w[:, None] - z * np.sqrt(1 + r)) for s in signs)
        some = -np.expm1(np.log1p(-passes.clip(max=1 - 1e-16)) @ count)
        return weights @ (some * np.exp(-(w**2) / 2)) / np.sqrt(2 * np.pi)

    span = np.linspace(-20 / df - 6 / df**0.5, min(3, 6 / df**0.5), 30)
    log_s, weights = panels(span - np.log(np.hypot(1, max(t, 0) / df**0.5)))
    s = np.exp(log_s)
    return (weights * s * stats.chi.pdf(s, df, scale=df**-0.5)) @ [known(t * x) for x in s]


@pytest.mark.parametrize(
    ("name", "pair", "t", "two_sided", "less"),
    [
        ("medicine", ("D", "A"), 0.474096712009, 0.940192730462, 0.904564621885),
        ("tapping", ("previously_exposed", "control"), -0.85355403828, 0.6282117495, 0.338254656),
        ("lead", ("previously_exposed", "control"), -1.93346193709, 0.1077686596, 0.0541464525),
    ],
)
def test_agrees_with_r(name, pair, t, two_sided, less):
    for alternative, p in (("two-sided", two_sided), ("less", less)):
        found = dunnett(datasets.load(name), control=pair[1], alternative=alternative)[pair]
        assert (found.statistic, found.adjusted) == approx((t, p), rel=2e-5)


@pytest.mark.parametrize("alternative", SIDES)
@pytest.mark.parametrize("seed", range(1, 4))
def test_agrees_with_scipys_simulation(seed, alternative):
    control, *others = groups = random_groups(seed)
    pairs = dunnett(groups, control=1, alternative=alternative).to_frame()
    peer = stats.dunnett(*others, control=control, alternative=alternative, random_state=1)
    assert list(pairs.statistic) == approx(peer.statistic)
    assert list(pairs.adjusted) == approx(peer.pvalue, abs=1e-3)


@pytest.mark.slow
@pytest.mark.parametrize("alternative", SIDES[:2])
@pytest.mark.parametrize(
    ("control", "sizes", "far"),
    [
        (2, [1, 1, 1], 1e6),  # 1 df
        (1, [1000, 5000, 10_000], 25),
        (30_000, [2, 5], 25),
        (30, [1, 30, 9000], 12),
        (3, [3] * 199, 40),
    ],
)
def test_agrees_with_quadrature(control, sizes, far, alternative):
    both = alternative == "two-sided"
    critical = reaching(1, control, sizes, alternative=alternative).pairs.critical_statistic
    assert integrated(critical, control, sizes, both) == approx(0.05, rel=2e-5)
    for t in (0.3 if both else -1.5, far):
        found = reaching(t, control, sizes, alternative=alternative)[2, 1].adjusted
        assert found == approx(integrated(t, control, sizes, both), rel=2e-5, abs=0)


@pytest.mark.parametrize("m", [2, 9, 199])
def test_the_control_is_the_largest_of_equal_groups_one_time_in_k(m):
    assert reaching(0, 4, [4] * m, alternative="greater")[2, 1].adjusted == approx(m / (m + 1))


@settings(max_examples=30)
@given(
    st.floats(-50, 50),
    st.integers(2, 10**6),
    st.lists(st.integers(1, 10**6), min_size=1, max_size=4),
    st.sampled_from(SIDES),
)
def test_lies_between_one_test_and_sidak_and_matches_its_interval(t, control, sizes, alternative):
    pair = reaching(t, control, sizes, alternative=alternative)[2, 1]
    sidak = -special.powm1(1 - pair.pvalue, len(sizes)) if pair.pvalue > 1e-6 else 1
    assert pair.pvalue <= pair.adjusted <= min(sidak, len(sizes) * pair.pvalue) * (1 + 2e-5)
    assert pair.reject != (pair.interval[0] < 0 < pair.interval[1])


@pytest.mark.parametrize("alternative", SIDES)
def test_two_groups_give_the_t_test(alternative):
    a, b = random_groups(0)
    pair = dunnett(a, b, control=1, alternative=alternative)[2, 1]
    peer = stats.ttest_ind(b, a, alternative=alternative)
    assert (pair.adjusted, *pair.interval) == approx((peer.pvalue, *peer.confidence_interval()))


def test_a_one_sided_interval_turns_with_its_pair_and_runs_off_the_figure():
    result = dunnett(datasets.load("medicine"), control="A", alternative="less")
    low, high = result["C", "A"].interval
    assert low == -np.inf and result["A", "C"].interval == (-high, np.inf)
    ax = result.plot()
    assert [high, ax.get_xlim()[0]] in [list(line.get_xdata()) for line in ax.lines]
    plt.close("all")


@pytest.mark.parametrize(
    ("options", "words"),
    [({}, "needs a control"), ({"control": "E"}, "'E'"), ({"alternative": "up"}, "greater")],
)
def test_refusals(options, words):
    with pytest.raises(DataError, match=words):
        dunnett(datasets.load("medicine"), **options)


@pytest.mark.parametrize(
    ("alternative", "alpha"), [("two-sided", 0.05), ("less", 0.05), ("greater", 0.99)]
)
@pytest.mark.slow
def test_shows_itself(alternative, alpha):
    data, control = hostile(datasets.load("medicine")), HOSTILE_LABELS[0]
    check_shows_itself(dunnett(data, control=control, alternative=alternative, alpha=alpha))
