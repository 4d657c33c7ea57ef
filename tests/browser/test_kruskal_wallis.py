from tests.cases import HOSTILE_LABELS

SET_UP = "from nptests import datasets, kruskal_wallis, widgets"


def test_lesson_02_runs_and_its_panels_follow_their_controls(lab):
    lab.open("02_kruskal_wallis")
    lab.run_all()
    result = lab.output("result = nptests.kruskal_wallis").text()
    assert "8.0721" in result
    assert "p = 0.04455" in result

    moving = lab.output("widgets.move_the_data")
    with moving.changing(moving.image, moving.text):
        moving.drag("B, value 2", right=60)
    assert "p = 0.04455" not in moving.text()
    moving.click("Reset")
    moving.wait_for("p = 0.04455")

    shuffling = lab.output("widgets.shuffle")
    with shuffling.changing(shuffling.image):
        shuffling.click("Shuffle 100 times")
    shuffling.wait_for("of 100 shuffles")

    region = lab.output("widgets.rejection_region")
    with region.changing(region.image):
        region.slide("df", 1)
    region.wait_for("9.4877")


def test_the_walkthrough_recovers_from_a_bad_edit(lab):
    lab.run(SET_UP, "widgets.walkthrough(kruskal_wallis(datasets.load('medicine')))")
    lab.slide("Step", 3)
    lab.wait_for("Compare the rank sums")
    lab.click("Edit data")
    lab.fill("Data: B", "133, oops", enter=True)
    lab.wait_for("'oops' is not a number")
    assert lab.field("Data: B").input_value() == "133, oops"
    lab.fill("Data: B", "1000, 2000", enter=True)
    lab.wait_for("22.5")
    assert "oops" not in lab.text()


def test_labels_appear_as_typed_beside_typeset_math(lab):
    labels = [*HOSTILE_LABELS, "$1 to $2"]
    data = {label: [i, i + 1.5] for i, label in enumerate(labels)}
    lab.run(
        SET_UP, f"result = kruskal_wallis({data!r})\nresult.steps", "widgets.walkthrough(result)"
    )
    lab.click("Edit data")
    assert lab.root.locator("mjx-container").count() > 10
    for view in (lab.output("result.steps"), lab.output("walkthrough(")):
        assert all(label in view.text().replace("\u200b", "") for label in labels), view.text()


def test_the_panels_on_two_groups_and_on_ties_follow_their_handles(lab):
    lab.run(SET_UP, "widgets.two_groups()", "widgets.make_ties()")
    for call, label in (("two_groups", "Mean of B"), ("make_ties", "Round to")):
        view = lab.output(call)
        with view.changing(view.image, view.text):
            view.slide(label, 5)
