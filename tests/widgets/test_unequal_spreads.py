import pytest

from nptests import widgets
from nptests.practice.exercise import predictions
from tests.widgets.driving import drag, drive_to_both_ends, text_of


@pytest.fixture
def panel():
    return widgets.unequal_spreads()


@pytest.mark.slow
def test_every_control_goes_to_both_ends(panel):
    drive_to_both_ends(panel)


def test_it_starts_with_every_test_at_its_level(panel):
    assert [rate.share for rate in panel.rates.values()] == pytest.approx([0.05] * 3, abs=0.01)
    assert text_of(panel).count("near 5%") == 3


def test_a_small_wide_group_misleads_all_but_welch(panel):
    drag(panel, "SD of C", 2, 4)
    assert text_of(panel).count("too often") == 2
    assert panel.rates["Welch's F"].share == pytest.approx(0.05, abs=0.01)
    # (15 + 25 + 30 × 16)/(35 × 2), and (19 + 9 + 4 × 16)/32
    assert "MSB is 7.4 and MSW is 2.9" in text_of(panel)


def test_a_large_wide_group_makes_the_ordinary_test_conservative(panel):
    drag(panel, "SD of A", 0, 4)
    assert panel.rates["Ordinary F"].share < 0.02
    assert "too rarely" in text_of(panel)


def test_the_tallest_bar_stays_in_the_picture(panel):
    for label, value in {"A": (1, 25), "B": (4, 3), "C": (4, 3)}.items():
        panel.controls[f"SD of {label}"].value, panel.controls[f"Size of {label}"].value = value
    assert 45 < 100 * panel.rates["Ordinary F"].share < panel.canvas.axes[2].get_ylim()[1] - 5


@pytest.mark.parametrize(
    ("place", "settings"),
    [
        (0, {"SD of C": 4}),
        (1, {"SD of C": 4, "Size of A": 25, "Size of B": 25}),
        (2, {"SD of A": 4}),
        (3, {"SD of C": 4, "Size of A": 10, "Size of C": 10}),
        (3, {"SD of C": 4, "Size of A": 25, "Size of B": 25, "Size of C": 25}),
    ],
)
def test_the_lessons_predictions_quote_the_panel(panel, place, settings):
    for label, value in settings.items():
        panel.controls[label].value = value
    [why] = predictions("24.unequal_spreads")[place].solution
    assert f"{panel.rates['Ordinary F'].share:.1%}" in str(why)
