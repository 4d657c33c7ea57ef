import pytest

from nptests import widgets
from tests.widgets.driving import click, drive_to_both_ends, text_of


@pytest.mark.slow
def test_every_control_goes_to_both_ends():
    drive_to_both_ends(widgets.three_pvalues(large=True))


def test_three_groups_of_three_match_the_printed_table():
    panel = widgets.three_pvalues()
    assert panel.pvalues[::2] == pytest.approx([0.05, 0.06081], abs=1e-5)
    assert panel.true_sizes[::2] == pytest.approx([84 / 1680, 18 / 1680])
    panel.observed.value = 12
    assert "diamond is 7.2." in text_of(panel)
    assert panel.pvalues[0] == pytest.approx(6 / 1680)


def test_simulating_again_moves_only_the_simulated_pvalue():
    panel = widgets.three_pvalues()
    panel.shuffles.value = 99_999
    exact, simulated, curve = panel.pvalues
    click(panel, "Simulate again")
    assert panel.pvalues[::2] == [exact, curve]
    assert panel.pvalues[1] != simulated
    assert panel.pvalues[1] == pytest.approx(exact, abs=0.003)
