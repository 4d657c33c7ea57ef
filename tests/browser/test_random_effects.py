IMPORT = "from nptests import widgets"


def test_two_variances_gathers_samples_and_follows_a_slider(lab):
    lab.run(IMPORT, "widgets.two_variances()")
    with lab.changing(lab.image, lab.text):
        lab.slide("SD between", 1)
    lab.click("200 samples")
    lab.wait_for("In 201 samples")


def test_the_forest_loses_a_study_and_hands_over_tau2(lab):
    lab.run(IMPORT, "widgets.forest()")
    with lab.changing(lab.image):
        lab.click("Include TPT Madras 1980")
    lab.wait_for("Left out: TPT Madras 1980")
    with lab.changing(lab.image):
        lab.slide("τ²", -1)
    lab.wait_for("set by you")
    lab.click("Reset")
    lab.wait_for("0.3378, estimated by REML")


def test_shrinkage_follows_the_correlation_and_takes_a_new_sample(lab):
    lab.run(IMPORT, "widgets.shrinkage()")
    with lab.changing(lab.image, lab.text):
        lab.slide("ICC", 1)
    with lab.changing(lab.image, lab.text):
        lab.click("New sample")
