import pytest
from pytest import approx
from scipy import stats

from nptests import datasets, widgets
from tests.cases import hostile
from tests.widgets.driving import drag, drive_to_both_ends, text_of

MEDICINE = datasets.load("medicine")


@pytest.mark.parametrize(
    "make",
    [
        widgets.move_the_data,
        lambda: widgets.move_the_data(hostile(datasets.load("ocular")), large=True),
        lambda: widgets.move_the_data([[1e-9, 2e-9], [3e-9]]),
    ],
)
@pytest.mark.slow
def test_every_control_goes_to_both_ends(make):
    drive_to_both_ends(make())


def test_an_outlier_stops_mattering():
    panel, other = widgets.move_the_data(), widgets.move_the_data()
    drag(panel, "B, value 2", 490, 1)
    picture, H = panel.canvas.frame["handles"], panel.result.statistic
    moved = dict(MEDICINE) | {"B": [133, 490, 100, 160]}
    assert approx(stats.kruskal(*moved.values()).statistic) == H
    drag(panel, "B, value 2", 1e4, 1)
    assert panel.result.statistic == H
    assert panel.canvas.frame["handles"] != picture
    assert "H = 8.0721, p = 0.04455" in text_of(other)


def test_a_value_can_be_tied_and_a_mean_takes_its_group_along():
    panel = widgets.move_the_data()
    drag(panel, "B, value 2", 235, 1)
    assert "The value is now 235, with rank 9.5." in text_of(panel)
    drag(panel, "Mean of A", 304, 0)
    assert panel.result.data["B"].max() == 235
    assert panel.result.data["A"].tolist() == (MEDICINE["A"] + 20).tolist()
