"""Naming the test. What every topic must do is in test_every_topic.py."""

import re
from hashlib import sha256

import numpy as np
import pytest
from scipy import stats

from nptests import DataError, practice
from nptests.catalogue import METHODS
from nptests.classroom.html_sheet import as_html
from nptests.classroom.papers import for_instructor, for_student
from nptests.classroom.sheets import Sheet
from nptests.practice.topics.which_test_objections import objection


@pytest.fixture(scope="module")
def problems():
    return [
        practice.problem("which_test", seed=seed, level=level)
        for level in practice.LEVELS
        for seed in range(120)
    ]


def answer(problem):
    question = problem.question("test")
    return question.chosen(question.answer).name


def offered(problem):
    return {option.name for option in problem.question("test").options}


def about(problems, words):
    found = [problem for problem in problems if re.search(words, problem.setting)]
    assert found
    return found


def test_every_method_of_the_released_stories_comes_up(problems):
    tests = {name for name, entry in METHODS.items() if entry.designs and not entry.pairs_by}
    later = "welch_anova levene repeated_measures_anova simple_effects chi_square_proportions"
    assert set(map(answer, problems)) == tests - {"trend_rank", *later.split()}


def test_normal_blocks_keep_their_answer_and_are_told_of_repeated_measures(problems):
    for problem in about(problems, "^(?!.*lost).*(typist|fields|river).*(normal|bell curve)"):
        feedback = problem.afresh().check("test", "Two-way ANOVA")
        assert feedback.correct
        assert "Repeated-measures ANOVA (lesson 25) is right too" in feedback.message
        assert "Greenhouse-Geisser" in problem.reveal().to_text()
        assert problem.afresh().check("scale", "roughly normal, with like spreads").correct


@pytest.mark.parametrize(
    ("words", "test"),
    [
        ("(seedlings|ankle|batteries|joiner).*(skewed|long tail)", "kruskal_wallis"),
        ("(seedlings|ankle|batteries|joiner).*(normal|bell curve)", "one_way_anova"),
        ("crude|so rough", "median_test"),
        ("fertilizer|loudness|each tile", "jonckheere_terpstra"),
        ("caffeine|dough", "page"),
        ("three of the four", "durbin"),
        ("^(?!.*three of the four).*out of 100", "friedman"),
        ("every row|row to row", "aligned_ranks"),
        (r"does not \(0\)", "cochran_q"),
        ("tomato|time of day", "two_way_anova"),
        ("looms|casks", "random_effects_anova"),
        ("lost by accident|grip|lambs", "mixed_model"),
        ("values are lost|only this table", "one_way_anova"),
        ("soaked|glasses", "chi_square_trend"),
        ("several trials|several teams", "meta_analysis"),
        ("markers|changes to its website", "adjust_pvalues"),
        ("some hundreds", "qvalues"),
    ],
)
def test_the_story_decides_the_answer(problems, words, test):
    assert set(map(answer, about(problems, words))) == {test}


def test_nothing_speaks_against_the_answer_and_no_equal_of_it_is_offered(problems):
    equals = {"cochran_q": "friedman", "friedman": "durbin", "mixed_model": "two_way_anova"}
    for problem in problems:
        assert objection(answer(problem), problem.solution.facts) is None
        assert not offered(problem) - {answer(problem)} & {"trend_rank", "mixed_model"}
        assert equals.get(answer(problem)) not in offered(problem)
        assert len(offered(problem)) >= 4
    assert {problem.question("test").answer for problem in problems} == set("abcde")


def test_an_order_seen_only_in_the_data_is_no_prediction(problems):
    for problem in about(problems, "colleague"):
        means = [column.mean() for column in problem.data.values() if column.dtype.kind in "if"]
        assert (np.diff(means) > 0).all()
        assert problem.check("ordered", "no").correct


def test_the_solution_analyses_the_table_that_is_shown(problems):
    peers = {
        "kruskal_wallis": lambda columns: stats.kruskal(*columns, nan_policy="omit"),
        "friedman": lambda columns: stats.friedmanchisquare(*columns[1:]),
    }
    for test, peer in peers.items():
        problem = next(problem for problem in problems if answer(problem) == test)
        expected = peer(list(problem.data.values())).pvalue
        assert problem.solution.result.pvalue == pytest.approx(expected)


def test_a_test_that_fits_the_students_own_wrong_design_is_traced_to_it(problems):
    problem = next(
        p for p in problems if answer(p) == "friedman" and "kruskal_wallis" in offered(p)
    )
    assert "belong together" in problem.check("test", "Kruskal-Wallis test").message
    problem.check("design", "independent")
    feedback = problem.check("test", "Kruskal-Wallis test")
    assert feedback.verdict == "follows"
    assert "answer on the design" in feedback.message


def test_a_sheet_keeps_the_name_of_the_test_out_of_its_heading():
    sheet = Sheet(1, (practice.problem("which_test", seed=1),))
    assert "Problem 1. Which test?" in as_html(for_student(sheet, "Quiz"))
    assert "Ruled out" not in as_html(for_student(sheet, "Quiz"))
    assert "Ruled out" in as_html(for_instructor(sheet, "Quiz"))


def test_data_without_a_story_are_refused():
    with pytest.raises(DataError, match="do not tell the design"):
        practice.problem("which_test", data=[[1, 2], [3, 4]])


def test_the_seeds_keep_their_data_and_their_letters(problems):
    drawn = [
        ([c.tolist() for c in p.data.values()], [q.answer for q in p.questions]) for p in problems
    ]
    assert sha256(repr(drawn).encode()).hexdigest()[:12] == "35850f7f9e18"


def test_where_the_released_advice_is_second_best_both_are_accepted():
    problems = (practice.problem("which_test", seed=seed) for seed in range(200))
    problem = next(x for x in problems if "repeated_measures_anova" in x.reveal().to_text())
    for answer in ("Two-way ANOVA", "Repeated-measures ANOVA", "repeated_measures_anova"):
        assert problem.check("test", answer).correct
    assert not problem.check("test", "Welch's ANOVA").correct
