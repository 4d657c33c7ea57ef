import numpy as np
import pytest
from pytest import approx

from nptests import DataError, datasets, mixed_model
from nptests.widgets import shrinkage
from tests.widgets.driving import drag, drive_to_both_ends, text_of


@pytest.mark.parametrize(
    "make", [shrinkage, lambda: shrinkage({"a": [1, 5], "b": [2, 4], "c": [3]}, large=True)]
)
@pytest.mark.slow
def test_every_control_goes_to_both_ends(make):
    drive_to_both_ends(make())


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


def test_a_dragged_mean_takes_its_values_along():
    panel = shrinkage({"a": [1, 5], "b": [2, 4], "c": [8, 12]})
    drag(panel, "Mean of a", 0, 7)
    fit = mixed_model([5, 9, 2, 4, 8, 12], groups=list("aabbcc"))
    assert panel.controls["ICC"].value == approx(fit.icc)


def test_too_much_to_draw_is_refused():
    with pytest.raises(DataError, match="at most 24"):
        shrinkage([[i, i + 2] for i in range(30)])
