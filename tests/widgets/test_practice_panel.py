"""The practice panel, without a browser."""

import pytest

from nptests import DataError, practice
from nptests.widgets import practice_panel
from tests.widgets.driving import click, drive_to_both_ends, text_of


def answer(panel, text):
    panel.controls["Answer"].value = text
    click(panel, "Check")


def go_to(panel, key):
    while panel.question.key != key:
        click(panel, "Next")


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


def test_a_slip_is_named_and_only_the_first_try_scores():
    panel = practice_panel("kruskal_wallis")
    go_to(panel, "df")
    k = len(panel.current.data)
    answer(panel, "<b>two</b>")
    assert "Score: 0 of 0" in text_of(panel)
    answer(panel, str(k))
    assert "k in place of k − 1" in text_of(panel)
    answer(panel, str(k - 1))
    assert "Right." in text_of(panel)
    assert "Score: 0 of 1" in text_of(panel)
    click(panel, "Next")
    assert panel.controls["Answer"].value == ""
    answer(panel, f"{panel.current.solution.pvalue:.3g}")
    assert "Score: 1 of 2" in text_of(panel)
    click(panel, "Back")
    assert panel.controls["Answer"].value == str(k - 1)


def test_hints_come_one_at_a_time_and_a_revealed_answer_scores_nothing():
    panel = practice_panel("kruskal_wallis")
    go_to(panel, "statistic")
    H = f"{panel.current.solution.statistic:.4f}".rstrip("0")
    click(panel, "Hint")
    assert "Hint 1" in text_of(panel)
    assert "Hint 2" not in text_of(panel)
    click(panel, "Hint")
    assert "Hint 2" in text_of(panel)
    assert H not in text_of(panel)
    click(panel, "Solution")
    assert H in text_of(panel)
    answer(panel, H)
    assert "Score: 0 of 1" in text_of(panel)


@pytest.mark.parametrize("topic", practice.topics())
def test_a_whole_problem_can_be_finished(topic):
    panel = practice_panel(topic, level="awkward")
    for question in panel.current.questions:
        answer(panel, str(question.answer))
        click(panel, "Next")
    count = len(panel.current.questions)
    assert f"Score: {count} of {count}" in text_of(panel)
    assert "finished" in text_of(panel)


@pytest.mark.parametrize("topic", ["kruskal", [], 3])
def test_an_unknown_topic_is_refused(topic):
    with pytest.raises(DataError, match="topic"):
        practice_panel(topic)
