import pytest

from nptests.widgets import which_test
from tests.widgets.driving import drive_to_both_ends, text_of


@pytest.mark.slow
def test_every_control():
    drive_to_both_ends(which_test())


def test_answers_lead_to_a_test_and_its_lesson():
    panel = which_test()
    assert panel.controls["Empty cells"].layout.display == "none"
    panel.controls["Design"].value = "blocks"
    panel.controls["Empty cells"].value = "balanced"
    assert panel.controls["Empty cells"].layout.display is None
    assert "Durbin test" in text_of(panel)
    assert "nptests.durbin, then nptests.dunn_blocks" in text_of(panel)
    assert '<a href="11_durbin.ipynb"' in panel.static_html()
