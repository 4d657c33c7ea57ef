"""Wrong answers, worked out by hand, and the names that they get."""

import pytest
from scipy import stats

from nptests import Blocks, practice

# N = 15, in three groups of 5. The rank sums are 39, 17 and 64; Sₖ = 1181.2; H = 11.06.
RANKS = {"A": [53, 55, 51, 42, 57], "B": [44, 47, 40, 39, 36], "C": [56, 68, 62, 59, 60]}


def fresh():
    return practice.problem("kruskal_wallis", data=RANKS)


@pytest.mark.parametrize(
    ("key", "answer", "slip", "words"),
    [
        ("rank_sums", [17, 39, 64], "another order", "A and B"),
        ("rank_sums", [39, 18, 64], "one wrong number", "at B"),
        ("s_k", 1181.2 / 5, "mean ranks squared", ""),
        ("s_k", (39**2 + 17**2) / 5, "a term left out", "term 3"),
        ("s_k", 1811.2, "two digits swapped", ""),
        ("statistic", 1181.2, "another step", "S"),
        ("statistic", -11.06, "the sign", ""),
        ("statistic", 11.06**0.5, "a square root too many", ""),
        ("statistic", 11.06**2, "a square root forgotten", ""),
        ("statistic", 110.6, "the decimal point", ""),
        ("statistic", 12 * 1181.2 / 240 - 45, "3N in place of 3(N + 1)", ""),
        ("statistic", 12 * 1181.2 / 225 - 48, "N² in place of N(N + 1)", ""),
        ("df", 14, "df from the wrong count", "That is N"),
        ("df", 12, "df from the wrong count", "That is N"),
        ("pvalue", 5.991, "the critical value for p", ""),
        ("pvalue", "0.0039", "cut off, not rounded", ""),
    ],
)
def test_slips_are_named(key, answer, slip, words):
    feedback = fresh().check(key, answer)
    assert (feedback.verdict, feedback.slips) == ("slip", (slip,))
    assert words in feedback.message


def test_a_mean_for_a_sum():
    blocks = {"A": [1, 1, 2, 1], "B": [2, 3, 1, 2], "C": [3, 2, 3, 3]}  # 5² + 8² + 11² = 210
    feedback = practice.problem("friedman", data=Blocks(blocks)).check("sum_of_squares", 70)
    assert feedback.slips == ("a mean for a sum",)


def test_a_small_whole_number_is_not_explained_by_chance():
    assert fresh().check("df", 1).verdict == "wrong"  # half of 2


def test_a_slip_that_earlier_answers_rule_out_is_not_named():
    problem = practice.problem("adjust_pvalues", seed=1)
    assert "sorted from the top" in problem.check(3, 5).slips
    problem.check(1, sorted(problem.solution.pvalues))
    assert "sorted from the top" not in problem.check(3, 5).slips
    problem.check(1, sorted(problem.solution.pvalues, reverse=True))
    assert "sorted from the top" in problem.check(3, 5).slips


def test_the_right_df_can_still_be_looked_up_wrongly():
    problem, p = fresh(), stats.chi2.sf(11.06, 3)
    assert problem.check("pvalue", p).slips[0] == "k in place of k − 1"
    problem.check("df", 2)
    assert problem.check("pvalue", p).slips == ("p from the wrong df",)


def test_a_slip_can_be_made_after_a_like_step_was_right():
    problem = practice.problem("two_way_anova", seed=1, level="awkward")  # 2 by 3, with 3 a cell
    problem.check("ss_rows", problem.question("ss_rows").answer)
    slips = problem.check("ss_columns", problem.question("ss_columns").answer / 6).slips
    assert "squares not multiplied by the numbers of values" in slips


