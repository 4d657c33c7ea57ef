import numpy as np
import pytest
from pytest import approx
from scipy import stats

import nptests
from nptests import DataError, simulate_power
from nptests.simulations.simulate_power import NOISE
from nptests.simulations.simulate_power_batches import block_pvalues, independent_pvalues


@pytest.mark.parametrize("sizes", [[4, 7, 3], [5, 2, 6, 4]])
def test_batches_of_groups_agree_with_the_methods(sizes):
    x = np.random.default_rng(1).normal(size=(6, sum(sizes)))
    methods = [
        "one_way_anova",
        "welch_anova",
        "kruskal_wallis",
        "median_test",
        "jonckheere_terpstra",
    ]
    for name, p in zip(methods, independent_pvalues(x, np.array(sizes)).values(), strict=True):
        groups = (np.split(row, np.cumsum(sizes)[:-1]) for row in x)
        assert p == approx([getattr(nptests, name)(each).pvalue for each in groups])


def test_batches_of_blocks_agree_with_the_methods():
    x = np.random.default_rng(2).normal(size=(6, 5, 4))
    rows, columns = np.indices((5, 4)).reshape(2, -1)

    def two_way(table):
        fit = nptests.two_way_anova(table.ravel(), rows=rows, columns=columns, interaction=False)
        return fit.terms["columns"]

    def unblocked(table):
        return nptests.kruskal_wallis(list(table.T))

    methods = [two_way, nptests.repeated_measures_anova]
    methods += [nptests.friedman, nptests.aligned_ranks, nptests.page, unblocked]
    for method, p in zip(methods, block_pvalues(x).values(), strict=True):
        assert p == approx([method(table).pvalue for table in x])


def test_anova_has_the_level_and_power_that_theory_gives():
    study = simulate_power([0, 0, 1], n=10, n_datasets=20_000, rng=1)
    theory = stats.ncf.sf(stats.f.isf(0.05, 2, 27), 2, 27, 10 * 2 / 3)
    assert study.level["One-way ANOVA"].share == approx(0.05, abs=0.005)
    assert study.power["One-way ANOVA"].share == approx(theory, abs=0.01)


@pytest.mark.parametrize("name", NOISE)
def test_noise_has_median_0_and_sd_1(name):
    x = NOISE[name](np.random.default_rng(1), (400_000,))
    assert (np.median(x), x.std()) == approx((0, 1), abs=0.06)


@pytest.mark.parametrize(
    ("shifts", "options", "words"),
    [
        ([1], {}, "two or more"),
        ([0, 1], {"n": [3, 4, 5]}, "one for each"),
        ([0, 1], {"n": 1}, "2 or more"),
        ([0, 1], {"sds": 0}, "above 0"),
        ([0, 1, 2], {"n": [3, 4, 5], "block_sd": 1}, "a single n"),
    ],
)
def test_refusals(shifts, options, words):
    with pytest.raises(DataError, match=words):
        simulate_power(shifts, **options)
