import pytest
from pytest import approx
from scipy import stats

from nptests import datasets, widgets
from tests.cases import hostile
from tests.widgets.driving import drive_to_both_ends, text_of

MEDICINE = datasets.load("medicine")


@pytest.mark.parametrize(
    "make",
    [
        widgets.move_the_data,
        lambda: widgets.move_the_data(hostile(datasets.load("ocular")), large=True),
        lambda: widgets.move_the_data([[1e-9], [3e-9]]),
    ],
)
@pytest.mark.slow
def test_every_control_goes_to_both_ends(make):
    drive_to_both_ends(make())


def test_an_outlier_stops_mattering():
    panel, other = widgets.move_the_data(), widgets.move_the_data()
    panel.shift.value = 310
    picture, H = panel.canvas.value, panel.result.statistic
    moved = dict(MEDICINE) | {"B": [133, 490, 100, 160]}
    assert approx(stats.kruskal(*moved.values()).statistic) == H
    panel.shift.value = panel.shift.max
    assert panel.result.statistic == H
    assert panel.canvas.value != picture
    assert "H = 8.0721, p = 0.04455" in text_of(other)


def test_a_move_stays_when_something_else_is_picked():
    panel = widgets.move_the_data()
    panel.shift.value = 14
    panel.target.label = "all of A"
    assert panel.shift.value == 0
    panel.shift.value = 2
    assert panel.result.data["B"].max() == 194
    assert panel.result.data["A"].tolist() == (MEDICINE["A"] + 2).tolist()
