from tests.browser.test_demonstration import ROOM

SET_UP = "from nptests import widgets"


def test_the_true_levels_follow_the_mouse_and_the_keys(lab):
    lab.run(SET_UP, "widgets.unequal_spreads(large=True)")
    panel = lab.output("unequal_spreads")
    assert "too often" not in panel.text()
    with panel.changing(panel.image, panel.text):
        panel.drag("SD of C", up=150)
    panel.wait_for("MSB is 7.4 and MSW is 2.9")
    assert panel.text().count("too often") == 2
    panel.slide("Size of A", -10)
    panel.slide("Size of C", 5)
    panel.wait_for("MSB is 6.0 and MSW is 6.0")
    assert panel.root.locator(".nptests-large").bounding_box()["height"] <= ROOM
    panel.click("Reset")
    panel.wait_for("MSB is 1.0 and MSW is 1.0")
