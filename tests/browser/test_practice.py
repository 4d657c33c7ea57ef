"""A student makes a slip, reads the diagnosis, corrects it, and comes back to it."""

import json

from scipy import stats

from nptests import practice
from nptests.practice.progress import FILE

SET_UP = "from nptests import practice, widgets"
PANEL = "widgets.practice_panel('kruskal_wallis', seed=3)"
PROBLEM = practice.problem("kruskal_wallis", seed=3)


def test_a_whole_problem_from_the_keyboard(lab):
    cells = [SET_UP, PANEL, "widgets.exercise('02.2')"]
    lab.run(*cells)
    keys = lab.page.keyboard
    lab.root.get_by_role("radio").first.focus()
    for question in PROBLEM.questions:
        if question.options:
            keys.press("a")
            for _ in range(question.options.index(question.chosen(question.answer))):
                keys.press("ArrowDown")
            keys.press("Enter")
        else:
            for value in (
                question.answer if isinstance(question.answer, list) else [question.answer]
            ):
                keys.type(f"{value:.5g}\n")
        lab.wait_for("✓ Right")
        keys.press("Enter")
        lab.settle()
    logged = map(json.loads, (lab.server.folder / FILE).read_text().split("\n")[1:])
    assert "df" not in {x["question"] for x in logged if x["action"] == "draft"}  # none strayed
    lab.wait_for("Every answer was right at the first try")
    assert lab.page.evaluate("driver.codeCells()") == cells
    keys.press("Enter")
    lab.wait_for("Question 1 of")


def test_a_slip_is_diagnosed_remembered_and_restored(lab):
    lab.run(SET_UP, PANEL, "widgets.exercise('02.3')", "widgets.progress()")
    panel, exercise, progress = map(lab.output, ("seed=3", "02.3", "progress"))
    exercise.root.get_by_text("It stays exactly as it was").click()
    exercise.wait_for("✓ Right")
    panel.click("Next")
    labels = PROBLEM.question("ranks").labels
    for label, rank in zip(labels, stats.rankdata(-PROBLEM.data.pooled), strict=True):
        panel.box(label).fill(f"{rank:g}")
    panel.click("Check")
    panel.wait_for("ranked from the top")
    assert "$" not in panel.text()

    with lab.page.expect_download() as download:
        progress.click("Download progress")
    kept = download.value.path()
    (lab.server.folder / FILE).unlink()
    lab.run_all()
    assert "ranked from the top" not in lab.text()
    progress.root.locator("input[type=file]").set_input_files(kept)
    progress.wait_for("ranked from the top (1 time)")
    lab.run_all()
    panel.wait_for("ranked from the top")
    exercise.wait_for("✓ Right")
    progress.click("Practise")
    progress.wait_for("Question 1 of")


def test_an_exercise_in_a_students_old_copy_still_works(lab):
    lab.run(SET_UP, "practice.exercise('02.3', answer='a')")
    assert "Not this one" in lab.text() and "rank 14" not in lab.text()
    lab.root.get_by_text("Solution").click()
    assert "rank 14" in lab.text()
