import pytest
from scipy import stats

from nptests import datasets, widgets
from tests.widgets.driving import drag, drive_to_both_ends

MEDICINE = datasets.load("medicine")


@pytest.mark.slow
def test_every_control_goes_to_both_ends():
    drive_to_both_ends(widgets.two_groups())


@pytest.mark.parametrize("shift", [0, 55, 380])
def test_the_rank_sum_and_the_wins_move_as_one(shift):
    panel = widgets.two_groups()
    drag(panel, "Mean of B", MEDICINE["B"].mean() + shift, 1)
    U = stats.mannwhitneyu(MEDICINE["B"] + shift, MEDICINE["A"]).statistic
    assert (panel.wins, panel.rank_sum) == (U, U + 10)
