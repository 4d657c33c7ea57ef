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


def test_an_outlier_an_effect_and_a_sample_each_move_the_picture(lab):
    lab.run("from nptests import widgets", "widgets.block_effects('aligned_ranks')")
    for control in ("Outlier", "Effect", "Sample"):
        with lab.changing(lab.image, lab.text):
            lab.slide(control, 2)
    lab.click("Reset")
    lab.drag("Outlier", up=120)
    lab.wait_for("0.1967")
    assert "0.0858" in lab.text()
