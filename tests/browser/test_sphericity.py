def test_sphericity_follows_its_controls(lab):
    lab.run("from nptests import widgets", "widgets.sphericity()")
    panel = lab.output("sphericity")
    panel.wait_for("sphericity holds")
    with panel.changing(panel.image):
        panel.drag("SD of D", up=250)
    panel.wait_for("sphericity fails")
    assert panel.value("SD of D") == 5
    with panel.changing(panel.image, panel.text):
        panel.slide("Subjects", -1)
    panel.click("Reset")
    panel.wait_for("sphericity holds")
