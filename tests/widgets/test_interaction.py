import pytest
from pytest import approx

from nptests import widgets
from tests.widgets.driving import drive_to_both_ends, text_of

TESTS = ("rows", "columns", "interaction")


@pytest.mark.parametrize("large", [False, True])
@pytest.mark.slow
def test_every_control(large):
    drive_to_both_ends(widgets.interaction(large=large))


def test_the_opening_table_and_lines():
    panel = widgets.interaction()
    # The effects are ±5.5, ±3.5 and ±3.5 for 40 values, and MSE is 8².
    assert [panel.result.terms[t].statistic for t in TESTS] == approx(
        [1210 / 64, 490 / 64, 490 / 64]
    )
    assert "men by −14 and women by 0. That is evidence" in text_of(panel)
    drawn = [y for line in panel.canvas.axes[0].lines[:4] for y in line.get_ydata()]
    assert drawn == approx([142.5, 135.5, 131.5, 124.5, 146, 132, 128, 128])


@pytest.mark.parametrize(
    ("pattern", "present"),
    [
        ("No effects", []),
        ("Sex only", ["rows"]),
        ("Diet only", ["columns"]),
        ("Both, no interaction", ["rows", "columns"]),
        ("Interaction only", ["interaction"]),
    ],
)
def test_each_pattern_has_just_the_effects_that_it_names(pattern, present):
    panel = widgets.interaction()
    panel.controls["Pattern"].value = pattern
    assert [t for t in TESTS if panel.result.terms[t].ss > 0] == present
    assert [t for t in TESTS if panel.result.terms[t].pvalue < 0.05] == present
    assert ("The lines are parallel" in text_of(panel)) == ("interaction" not in present)


def test_moving_a_mean_leaves_the_pattern():
    panel = widgets.interaction()
    panel.controls["Women, diet"].value = 116
    assert panel.controls["Pattern"].value == "Your own"
    assert "could be chance" in text_of(panel)
