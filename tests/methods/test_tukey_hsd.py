import numpy as np
import pytest
from pytest import approx
from scipy import stats

from nptests import datasets, tukey_hsd

DRUGS = ("Indomethacin", "BW755C")


@pytest.mark.parametrize(
    ("name", "pair", "expected"),
    [("medicine", ("A", "D"), 0.96396415695), ("ocular", DRUGS, 0.0020909352314)],
)
def test_agrees_with_r(name, pair, expected):
    assert tukey_hsd(datasets.load(name))[pair].adjusted == approx(expected, rel=1e-6)


def test_tukey_kramer_intervals_agree_with_scipy():
    medicine = datasets.load("medicine")
    result, peer = tukey_hsd(medicine, alpha=0.1), stats.tukey_hsd(*medicine.values())
    limits, upper = peer.confidence_interval(0.9), np.triu_indices(4, 1)
    expected = np.column_stack([limits.low[upper], limits.high[upper]])
    assert np.array([pair.interval for pair in result]) == approx(expected, rel=1e-6)
    assert np.array(result.steps["intervals"].value) == approx(expected, rel=1e-6)
    assert [pair.adjusted for pair in result] == approx(peer.pvalue[upper], rel=1e-6)
    assert result.critical_range == approx(stats.studentized_range.isf(0.1, 4, 21))


def test_far_in_the_tail():
    result = tukey_hsd(datasets.load("pulmonary"))
    pair = result["NS", "HS"]
    assert 14.99 * pair.pvalue < pair.adjusted <= 15 * pair.pvalue < 1.3e-44
    assert result.letters == {"NS": "a", "PS": "b", "NI": "b", "LS": "b", "MS": "c", "HS": "c"}


def test_200_groups_keep_their_bounds_and_their_intervals():
    rng = np.random.default_rng(4)
    pairs = list(tukey_hsd([rng.normal(i / 20, 1, 3 + i % 4) for i in range(200)]))
    assert all(p.pvalue <= p.adjusted <= min(1, 19900 * p.pvalue) for p in pairs)
    assert all(p.reject == (abs(p.difference) >= p.critical_difference) for p in pairs)
