import numpy as np
import pytest
from pytest import approx

from nptests import widgets
from tests.widgets.driving import drive_to_both_ends, text_of


@pytest.mark.parametrize("large", [False, True])
@pytest.mark.slow
def test_every_control(large):
    drive_to_both_ends(widgets.between_within(large=large))


def test_the_table_follows_the_controls():
    panel = widgets.between_within()
    for label, value in {"Mean A": 45, "Mean C": 55, "SD within": 4, "Group size": 10}.items():
        panel.controls[label].value = value
    # SSB = 10 (25 + 0 + 25), and SSW = 27 × 16.
    assert "Between 500 2 250.00 Within 432 27 16.00 Total 932 29" in text_of(panel)
    assert "F = 250.00 / 16.00 = 15.6" in text_of(panel)
    assert "3.35: reject" in text_of(panel)
    panel.controls["Mean A"].value = panel.controls["Mean C"].value = 50
    assert "F = 0.00 / 16.00 = 0.00 p = 1" in text_of(panel)
    assert "do not reject" in text_of(panel)


def test_the_ratio_can_be_checked_from_the_figures_shown():
    panel = widgets.between_within()
    panel.controls["SD within"].value = 2.5
    assert "F = 74.00 / 6.25 = 11.84" in text_of(panel)


def test_the_squares_of_the_lines_drawn_are_the_sums_of_squares():
    panel = widgets.between_within()
    strokes = [np.reshape(ax.lines[0].get_ydata(), (-1, 3)) for ax in panel.canvas.axes]
    assert [np.sum((y[:, 0] - y[:, 1]) ** 2) for y in strokes] == approx([523, 148, 375])
