def test_the_power_panel_changes_to_the_tests_for_blocks(lab):
    lab.run("from nptests import widgets", "widgets.power()")
    with lab.changing(lab.image, lab.text):
        lab.slide("Effect", 1)
    lab.choose("Design", "blocks")
    lab.wait_for("Friedman")
