import numpy as np
import pytest
from pytest import approx

from nptests.widgets import two_variances
from tests.widgets.driving import click, drive_to_both_ends, text_of


@pytest.mark.slow
def test_every_control_goes_to_both_ends():
    drive_to_both_ends(two_variances())


def test_shows_the_mean_squares_of_the_values_drawn():
    panel = two_variances()
    panel.controls["Group size"].value = 8
    within = panel.table.var(axis=1, ddof=1).mean()
    between = max(0, panel.table.mean(axis=1).var(ddof=1) - within / 8)
    assert panel.table.shape == (6, 8)
    assert f"SD between 1.50 {between**0.5:.2f} SD within 2.00 {within**0.5:.2f}" in text_of(panel)
    assert "ICC 0.36" in text_of(panel)


def test_the_estimate_between_wanders_more_and_a_slider_starts_afresh():
    panel = two_variances()
    click(panel, "200 samples")
    between, within = np.transpose(panel.estimates)
    assert (np.mean(between**2), np.mean(within**2)) == approx((1.5**2, 2**2), rel=0.15)
    assert between.std() > 2 * within.std()
    assert "In 201 samples" in text_of(panel)
    panel.controls["Groups"].value = 7
    assert not panel.estimates
