import pytest

from nptests import DataError, widgets
from tests.widgets.driving import act, form_text


def test_nothing_is_explained_until_every_prediction_is_made():
    panel = widgets.predict("02.shuffle")
    act(panel, "check", "a")
    assert "2 of 2" in form_text(panel) and "Chance hardly ever" not in form_text(panel)
    act(panel, "enter", "b")
    text = form_text(widgets.predict("02.shuffle"))
    assert "You said: About 0" in text and "Not as you predicted: About 3" in text
    assert "As you predicted: About 35" in text
    assert "Chance hardly" not in panel.form.state["html"].partition("<details")[0]


def test_an_unknown_name_is_refused():
    with pytest.raises(DataError, match="no predictions"):
        widgets.predict("02.forest")
