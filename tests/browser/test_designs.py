SET_UP = "from nptests import widgets"


def test_a_design_is_mended_with_the_mouse_and_the_keyboard(lab):
    lab.run(SET_UP, "widgets.block_design()")
    panel = lab.output("block_design")
    panel.wait_for("Durbin's test applies")
    panel.choose("Start from", "A ring of pairs")
    panel.wait_for("A and C meet in 0 blocks")
    panel.slide("Blocks", 2)
    panel.click("Block 5, A")
    panel.click("Block 5, C")
    panel.handle("Block 5, D").focus()
    for key in ("Tab", "Tab", "Space", "Tab", "Tab", "Space"):  # Tab skips the hidden columns
        lab.page.keyboard.press(key)
    panel.wait_for("Balanced, with k = 4 and b = 6")
    panel.click("Reset")
    panel.wait_for("Balanced, with k = 4 and b = 4")


def test_yes_or_no_follows_its_cells(lab):
    lab.run(SET_UP, "widgets.yes_or_no()")
    panel = lab.output("yes_or_no")
    panel.wait_for("9 of 10")
    panel.slide("Extra blocks, all yes", 2)
    panel.wait_for("9 of 12")
    assert "p = 0.01639" in panel.text()
    panel.click("Block 10, C")
    panel.wait_for("8 of 12")
    assert "p = 0.002479" in panel.text()
    panel.click("Reset")
    panel.wait_for("9 of 10")
