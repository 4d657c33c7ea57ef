"""200 seeds of every topic and level. A new topic is covered as soon as it exists."""

import re
from collections import Counter

import numpy as np
import pytest

from nptests import practice
from nptests.display import number
from nptests.practice.topics import find_topic

SEEDS = range(200)


def written(values, digits):
    return " ".join(f"{value:#.{digits}g}" for value in np.ravel(values))


def gives_away(text, question):
    """Small whole numbers stand in formulas by right, so only longer answers count."""
    shown = {number(value) for value in np.ravel(question.answer)}
    found = set(re.findall(r"-?\d+(?:\.\d+)?", str(text)))
    return any(len(value) > 3 and value != "0.05" for value in shown & found)


def check_choice(problem, question):
    right = question.chosen(question.answer)
    assert problem._working.values[question.key] == right.name
    for letter, option in zip(question.letters, question.options, strict=True):
        if option != right:
            feedback = problem.check(question.key, letter)
            assert not feedback.correct
            assert len(str(option.why)) > 15
            assert str(option.why) in feedback.message


def check_numbers(problem, question, skipped):
    """Returns the names of the slips that were recognized."""
    key, answer = question.key, np.array(question.answer, dtype=float)
    assert np.isfinite(answer).all()
    assert not any(gives_away(text, question) for text in (question.prompt, *question.hints))
    assert problem.check(key, written(answer, question.digits)).verdict == "right"
    assert not problem.check(key, answer * 1.2 + np.where(answer < 0, -0.3, 0.3)).correct
    own = [slip for slip in problem.scheme.mistakes(question) if not slip.general]
    mistakes = [slip for slip in own if slip.name not in skipped]
    for mistake in mistakes:
        feedback = problem.check(key, written(mistake.span.value, 6))
        assert not feedback.correct, (key, mistake.name)
        assert mistake.name in feedback.slips, (key, mistake.name)
        assert not gives_away(feedback.message, question)
    return {mistake.name for mistake in mistakes}


def slips_that_matter(problem):
    """Those that change the answer to some question, by however little."""
    right = problem._working.values
    keys = [question.key for question in problem.questions if not question.options]
    return {
        slip.name
        for slip in problem.scheme.slips
        for key in keys
        if (value := problem.scheme.working_with(slip).values[key]) is not right[key]
        and 1e-9 < np.max(np.abs(value - right[key])) < np.inf
    }


@pytest.mark.slow
@pytest.mark.parametrize("level", practice.LEVELS)
@pytest.mark.parametrize("topic", practice.topics())
def test_200_seeds(topic, level):
    mattered, recognized, tables, pvalues = Counter(), Counter(), set(), []
    for seed in SEEDS:
        problem, found = practice.problem(topic, seed=seed, level=level), set()
        for question in problem.questions:
            assert question.hints
            assert all(isinstance(text, str) for text in (question.prompt, *question.hints))
            if question.options:
                check_choice(problem, question)
            else:
                # A slip is made where it first shows; for some seeds, in every later answer too.
                found |= check_numbers(problem, question, found if seed >= 10 else ())
            assert problem.check(question.key, question.answer).verdict == "right"
            problem._given.clear()
        recognized.update(found)
        mattered.update(slips_that_matter(problem))
        assert len(found) >= 3 or all(question.options for question in problem.questions), seed
        tables.add(tuple(problem.statement()))
        if pvalue := find_topic(topic).pvalue:
            pvalues.append(pvalue(problem.solution))
    assert len(tables) >= 0.97 * len(SEEDS)
    if pvalues:
        assert 0.3 < np.mean(np.array(pvalues) <= 0.05) < 0.7
    hidden = {name: n - recognized[name] for name, n in mattered.items()}
    assert max(hidden.values(), default=0) <= 0.1 * len(SEEDS), f"slips hide too often: {hidden}"


@pytest.mark.parametrize("topic", practice.topics())
@pytest.mark.slow
def test_problems_show_themselves_and_every_slip_can_be_made(topic):
    named, made = set(), set()
    for level in practice.LEVELS:
        for seed in range(6):
            problem = practice.problem(topic, seed=seed, level=level)
            named |= {slip.name for slip in problem.scheme.slips}
            made |= slips_that_matter(problem)
            assert all(
                set(slip.changes) <= set(problem._working.values) for slip in problem.scheme.slips
            )
        assert "Suppose" in problem.setting
        keys = [question.key for question in problem.questions]
        for shown in (
            problem,
            problem.reveal(),
            *map(problem.reveal, keys),
            *map(problem.hint, keys),
        ):
            assert not re.search(r"\b(nan|inf)\b|np\.|frac\b|\\[a-z]{2}|\$", shown.to_text())
            assert shown.to_html().count("$") % 2 == 0
    assert made == named
