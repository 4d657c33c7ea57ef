import pytest
from pytest import approx

from nptests import DataError, meta_analysis
from nptests.widgets import forest
from tests.cases import HOSTILE_LABELS
from tests.widgets.driving import drag, drive_to_both_ends, send, text_of


@pytest.mark.parametrize(
    "make",
    [forest, lambda: forest([1e-90, 4e-90, 2e-90], variances=[1e-180, 2e-180, 1e-182], large=True)],
)
@pytest.mark.slow
def test_every_control_goes_to_both_ends(make):
    drive_to_both_ends(make())


def test_starts_at_reml_and_becomes_the_fixed_effect_at_zero():
    panel = forest()
    assert "τ² = 0.3378, estimated by REML. Pooled: -0.7452" in text_of(panel)
    panel.controls["τ²"].value = 0
    assert not panel.controls["Estimate τ²"].value
    assert "Pooled: -0.4361" in text_of(panel)
    assert "TPT Madras 1980, with 44.6%" in text_of(panel)
    panel.controls["Estimate τ²"].value = True
    assert panel.controls["τ²"].value == approx(0.3378, abs=1e-4)


def test_a_study_can_be_left_out_and_put_back_but_two_must_stay():
    panel = forest(meta_analysis([9, 1, 4], variances=[1, 1, 1], labels=HOSTILE_LABELS[:3]))
    send(panel, "press", f"Include {HOSTILE_LABELS[0]}")
    assert (panel.pooled.estimate, panel.pooled.between) == approx((2.5, 3.5))
    assert "Left out: <b>x</b>." in text_of(panel) and "<b>x</b>" not in panel.static_html()
    send(panel, "press", f"Include {HOSTILE_LABELS[1]}")
    assert "two studies" in panel.problem and panel.kept.sum() == 2
    send(panel, "press", f"Include {HOSTILE_LABELS[0]}")
    assert panel.pooled.estimate == approx(14 / 3)
    drag(panel, f"Effect in {HOSTILE_LABELS[0]}", 7, 0)
    assert (panel.pooled.estimate, panel.pooled.between) == approx((4, 8))


def test_too_much_to_draw_is_refused():
    with pytest.raises(DataError, match="at most 24"):
        forest(range(30), variances=[1] * 30)
