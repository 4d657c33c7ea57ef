"""The whole bank of exercises. A new lesson is covered as soon as its module exists."""

import re

import numpy as np
import pytest

from nptests import DataError, practice, widgets
from nptests.practice.exercise import lessons, of_lesson
from nptests.practice.marking import is_apart


@pytest.mark.parametrize("lesson", lessons())
def test_a_lessons_exercises_mark_and_explain(lesson):
    exercises = of_lesson(lesson)
    for exercise in exercises:
        number, question = exercise.number, exercise.question
        assert practice.check(number, question.answer).verdict == "right", number
        assert practice.check(number, ...).verdict == "blank"
        assert question.hints, number
        assert exercise.solution, number
        if question.options:
            check_options(number, question)
        else:
            check_slips(exercise)
        assert not re.search(r"\bnan\b|np\.float|\\[a-z]{2}|[\a\b\f\t\r]", exercise.to_text()), (
            number
        )
        assert re.sub(r"<span>\$</span>", "", exercise.to_html()).count("$") % 2 == 0, number
    letters = [exercise.question.answer for exercise in exercises if exercise.question.options]
    assert len(letters) < 2 or len(set(letters)) > 1, "the right letter is always the same"


def check_options(number, question):
    assert len({str(option.text) for option in question.options}) == len(question.options) > 1
    for letter, option in zip(question.letters, question.options, strict=True):
        feedback = practice.check(number, letter)
        assert feedback.correct == (option == question.chosen(question.answer)), number
        assert feedback.correct or len(str(option.why)) > 15, number
        assert str(option.why) in feedback.message


def check_slips(exercise):
    number, question = exercise.number, exercise.question
    typed = " ".join(f"{value:#.{question.digits}g}" for value in np.ravel(question.answer))
    assert exercise.check(typed).correct, number
    assert not exercise.check(np.abs(question.answer) * 2 + 7).correct, number
    assert exercise.mistakes, number
    for mistake in exercise.mistakes:
        assert is_apart(mistake.span, exercise.accepted, question.digits), (number, mistake.name)
        slips = exercise.check(mistake.span.value).slips
        assert mistake.general or mistake.name in slips, (number, mistake.name)


def test_one_cell_shows_marks_and_keeps_the_rest_folded():
    blank, answered = practice.exercise("02.3"), practice.exercise("2.3", answer="C")
    assert "Not answered yet" in blank.to_text()
    assert answered.feedback.correct
    unfolded, _, folded = blank.to_html().partition("<details")
    assert "Answer:" in folded
    assert "rank 14" not in unfolded + blank.to_text()
    assert "rank 14" in answered.to_text()


@pytest.mark.parametrize("number", ["02.0", "02.99", "98.1", "two", 2.3, None, "../02.1"])
def test_an_unknown_exercise_is_refused(number):
    with pytest.raises(DataError, match="exercise"):
        practice.exercise(number)


def test_an_instructors_own_exercises_need_no_more_than_a_question():
    made = {
        "2.5": practice.numeric(r"Patient #1 pays \$5 for 2. What is $x$?", 2.5),
        "a": practice.choice("Which?", practice.right("This."), practice.wrong("That.")),
        "2": practice.from_problem(
            practice.problem("dunn", data=[[1, 2], [3, 4], [5, 6]]), "errors"
        ),
    }
    assert made["2.5"].to_text().startswith("Exercise. Patient #1 pays $5 for 2. What is x?")
    assert [exercise.check(answer).correct for answer, exercise in made.items()] == [1, 1, 0]
    for exercise in made.values():
        assert "Exercise ." not in widgets.exercise(exercise).static_html()


@pytest.mark.parametrize(
    "make",
    [
        lambda: practice.numeric("?", "five"),
        lambda: practice.numeric("?", float("nan")),
        lambda: practice.numeric("?", [1, 2], slips={"why": 3}),
        lambda: practice.choice("?", "a", "b"),
        lambda: practice.choice("?", practice.wrong("a"), practice.wrong("b")),
    ],
)
def test_an_exercise_that_could_not_be_marked_is_refused(make):
    with pytest.raises(DataError):
        make()
