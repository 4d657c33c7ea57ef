"""The practice panel, without a browser."""

import pytest

from nptests import DataError, practice
from nptests.widgets import practice_panel
from tests.widgets.driving import act, click, drive_to_both_ends, form_text


def go_to(panel, key):
    while panel.attempt.work.exercise.question.key != key:
        act(panel, "next")


@pytest.mark.parametrize("topic", ["kruskal_wallis", ["dunn", "median_test"], None])
@pytest.mark.slow
def test_every_control(topic):
    drive_to_both_ends(practice_panel(topic))


def test_the_first_problem_is_that_of_the_seed_and_the_next_is_new():
    panel = practice_panel("dunn", seed=7, level="ties")
    assert panel.current.data == practice.problem("dunn", seed=7, level="ties").data
    first = panel.current.data
    click(panel, "New problem")
    assert panel.current.data != first
    assert panel.current.level == "ties"


def test_the_ending_names_the_slip_and_an_unread_answer_is_no_try():
    panel = practice_panel("kruskal_wallis")
    go_to(panel, "df")
    k = len(panel.current.data)
    act(panel, "check", "<b>two</b>")
    assert panel.attempt.work.tries == [] and "<b>two" not in str(panel.form.state["parts"])
    act(panel, "check", k)
    assert panel.form.state["marks"] == [False]
    act(panel, "enter", k - 1)
    assert "Right." in form_text(panel)
    for _ in range(4):
        act(panel, "next")
    assert "Your slip: k in place of k − 1" in form_text(panel)
    assert "Another like it" in form_text(panel)


def test_hints_come_one_at_a_time():
    panel = practice_panel("kruskal_wallis")
    go_to(panel, "statistic")
    H = f"{panel.current.solution.statistic:.4f}".rstrip("0")
    act(panel, "hint")
    assert "Hint 1" in form_text(panel) and "Hint 2" not in form_text(panel)
    act(panel, "hint")
    assert "Hint 2" in form_text(panel) and H not in form_text(panel)
    act(panel, "solution")
    assert H in form_text(panel)


def test_running_again_comes_back_to_the_same_problem_and_place():
    panel = practice_panel("dunn")
    still = panel.static_html()
    click(panel, "New problem")
    go_to(panel, "variance")
    act(panel, "draft", "12*")
    again = practice_panel("dunn")
    assert again.current.data == panel.current.data
    assert 'value="12*"' in again.form.state["html"]
    assert again.static_html() == still


@pytest.mark.parametrize("topic", practice.topics())
def test_a_whole_problem_can_be_finished_with_enter(topic):
    panel = practice_panel(topic, level="ties")
    for question in panel.current.questions:
        typed = question.answer if isinstance(question.answer, list) else [question.answer]
        assert question.options or panel.form.state["html"].count("data-box") == len(typed)
        act(panel, "enter", *typed)
        act(panel, "enter", *typed)
    assert "Every answer was right at the first try" in form_text(panel)
    act(panel, "awkward")
    assert (panel.current.level, panel.attempt.place) == ("awkward", 0)


@pytest.mark.parametrize("topic", ["kruskal", [], 3])
def test_an_unknown_topic_is_refused(topic):
    with pytest.raises(DataError, match="topic"):
        practice_panel(topic)


@pytest.mark.parametrize(
    ("topic", "name"),
    [("dunn", "ties"), ("meta_analysis", "counts"), (["meta_analysis", "dunn"], "harder")],
)
def test_the_second_level_has_a_name_that_fits_and_keeps_its_released_one(topic, name):
    panel = practice_panel(topic, level=name)
    assert (panel._level.label, panel.current.level) == (name, "ties")
    assert panel.current.data == practice_panel(topic, level="ties").current.data