# Three 2s and two 5s: the ties add up to 24 + 6. N³ − N = 1716.
TIED = {"A": [1, 2, 2, 4], "B": [2, 5, 5, 7], "C": [3, 8, 9, 10]}
TIED_RANKS = [1, 3, 3, 6, 3, 7.5, 7.5, 9, 5, 10, 11, 12]
TIED_H = stats.kruskal(*TIED.values()).statistic * (1 - 30 / 1716)  # before the correction
# SSB = 4 (9 + 1 + 16) = 104, and SSW = 30 + 10 + 2 = 42.
MEANS = {"A": [3, 6, 9, 10], "B": [7, 8, 10, 11], "C": [13, 14, 14, 15]}
HALVES = {"A": [1, 2, 3, 10], "B": [4, 5, 9, 11], "C": [6, 7, 8, 12]}  # 1, 2 and 3 above 6.5


def after_right_answers(topic, data, key):
    problem = practice.problem(topic, data=data)
    for question in problem.questions[: problem.questions.index(problem.question(key))]:
        problem.check(question.key, question.answer)
    return problem


@pytest.mark.parametrize(
    ("topic", "data", "key", "answer", "slip"),
    [
        ("kruskal_wallis", TIED, "ties", 6 + 6, "one tie counted one short"),
        ("kruskal_wallis", TIED, "ties", 60 + 6, "one tie counted one too long"),
        ("kruskal_wallis", TIED, "pvalue", stats.chi2.sf(TIED_H, 2), "the wrong step used"),
        (
            "kruskal_wallis",
            TIED,
            "ranks",
            [2.5 if rank == 3 else rank for rank in TIED_RANKS],
            "one tie given the wrong rank",
        ),
        (
            "kruskal_wallis",
            TIED,
            "ranks",
            [rank + (rank > 9) for rank in TIED_RANKS],
            "a place miscounted",
        ),
        (
            "kruskal_wallis",
            TIED,
            "ranks",
            [{7.5: 8, 9: 8}.get(rank, rank) for rank in TIED_RANKS],
            "some values put in the wrong order",
        ),
        ("kruskal_wallis", RANKS, "rank_sums", [36, 20, 64], "counted in the wrong place"),
        ("median_test", HALVES, "observed", [2, 2, 3, 2, 2, 1], "one value in the wrong cell"),
        ("conover", TIED, "overall", TIED_H, "the formula for no ties"),
        ("trend_rank", RANKS, "statistic", 15 * 17 + 25 * 64, "a term left out"),
        ("trend_rank", RANKS, "statistic", 39 + 3 * 17 + 5 * 64, "mean ranks used for rank sums"),
        ("one_way_anova", MEANS, "mean_squares", [104 / 3, 42 / 12], "the wrong df used"),
        ("one_way_anova", MEANS, "ss_within", 42 - 16 + 4, "one distance not squared"),
        ("pairwise_t", MEANS, "variance", 42 / 9 / 4, "a count left out or put in"),
        ("dunn", RANKS, "variance", 15 * 16 / 12 * 15 / 14, "one count put for another"),
        (
            "pairwise_t",
            MEANS,
            "errors",
            [(7 / 3) ** 0.5, 7 / 3, 7 / 3],  # 42/9 (1/4 + 1/4), and only one root taken
            "variance in place of standard error",
        ),
        (
            "dunn",
            RANKS,
            "pvalues",
            2 * stats.t.sf([4.4 / 8**0.5, 5 / 8**0.5, 9.4 / 8**0.5], 12),
            "t with N − k degrees of freedom",
        ),
    ],
)
def test_slips_made_after_right_answers(topic, data, key, answer, slip):
    assert slip in after_right_answers(topic, data, key).check(key, answer).slips


def test_two_general_slips_that_fit_are_both_named():
    feedback = after_right_answers("pairwise_t", MEANS, "variance").check("variance", 2 * 42 / 9)
    assert feedback.slips == ("twice too large", "a count left out or put in")
    assert "twice the answer" in feedback.message
    assert "multiplied by k" in feedback.message


def test_a_two_digit_count_is_not_taken_for_its_mirror_image():
    problem = practice.problem("one_way_anova", data=MEANS)
    assert "two digits swapped" not in problem.check("ss_within", 24).slips
