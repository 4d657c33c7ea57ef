import pytest

from nptests import widgets
from tests.widgets.driving import drive_to_both_ends, text_of


@pytest.mark.slow
def test_every_control_goes_to_both_ends():
    drive_to_both_ends(widgets.power())


def test_a_small_wide_group_raises_the_level_of_anova():
    panel = widgets.power()
    assert panel.study.level["One-way ANOVA"].share < 0.065
    panel.controls["Design"].value = "last group smallest"
    panel.controls["Last SD"].value = 4
    assert panel.study.level["One-way ANOVA"].share > 0.2
    assert panel.study.level["Welch's ANOVA"].share < 0.065
    assert "Groups of 15, 10, 10 and 5" in text_of(panel)
