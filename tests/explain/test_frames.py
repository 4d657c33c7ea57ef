"""`to_frame` on results."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats

import nptests as nt
from nptests.catalogue import METHODS
from tests.explain.examples import example

ROWS = {"dunn": 6, "conover": 6, "conover_blocks": 3, "tukey_hsd": 3, "pairwise_t": 15}
ROWS |= {"one_way_anova": 3, "random_effects_anova": 3, "two_way_anova": 5}
ROWS |= {"adjust_pvalues": 10, "qvalues": 10, "log_odds_ratios": 13}
ROWS |= {"games_howell": 6, "dunnett": 2, "nemenyi": 3, "dunn_blocks": 6}
ROWS |= {"repeated_measures_anova": 4, "simple_effects": 2}
TEXT = {"title", "method", "model", "first", "second", "term", "label", "test"}
GROUPS = [[1, 2, 4], [3, 5, 9], [8, 9, 13]]


@pytest.mark.parametrize("method", METHODS)
def test_every_result_is_tidy(method):
    frame = example(method).to_frame()
    assert len(frame) == ROWS.get(method, 1)
    assert set(frame) - set(frame.select_dtypes(["number", "bool"])) <= TEXT


def test_a_test_and_its_terms():
    [row] = nt.kruskal_wallis(GROUPS).to_frame().itertuples()
    assert (row.statistic, row.pvalue, row.df) == approx((*stats.kruskal(*GROUPS), 2))
    result = nt.one_way_anova(GROUPS)
    assert result.to_frame().equals(result.terms.to_frame())
    assert result.to_frame().pvalue[0] == approx(stats.f_oneway(*GROUPS).pvalue)
    assert result.coefficients.to_frame().estimate.tolist() == approx([7 / 3, 10 / 3, 23 / 3])


def test_the_two_df_of_f_have_a_column_each():
    [row] = example("welch_anova").to_frame().itertuples()
    assert (row.df, row.denominator_df) == approx((3, 11.3352997186))


def test_pairs():
    frame, theirs = nt.tukey_hsd(GROUPS).to_frame(), stats.tukey_hsd(*GROUPS)
    low = theirs.confidence_interval().low[np.triu_indices(3, 1)]
    assert frame.interval_low.tolist() == approx(low)
    assert nt.dunn(GROUPS, adjust="holm").to_frame().interval_low.isna().all()


def test_hypotheses_keep_the_order_given():
    frame = nt.adjust_pvalues({"b": 0.4, "gap": None, "a": 0.01}, method="bonferroni").to_frame()
    assert frame.test.tolist() == ["b", "gap", "a"]
    assert frame.adjusted.tolist() == approx([0.8, np.nan, 0.02], nan_ok=True)
    assert frame.reject.tolist() == [False, False, True]


def test_simulations():
    assert nt.simulate_genes(50, pi0=0.8, rng=1).to_frame().is_null.sum() == 40
    frame = nt.simulate_power([0, 9], n_datasets=50, rng=1).to_frame().set_index("test")
    assert frame.power["One-way ANOVA"] == 1 > frame.power_low["One-way ANOVA"]
