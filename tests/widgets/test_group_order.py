import pytest

from nptests import DataError, datasets, widgets
from tests.widgets.driving import click, drag, drive_to_both_ends, text_of


@pytest.mark.slow
def test_every_control_goes_to_both_ends():
    drive_to_both_ends(widgets.group_order(large=True))


@pytest.mark.parametrize(
    "data",
    [
        [[1], [2, 3]],
        [[0, 0, 1], [1, 1], [0], [1, 0], [1]],
        [[1e-200, 3e-200], [2e-200, 5e-200]],
        {"<b>$x^$": [1e200, 3e200], r"\frac #1": [2e200, 5e200]},
    ],
)
@pytest.mark.slow
def test_the_order_panel_takes_awkward_data(data):
    panel = widgets.group_order(data)
    drive_to_both_ends(panel)
    assert "<b>$x" not in panel.static_html()


@pytest.mark.parametrize(
    ("data", "cause"),
    [([[i, i] for i in range(6)], "at most 5"), ([[1, 1], [1, 1]], "Every value is 1")],
)
def test_the_order_panel_refuses_what_it_cannot_show(data, cause):
    with pytest.raises(DataError, match=cause):
        widgets.group_order(data)


def test_the_order_moves_the_trend_tests_and_not_kruskal_wallis():
    panel = widgets.group_order(datasets.load("braking"))
    assert "2.5/4 3/3 2/2 25 12/12 8/8 30 5/6" in text_of(panel)
    J, T, H = (result.statistic for result in panel.results)
    for place, name in enumerate(["35", "30", "25"]):
        drag(panel, f"Place of {name}", place + 0.3, 0)
    assert [result.statistic for result in panel.results] == pytest.approx([35 - J, 1100 - T, H])
    click(panel, "Best order")
    assert panel.order == (0, 1, 2, 3)


def test_a_full_tilt_parts_the_groups():
    panel = widgets.group_order({"a": [1, 9], "b": [2, 8]})
    for tilt, J in ((1.25, 4), (-1.25, 0)):
        panel.tilt.value = tilt
        assert panel.results[0].statistic == J
    click(panel, "Best order")
    assert panel.order == (1, 0)
    panel.controls["Median of b"].value = 8
    assert panel.results[0].data["b"].tolist() == [5, 11]


def test_hindsight_multiplies_the_false_alarms():
    panel = widgets.group_order()
    rates = [alarms.rate for alarms in panel.alarms.values()]
    assert rates[:2] == pytest.approx([0.05, 0.1], abs=0.012)
    assert rates[2] > 0.2
    before = panel.canvas.frame["marks"]
    panel.chosen.value = "the order"
    assert f"{rates[2]:.1%}" in text_of(panel)
    assert panel.canvas.frame["marks"] != before
