from nptests import practice, widgets
from tests.widgets.driving import act, click, form_text, text_of


def test_each_box_is_marked_by_itself_and_the_answer_is_kept():
    panel = widgets.exercise("02.1")
    still = text_of(panel)
    act(panel, "check", 31, "", 17)
    assert panel.form.state["marks"] == [True, None, False]
    assert panel.attempt.work.tries == []
    act(panel, "check", 15, 15, 10)
    assert "You ranked each soil by itself" in form_text(panel)
    act(panel, "check", 31, "50+6", "18,0")
    again = widgets.exercise("02.1")
    assert again.form.state["marks"] == [True] * 3 and "Right." in form_text(again)
    assert text_of(again) == still
    click(again, "Reset")
    assert widgets.exercise("02.1").attempt.work.typed == [""] * 3


def test_unrun_it_shows_the_question_with_the_rest_folded():
    shown, _, folded = widgets.exercise("02.3").static_html().partition("<details")
    assert "typed as 280" in shown and "It stays exactly as it was" in shown
    assert "rank 14" not in shown and "rank 14" in folded


def test_an_instructors_own_exercise_keeps_what_is_typed_as_text():
    own = practice.numeric("Two?", [1, 2], slips={}, hints=[], solution="", labels=["<i>", '"b'])
    act(widgets.exercise(own), "check", '"><script>', 2)
    html = widgets.exercise(own).form.state["html"]
    assert "&quot;&gt;&lt;script&gt;" in html and "<script" not in html and "<i>" not in html
