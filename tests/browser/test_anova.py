SET_UP = "from nptests import widgets"


def test_between_and_within_follows_its_controls(lab):
    lab.run(SET_UP, "widgets.between_within()")
    panel = lab.output("between_within")
    panel.wait_for("do not reject")
    for label in ("Mean C", "SD within", "Group size"):
        with panel.changing(panel.image, panel.text):
            panel.slide(label, 2)
    assert "F = 168.00 / 36.00 = 4.67" in panel.text()
    panel.click("Reset")
    assert "F = 74.00 / 25.00 = 2.96" in panel.text()


def test_interaction_follows_its_controls(lab):
    lab.run(SET_UP, "widgets.interaction()")
    panel = lab.output("interaction")
    with panel.changing(panel.image):
        panel.choose("Pattern", "Both, no interaction")
    panel.wait_for("The lines are parallel")
    with panel.changing(panel.image):
        panel.slide("Men, diet", -2)
    panel.wait_for("men by −12 and women by −10")
    panel.click("Reset")
    panel.wait_for("men by −14 and women by 0")
