def test_the_blocks_panel_follows_its_controls(lab):
    lab.run("from nptests import widgets", "widgets.block_effects('page', large=True)")
    with lab.changing(lab.image, lab.text):
        lab.slide("Block gap", -8)
    with lab.changing(lab.image):
        lab.choose("Show", "aligned values")
    lab.choose("Pattern", "falling")
    lab.wait_for("0.9999")
    lab.click("Reset")
    lab.wait_for("0.0003")
