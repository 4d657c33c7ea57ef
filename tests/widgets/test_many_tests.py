import pytest

from nptests import DataError, widgets
from tests.widgets.driving import click, drive_to_both_ends, text_of


@pytest.mark.slow
def test_every_control_reaches_both_ends():
    drive_to_both_ends(widgets.many_tests())


def test_the_table_follows_the_number_of_tests():
    panel = widgets.many_tests()
    assert "Formula 0.401 0.049" in text_of(panel)
    panel.m.value = 15
    assert "Level 0.05 0.0033 Formula 0.537 0.049" in text_of(panel)
    assert f"Simulated {panel.simulated.unadjusted[14]:.3f}" in text_of(panel)
    assert panel.simulated.unadjusted[14] == pytest.approx(0.537, abs=0.035)


def test_correlation_parts_the_simulation_from_the_formula():
    panel = widgets.many_tests(m=50)
    panel.correlation.value = 0.8
    assert panel.simulated.unadjusted[49] < 0.5 < 0.9 < panel.formula.unadjusted[49]
    assert "overstates" in text_of(panel)


def test_simulating_again_changes_only_this_panel():
    panel, other = widgets.many_tests(), widgets.many_tests()
    start = panel.static_html()
    click(panel, "Simulate again")
    assert panel.static_html() != start == other.static_html()


@pytest.mark.parametrize("options", [{"m": 0}, {"m": 101}, {"alpha": 5}, {"rng": "x"}])
def test_refuses(options):
    with pytest.raises(DataError, match=next(iter(options))):
        widgets.many_tests(**options)
