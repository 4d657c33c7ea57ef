import pytest
from pytest import approx
from scipy import stats

from nptests import datasets, widgets
from tests.widgets.driving import drive_to_both_ends, text_of

MEDICINE = datasets.load("medicine")


@pytest.mark.slow
def test_every_control_goes_to_both_ends():
    drive_to_both_ends(widgets.make_ties())


def test_rounding_makes_ties():
    panel = widgets.make_ties()
    panel.unit.value = 100
    rounded = [values.round(-2) for values in MEDICINE.values()]
    assert panel.result.statistic == approx(stats.kruskal(*rounded).statistic)
    assert "5 different values" in text_of(panel)
