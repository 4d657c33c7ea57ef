import numpy as np
import pingouin
import pytest
from pytest import approx
from scipy import stats

from nptests import Samples, datasets, games_howell
from tests.cases import check_shows_itself, hostile
from tests.methods.references import random_groups

EXPOSED = ("control", "currently_exposed")


@pytest.mark.parametrize(
    ("name", "pair", "p", "interval"),
    [
        ("medicine", ("A", "B"), 0.0538655619686, (-2.27025905323, 283.770259053)),
        ("tapping", EXPOSED, 0.00935699863012, (2.35098984497, 18.524010155)),
        ("lead", EXPOSED, 0.00425136432916, (2.14355511356, 12.8704448864)),
    ],
)
def test_agrees_with_r(name, pair, p, interval):
    found = games_howell(datasets.load(name))[pair]
    assert (found.adjusted, *found.interval) == approx((p, *interval), rel=1e-5)


@pytest.mark.parametrize("seed", range(4))
def test_agrees_with_pingouin(seed):
    samples = Samples(random_groups(seed))
    ours = games_howell(samples).to_frame()
    peer = pingouin.pairwise_gameshowell(samples.to_frame(), dv="value", between="group")
    expected = approx(peer[["T", "df", "pval"]].to_numpy(), rel=1e-6)
    assert ours[["statistic", "df", "adjusted"]].to_numpy() == expected


def test_each_pair_has_the_critical_range_of_its_own_df():
    frame = games_howell([0, 9], np.arange(40) / 9, np.arange(50) / 7, alpha=0.01).to_frame()
    q = np.sqrt(2) * frame.critical_difference / frame.se
    assert frame.df.min() < 1.01 and frame.df.max() > 80
    assert stats.studentized_range.sf(q, 3, frame.df) == approx(0.01, rel=1e-6)


@pytest.mark.parametrize("shift", [0, 1e6])
def test_two_groups_give_welchs_t_test_however_far_out(shift):
    a, b = np.arange(9.0), np.arange(20) / 7 + shift
    pair, peer = games_howell(a, b)[1, 2], stats.ttest_ind(a, b, equal_var=False)
    expected = (peer.pvalue, *peer.confidence_interval())
    assert (pair.adjusted, *pair.interval) == approx(expected, rel=1e-8, abs=0)


def test_many_groups_keep_their_bounds_and_their_intervals():
    rng = np.random.default_rng(4)
    pairs = list(games_howell([rng.normal(i, 1 + i % 3, 2 + i % 9) for i in range(30)]))
    assert all(p.pvalue <= p.adjusted <= min(1, 435 * p.pvalue) for p in pairs)
    assert all(p.reject == (abs(p.difference) >= p.critical_difference) for p in pairs)


@pytest.mark.slow
def test_shows_itself():
    result = games_howell(hostile(datasets.load("medicine")))
    check_shows_itself(result)
    assert "about 95% confidence" in result.to_text()
