import matplotlib.pyplot as plt
import numpy as np
import pytest
from scipy import stats

from nptests import DataError, adjust_pvalues, simulate_genes


def test_each_gene_has_a_pooled_t_test():
    genes = simulate_genes(200, n=4, rng=1)
    peer = stats.ttest_ind(genes.treated, genes.control, axis=1)
    assert genes.statistics == pytest.approx(peer.statistic)
    assert genes.pvalues == pytest.approx(peer.pvalue)


def test_the_truth_is_as_stated():
    genes = simulate_genes(5000, pi0=0.7, effect=2, n=20, rng=2)
    shifts = (genes.treated - genes.control).mean(axis=1)[~genes.is_null]
    assert genes.is_null.sum() == 3500
    assert (np.abs(shifts).mean(), np.mean(shifts > 0)) == pytest.approx((2, 0.5), abs=0.04)
    assert stats.kstest(genes.pvalues[genes.is_null], "uniform").pvalue > 0.01


def test_a_seed_fixes_the_noise_whatever_the_effect():
    one, other = simulate_genes(rng=3), simulate_genes(pi0=0.5, effect=3, rng=3)
    assert np.array_equal(one.pvalues[other.is_null], other.pvalues[other.is_null])
    assert not np.array_equal(one.pvalues, simulate_genes(rng=4).pvalues)


def test_outcomes_count_decisions_against_the_truth():
    genes = simulate_genes(10, pi0=0.7, rng=1)
    reject = ~genes.is_null
    reject[np.flatnonzero(genes.is_null)[:3]] = True
    reject[np.flatnonzero(~genes.is_null)[0]] = False
    found = genes.outcomes(reject)
    assert (found.V, found.S, found.U, found.T, found.R) == (3, 2, 4, 1, 5)
    assert (found.false_discovery_proportion, found.power) == (3 / 5, 2 / 3)
    assert "V = 3" in " ".join(found.to_text().split())
    result = adjust_pvalues(genes.pvalues)
    assert result.n_rejected == genes.outcomes(result).R


def test_nothing_rejected_and_nothing_to_find():
    found = simulate_genes(5, pi0=1, rng=1).outcomes([False] * 5)
    assert (found.false_discovery_proportion, found.power) == (0, None)
    assert "counts as 0" in found.to_text()


def test_the_true_rates_are_the_shares_of_null_genes():
    genes = simulate_genes(200_000, pi0=0.6, n=4, rng=6)
    p = genes.pvalues
    for x in (0.02, 0.1, 0.5):
        assert genes.true_fdr(x) == pytest.approx(genes.is_null[p <= x].mean(), abs=0.01)
        near = np.abs(p - x) < x / 5
        assert genes.true_local_fdr(x) == pytest.approx(genes.is_null[near].mean(), abs=0.015)


@pytest.mark.parametrize("pi0", [0, 0.5, 1])
@pytest.mark.parametrize(("effect", "n"), [(0, 2), (1, 2), (3, 10), (100, 2), (100, 1000)])
def test_the_true_rates_are_chances_to_both_ends(pi0, effect, n):
    genes = simulate_genes(2, pi0=pi0, effect=effect, n=n, rng=1)
    x = [0, 1e-20, 0.01, 0.5, 1]
    tail, local = genes.true_fdr(x), genes.true_local_fdr(x)
    assert np.all((tail >= 0) & (tail <= local + 1e-9) & (local <= 1))
    assert tail[-1] == pytest.approx(pi0)


def test_says_that_it_is_simulated():
    genes = simulate_genes(50, rng=1)
    assert "50 simulated genes" in genes.to_html()
    assert "simulated" in genes.plot().figure.get_label()
    plt.close("all")


@pytest.mark.parametrize(
    "options",
    [{"m": 0}, {"n": 1}, {"pi0": 80}, {"effect": np.nan}, {"rng": "seed"}, {"m": 10**9}],
)
def test_refuses_bad_options(options):
    with pytest.raises(DataError, match=next(iter(options))):
        simulate_genes(**options)


@pytest.mark.parametrize("reject", [[True], [0.01, 0.2, 0.7], [0, 1, 2], [True, None, False]])
def test_refuses_what_is_not_a_decision_for_each_gene(reject):
    with pytest.raises(DataError, match="True or False"):
        simulate_genes(3, rng=1).outcomes(reject)
