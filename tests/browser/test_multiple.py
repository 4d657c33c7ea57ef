"""The panels on many tests, in JupyterLab."""

import pytest

IMPORTS = "from nptests import simulate_genes, widgets"


def test_many_tests(lab):
    lab.run(IMPORTS, "widgets.many_tests()")
    lab.wait_for("0.401")
    with lab.changing(lab.image):
        lab.slide("Tests", +4)
    lab.wait_for("0.512")
    with lab.changing(lab.image, lab.text):
        lab.click("Simulate again")
    lab.click("Reset")
    lab.wait_for("0.401")


def test_benjamini_hochberg(lab):
    lab.run(IMPORTS, "widgets.benjamini_hochberg()")
    lab.wait_for("gene30")
    with lab.changing(lab.image):
        lab.slide("α", +5)
    lab.wait_for("gene40")
    with lab.changing(lab.image):
        lab.click("Log scales")


def test_benjamini_hochberg_on_simulated_genes(lab):
    lab.run(IMPORTS, "widgets.benjamini_hochberg(simulate_genes(rng=1))")
    lab.wait_for("Not rejected")
    with lab.changing(lab.image, lab.text):
        lab.slide("Tests, m", -1)
    lab.wait_for("1,500")


def test_mixture(lab):
    lab.run(IMPORTS, "widgets.mixture()")
    lab.wait_for("by areas")
    for label in ("π₀", "Effect (SD)", "Threshold x"):
        with lab.changing(lab.image, lab.text):
            lab.slide(label, +1)


@pytest.mark.parametrize(
    "call", ["many_tests(", "benjamini_hochberg(simulate_genes(rng=1), ", "mixture("]
)
def test_a_large_panel_fits_a_projector(lab, call):
    lab.run(IMPORTS, f"widgets.{call}large=True)")
    lab.wait_for("Reset")
    assert lab.image()
    assert lab.root.locator(".nptests-panel").bounding_box()["height"] < 600
    for table in lab.root.locator(".nptests-panel table").all():
        assert table.evaluate("table => table.offsetWidth <= table.parentElement.clientWidth")
