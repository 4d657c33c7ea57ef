import pytest

from nptests import widgets
from tests.widgets.driving import drive_to_both_ends, text_of


@pytest.mark.parametrize(
    "make",
    [widgets.rejection_region, lambda: widgets.rejection_region(df=30, alpha=0.3, observed=200)],
)
@pytest.mark.slow
def test_every_control_goes_to_both_ends(make):
    drive_to_both_ends(make())


def test_the_region_follows_alpha():
    panel = widgets.rejection_region(observed=8.1)
    assert "7.8147" in text_of(panel)
    assert "do not reject" not in text_of(panel)
    panel.alpha.value = 0.01
    assert "11.3449" in text_of(panel)
    assert "do not reject" in text_of(panel)
