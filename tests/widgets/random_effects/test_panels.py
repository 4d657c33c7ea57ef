import numpy as np
import pytest
from pytest import approx

from nptests import DataError, datasets, meta_analysis, mixed_model
from nptests.widgets import forest, shrinkage, two_variances
from tests.cases import HOSTILE_LABELS
from tests.widgets.driving import click, drive_to_both_ends, text_of

TOGGLE = "Leave out or put back"


@pytest.mark.parametrize(
    "make",
    [
        two_variances,
        forest,
        shrinkage,
        lambda: forest([1e-90, 4e-90, 2e-90], variances=[1e-180, 2e-180, 1e-182], large=True),
        lambda: shrinkage({"a": [1, 5], "b": [2, 4], "c": [3]}, large=True),
    ],
)
def test_every_control_goes_to_both_ends(make):
    drive_to_both_ends(make())


def test_two_variances_shows_the_mean_squares_of_the_values_drawn():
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


def test_forest_starts_at_reml_and_becomes_the_fixed_effect_at_zero():
    panel = forest()
    assert "τ² = 0.3378, estimated by REML. Pooled: -0.7452" in text_of(panel)
    panel.controls["τ²"].value = 0
    assert not panel.controls["Estimate it"].value
    assert "Pooled: -0.4361" in text_of(panel)
    assert "TPT Madras 1980, with 44.6%" in text_of(panel)
    panel.controls["Estimate it"].value = True
    assert panel.controls["τ²"].value == 0.34


def test_a_study_can_be_left_out_and_put_back_but_two_must_stay():
    panel = forest(meta_analysis([9, 1, 4], variances=[1, 1, 1], labels=HOSTILE_LABELS[:3]))
    click(panel, TOGGLE)
    assert (panel.pooled.estimate, panel.pooled.between) == approx((2.5, 3.5))
    assert "Left out: <b>x</b>." in text_of(panel) and "<b>x</b>" not in panel.static_html()
    panel.controls["Study"].value = 1
    click(panel, TOGGLE)
    assert "two studies" in panel.problem and panel.kept.sum() == 2
    panel.controls["Study"].value = 0
    click(panel, TOGGLE)
    assert panel.pooled.estimate == approx(14 / 3)


def test_shrinkage_runs_from_one_mean_to_the_groups_own():
    panel = shrinkage()
    panel.controls["ICC"].value = 0.99
    assert panel.shrunken == approx(panel.split.means, abs=0.3)
    panel.controls["ICC"].value = 0.5
    assert "group of 1 keeps 50%" in text_of(panel) and "group of 20 keeps 95%" in text_of(panel)
    assert f"{np.sqrt(np.mean((panel.shrunken - panel.truth) ** 2)):.2f} for the" in text_of(panel)
    panel.controls["ICC"].value = 0
    assert panel.shrunken == approx(np.average(panel.split.means, weights=panel.split.sizes))


def test_the_estimated_shrinkage_is_the_mixed_models_prediction():
    medicine = datasets.load("medicine")
    fit = mixed_model(medicine.pooled, groups=np.repeat(medicine.names, medicine.sizes))
    predicted = fit.coefficients.estimates[0] + np.array(list(fit.group_effects.values()))
    assert fit.icc > 0
    assert shrinkage(medicine).shrunken == approx(predicted)


def test_too_much_to_draw_is_refused():
    with pytest.raises(DataError, match="at most 24"):
        forest(range(30), variances=[1] * 30)
    with pytest.raises(DataError, match="at most 24"):
        shrinkage([[i, i + 2] for i in range(30)])
