def test_the_order_panel_follows_the_order_and_the_tilt(lab):
    lab.run("from nptests import widgets", "widgets.group_order()")
    lab.drag("Place of 1", right=200)
    lab.drag("Place of 3", right=-90)
    lab.wait_for("11470")
    lab.click("Best order")
    lab.wait_for("16430")
    with lab.changing(lab.image, lab.text):
        lab.slide("Tilt", 2)
    with lab.changing(lab.image, lab.text):
        lab.choose("Chosen after looking", "the order")


def test_the_three_pvalues_follow_the_sizes_and_the_statistic(lab):
    lab.run("from nptests import widgets", "widgets.three_pvalues()")
    lab.wait_for("29 values")
    with lab.changing(lab.image, lab.text):
        lab.slide("Observed H", 3)
    with lab.changing(lab.image, lab.text):
        lab.slide("n₁", 1)
    with lab.changing(lab.image, lab.text):
        lab.choose("Ties", "2 distinct values")
