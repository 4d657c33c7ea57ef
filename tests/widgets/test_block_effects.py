from itertools import product

import numpy as np
import pytest
from scipy import stats

from nptests import DataError, widgets
from tests.widgets.driving import drive_to_both_ends, text_of


def pvalues(panel):
    return {test: result.pvalue for test, result in panel.results.items()}


@pytest.mark.parametrize("test", ["friedman", "aligned_ranks", "page"])
@pytest.mark.slow
def test_every_control_goes_to_both_ends(test):
    drive_to_both_ends(widgets.block_effects(test))


def test_the_gap_costs_kruskal_wallis_the_effect_and_moves_no_other_test():
    panel = widgets.block_effects("page")
    panel.gap.value = 0
    close = pvalues(panel)
    for gap in (1, 7, 13, 20):
        panel.gap.value = gap
        apart = pvalues(panel)
        assert [test for test in close if close[test] != apart[test]] == ["Kruskal-Wallis"]
    assert max(close.values()) < 0.05 < 0.5 < apart["Kruskal-Wallis"]


def test_the_table_agrees_with_scipy():
    panel = widgets.block_effects("page")
    panel.sample.value = 4
    table = panel.data.table
    for test, peer in {
        "Kruskal-Wallis": stats.kruskal(*table.T),
        "Friedman": stats.friedmanchisquare(*table.T),
        "Page": stats.page_trend_test(table, method="asymptotic"),
    }.items():
        assert f"{test} {peer.statistic:.2f} {peer.pvalue:.4f}" in text_of(panel)


def test_each_view_draws_what_it_names():
    panel = widgets.block_effects("aligned_ranks")
    table = panel.data.table
    aligned = (table - table.mean(axis=1, keepdims=True)).round(6)
    for view, expected in {
        "ranks of all values": stats.rankdata(table).reshape(table.shape),
        "ranks within blocks": stats.rankdata(table, axis=1),
        "aligned values": aligned,
        "aligned ranks": stats.rankdata(aligned).reshape(table.shape),
    }.items():
        panel.view.value = view
        ax = panel.canvas.axes[1]
        assert ax.get_title() == view
        np.testing.assert_allclose([line.get_ydata() for line in ax.lines[:6]], expected)


def test_no_value_leaves_the_pictures():
    panel = widgets.block_effects("aligned_ranks")
    panel.gap.value, panel.outlier.value = panel.gap.max, panel.outlier.stops[-1]
    for effect, sample in product((0, panel.effect.max), range(1, 21)):
        panel.effect.value, panel.sample.value = effect, sample
        for ax, table in zip(panel.canvas.axes, (panel.data.table, panel.shown), strict=True):
            low, high = ax.get_ylim()
            assert low < table.min() < table.max() < high


def test_an_outlier_soon_stops_moving_friedman_but_not_aligned_ranks():
    panel = widgets.block_effects("aligned_ranks")
    panel.outlier.value = 4
    mild = pvalues(panel)
    panel.outlier.value = 12
    assert pvalues(panel)["Friedman"] == mild["Friedman"]
    assert pvalues(panel)["Aligned ranks"] > 2 * mild["Aligned ranks"]


def test_only_page_needs_the_effect_to_rise():
    panel = widgets.block_effects("page")
    for pattern in ("up, then down", "zigzag", "falling"):
        panel.pattern.label = pattern
        assert pvalues(panel)["Friedman"] < 0.05 < 0.4 < pvalues(panel)["Page"]


def test_an_unknown_test_is_refused():
    with pytest.raises(DataError, match="aligned_ranks"):
        widgets.block_effects("aligned")
