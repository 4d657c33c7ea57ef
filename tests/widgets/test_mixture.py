import numpy as np
import pytest
from scipy import stats

from nptests import widgets
from tests.widgets.driving import drive_to_both_ends, text_of


@pytest.mark.slow
def test_every_control_reaches_both_ends():
    drive_to_both_ends(widgets.mixture())


def share_at_most(x, pi0, effect):
    """F(x), from the power of the t test for two groups of 10."""
    cut, changed = stats.t.isf(x / 2, 18), stats.nct(18, effect * np.sqrt(5))
    return pi0 * x + (1 - pi0) * (changed.sf(cut) + changed.cdf(-cut))


@pytest.mark.parametrize(("pi0", "effect", "x"), [(0.7, 1, 0.1), (0.9, 1.5, 0.01), (0.5, 0.5, 0.4)])
def test_the_rates_are_ratios_of_areas_and_of_heights(pi0, effect, x):
    panel = widgets.mixture()
    panel.pi0.value, panel.effect.value, panel.threshold.value = pi0, effect, x
    below, at, above = (share_at_most(x + step, pi0, effect) for step in (-1e-6, 0, 1e-6))
    assert f"by areas {pi0 * x / at:.3f}" in text_of(panel)
    assert f"by heights {pi0 * 2e-6 / (above - below):.3f}" in text_of(panel)
    chosen = panel.genes.pvalues <= x
    assert f"{panel.genes.is_null[chosen].sum()}/{chosen.sum()}" in text_of(panel)


def test_with_no_real_effect_every_discovery_is_false():
    panel = widgets.mixture()
    panel.pi0.value = 1
    assert (panel.fdr, panel.local_fdr) == (1, 1)


def test_a_bar_that_leaves_the_picture_is_labelled_and_the_axes_are_not_drawn_again():
    panel = widgets.mixture()
    background = panel.canvas.backdrop
    panel.pi0.value, panel.effect.value = 0.1, 2.5
    assert panel.canvas.backdrop is background
    assert panel._overflow.get_text() == f"↑ {np.mean(panel.genes.pvalues < 0.05) / 0.05:.1f}"
    panel.pi0.value = 1
    assert not panel._overflow.get_text()
