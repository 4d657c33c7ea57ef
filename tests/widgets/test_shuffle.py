import pytest
from pytest import approx
from scipy import stats

from nptests import DataError, widgets
from tests.widgets.driving import click, drive_to_both_ends, text_of


@pytest.mark.parametrize("make", [widgets.shuffle, lambda: widgets.shuffle([[1, 2], [1, 2]])])
@pytest.mark.slow
def test_every_control_goes_to_both_ends(make):
    drive_to_both_ends(make())


def test_shuffles_build_the_null_distribution():
    panel = widgets.shuffle()
    click(panel, "Shuffle once")
    assert panel.statistics == approx([stats.kruskal(*panel.latest.data.values()).statistic])
    click(panel, "Shuffle 1,000 times")
    assert sum(panel.statistics) / 1001 == approx(3, abs=0.25)
    assert f"{sum(H >= 8.07208 for H in panel.statistics)} of 1,001 shuffles" in text_of(panel)


def test_too_many_values_to_show_are_refused():
    with pytest.raises(DataError, match="at most 8 groups"):
        widgets.shuffle([range(200), range(5)])
