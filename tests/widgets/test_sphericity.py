import numpy as np
import pytest
from pytest import approx

from nptests import widgets
from tests.widgets.driving import drag, drive_to_both_ends, text_of


@pytest.mark.parametrize("large", [False, True])
@pytest.mark.slow
def test_every_control(large):
    drive_to_both_ends(widgets.sphericity(large=large))


def test_equal_sds_of_any_size_keep_the_level():
    panel = widgets.sphericity()
    for sd in (1, 5):
        for handle in panel.sds:
            handle.value = sd
        assert "sphericity holds" in text_of(panel)
        assert "is 1.00" in text_of(panel)
        assert panel.rates["none"] == approx(0.05, abs=0.005)


def test_one_large_sd_doubles_the_error_rate_however_many_the_subjects():
    panel = widgets.sphericity()
    drag(panel, "SD of D", 3, 5)
    assert "sphericity fails" in text_of(panel)
    assert [x.get_text() for x in panel.canvas.axes[1].texts] == ["2", "2", "26", "2", "26", "26"]
    for subjects in (12, 100):
        panel.subjects.value = subjects
        assert panel.rates["none"] == approx(0.1, abs=0.01)
        assert panel.rates["greenhouse-geisser"] == approx(0.05, abs=0.005)
        assert f"None {panel.rates['none']:.1%}" in text_of(panel)


def test_the_bars_are_as_high_as_the_rates():
    panel = widgets.sphericity()
    panel.controls["SD of A"].value = 4
    [bars] = panel.canvas.axes[2].patches
    assert np.unique(bars.get_xy()[:, 1]) == approx(
        sorted([0, *(100 * x for x in panel.rates.values())])
    )
