import pytest
from pytest import approx
from scipy import stats

from nptests import DataError, datasets, widgets
from tests.cases import hostile
from tests.widgets.driving import click, drive_to_both_ends, text_of

MEDICINE = datasets.load("medicine")


@pytest.mark.parametrize(
    "make",
    [
        widgets.move_the_data,
        widgets.shuffle,
        widgets.make_ties,
        widgets.two_groups,
        widgets.rejection_region,
        lambda: widgets.move_the_data(hostile(datasets.load("ocular")), large=True),
        lambda: widgets.move_the_data([[1e-9], [3e-9]]),
        lambda: widgets.shuffle([[1, 2], [1, 2]]),
        lambda: widgets.rejection_region(df=30, alpha=0.3, observed=200),
    ],
)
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


def test_shuffles_build_the_null_distribution():
    panel = widgets.shuffle()
    click(panel, "Shuffle once")
    assert panel.statistics == approx([stats.kruskal(*panel.latest.data.values()).statistic])
    click(panel, "Shuffle 1,000 times")
    assert sum(panel.statistics) / 1001 == approx(3, abs=0.25)
    assert f"{sum(H >= 8.07208 for H in panel.statistics)} of 1,001 shuffles" in text_of(panel)


def test_the_region_follows_alpha():
    panel = widgets.rejection_region(observed=8.1)
    assert "7.8147" in text_of(panel)
    assert "do not reject" not in text_of(panel)
    panel.alpha.value = 0.01
    assert "11.3449" in text_of(panel)
    assert "do not reject" in text_of(panel)


def test_too_many_values_to_show_are_refused():
    with pytest.raises(DataError, match="at most 8 groups"):
        widgets.shuffle([range(200), range(5)])


@pytest.mark.parametrize("shift", [0, 55, 380])
def test_the_rank_sum_and_the_wins_move_as_one(shift):
    panel = widgets.two_groups()
    panel.shift.value = shift
    U = stats.mannwhitneyu(MEDICINE["B"] + shift, MEDICINE["A"]).statistic
    assert (panel.wins, panel.rank_sum) == (U, U + 10)


def test_rounding_makes_ties():
    panel = widgets.make_ties()
    panel.unit.value = 100
    rounded = [values.round(-2) for values in MEDICINE.values()]
    assert panel.result.statistic == approx(stats.kruskal(*rounded).statistic)
    assert "5 different values" in text_of(panel)
