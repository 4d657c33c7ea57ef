"""A student makes a slip, reads the diagnosis and corrects it."""

from scipy import stats

from nptests import practice


def test_a_slip_is_diagnosed_and_corrected(lab):
    data = practice.problem("kruskal_wallis", seed=3).data
    ranks, from_the_top = (stats.rankdata(sign * data.pooled) for sign in (1, -1))
    lab.run(
        "from nptests import practice\nfrom nptests.widgets import practice_panel",
        "practice_panel('kruskal_wallis', seed=3)",
        "practice.exercise('02.3', answer='a')",
    )
    panel = lab.output("seed=3")
    panel.click("Next")
    panel.fill("Answer", " ".join(f"{rank:g}" for rank in from_the_top), enter=True)
    panel.wait_for("ranked from the top")
    panel.click("Hint")
    panel.wait_for("Hint 1 of 2")
    panel.fill("Answer", ", ".join(f"{rank:g}" for rank in ranks))
    panel.click("Check")
    panel.wait_for("✓ Right.")
    assert "0 of 1 question right" in panel.text()
    panel.click("Next")
    panel.click("Solution")
    panel.wait_for("the sums must add up")
    assert "$" not in panel.text()
    with panel.changing(panel.text):
        panel.click("New problem")

    exercise = lab.output("02.3")
    assert "Not this one" in exercise.text()
    assert "rank 14" not in exercise.text()
    exercise.root.get_by_text("Solution").click()
    assert "rank 14" in exercise.text()
