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
