"""Answers as students write them.

The problem has the groups Cards, Notes and Quiz, of 5 each. By hand, their rank sums are 39, 17
and 64, so Sₖ = 1181.2, H = 11.06, and p = exp(−H/2) = 0.003966.
"""

import pandas as pd
import pytest
from hypothesis import given, strategies as st
from scipy import stats

from nptests import datasets, practice
from nptests.display import Document
from nptests.practice.printed_tables import printed_table


def fresh():
    return practice.problem("kruskal_wallis", seed=1)


FORMS = {
    ("rank_sums", "right"): [
        *("39, 17, 64", "39, 17 and 64.", "S1=39, S2=17, S3=64", "S₃ = 64; S_1 = 39; S 2 = 17"),
        *("Notes: 17, Cards: 39, Quiz: 64", "quiz=64 cards=39 notes=17", "rank sums: 39 17 64"),
        *("Quiz 64, Cards 39, Notes 17", "Quiz: 64\nCards: 39\nNotes: 17", "3*13, 20 - 3, 8^2"),
        *("{'Quiz': 64, 'Cards': 39, 'Notes': 17}", "S_Quiz=64,S_Cards=39,S_Notes=17"),
        *(
            "39 points, 17 points, 64 points",
            "[3*13, 17, 64]",
            "Notes = 20-3 = 17, Cards = 39, Quiz = 64",
        ),
        *(["3*13", "17.", "64,0"], ["Quiz: 64", "Cards: 39", "Notes: 17"]),
        *({"Quiz": 64, "Cards": 39, "Notes": 17}, {"x": 39, "y": 17, "z": 64}),
        pd.Series({"Quiz": 64, "Cards": 39, "Notes": 17}),
    ],
    ("rank_sums", "unread"): [
        *("X: 39, Y: 17, Z: 64", "Cards: 39, Cards: 17, Quiz: 64", "Cards: 39, Notes: 17"),
        *(
            "S1=39, S1=17, S3=64",
            "39 Notes, 17 Cards, 64 Quiz",
            "Notes: 39, 17, 64",
            "39, 17",
            "Notes = 17 39 64",
            "Cards - 39, Notes - 17, Quiz - 64",
        ),
        *({"x": 17, "y": 39, "z": 64}, ["39", "", "64"]),
    ],
    ("rank_sums", "slip"): [{"Notes": 39, "Cards": 17, "Quiz": 64}],
    ("ranks", "right"): ["Quiz: 10 15 14 12 13, Cards: 8 9 7 4 11, Notes: 5 6 3 2 1"],
    ("statistic", "right"): [
        *("H = 11.06", "11,06", "11.06.", "H: 11.06", "χ²(2) = 11.06", "≈ 11.1", "11.06 units"),
        *("12*1181.2/(15*16)-48", "12 × 1181,2 ÷ 240 − 48", "H = 59.06 - 48 = 11.06"),
    ],
    ("statistic", "unread"): ["11.06 million", "H = 3, p = 11.06", "H > 5.99", "11.06 or 12"],
    ("df", "right"): ["2 df", "2 degrees of freedom", "3-1", "df = k - 1 = 2"],
    ("pvalue", "right"): [
        *("0.001 < p < 0.005", "0,005 > p > 0,001", ".001<=P<=.01", "between 0.001 and 0.005"),
        *("0.1% < p-value < 0.5%.", "p-value = 0.0040", "0.001-0.005"),
    ],
    ("pvalue", "digits"): ["p < 0.05", "0.01 > p", "p > 0.001", "p less than 0.05"],
    ("pvalue", "wrong"): ["p < 0.001", "p > 0.1", "0.01 < p < 0.025", "p > 0.05"],
    ("pvalue", "unread"): ["0.005 < p < 0.001", "0.001 < p > 0.005", "p <", "p < 5"],
    ("decision", "right"): ["A", "reject H0", "Reject the null hypothesis.", "H₀ is rejected"],
    ("decision", "wrong"): ["fail to reject", "Do not reject H0", "don't reject", "option B"],
    ("decision", "unread"): ["reject H1", "accept H0"],
}


@pytest.mark.parametrize(
    ("key", "answer", "verdict"),
    [(key, answer, verdict) for (key, verdict), answers in FORMS.items() for answer in answers],
)
def test_forms(key, answer, verdict):
    feedback = fresh().check(key, answer)
    assert feedback.verdict == verdict, feedback.message
    if verdict == "unread":
        assert "like this" in feedback.message or "Answer with" in feedback.message


def test_none_is_a_count_of_0():
    assert practice.problem("adjust_pvalues", data=[0.3, 0.6]).check("cutoff", "None.").correct


def test_names_that_were_not_used_are_mentioned():
    assert "in the order given" in fresh().check("rank_sums", {"x": 39, "y": 17, "z": 64}).message


@pytest.mark.parametrize(
    ("bracket", "verdict"),
    [("p > 0.1", "follows"), ("0.001 < p < 0.005", "wrong"), ("p < 0.5", "wrong")],
)
def test_a_decision_follows_from_a_bracket(bracket, verdict):
    problem = fresh()
    problem.check("pvalue", bracket)
    assert problem.check("decision", "do not reject").verdict == verdict


def test_a_bracket_follows_from_a_wrong_statistic():
    problem = fresh()
    problem.check("statistic", 6.5)  # between 5.991 and 7.378 in the table
    assert problem.check("pvalue", "0.025 < p < 0.05").verdict == "follows"


def test_pairs_take_a_bracket_each():
    """Dunn's z is 1.556, −1.768 and −3.323, so p is 0.12, 0.077 and 0.00089."""
    problem = practice.problem("dunn", data=fresh().data)
    assert problem.check("pvalues", ["p > 0.1", "0.05 < p < 0.1", "p<0.002"]).correct
    assert problem.check("pvalues", "p > 0.1, 0.05 < p < 0.1, 0.00089").correct
    assert problem.check("adjusted", "p > 0.3; 0.15 < p < 0.3; p < 0.003").correct


def test_a_counted_pvalue_takes_no_bracket():
    exercises = (practice.exercise(f"01.{i}") for i in range(1, 6))
    exact = next(each for each in exercises if "exact one-sided" in each.question.prompt)
    assert exact.check("0.05 < p < 0.1").verdict == "unread"


@given(
    st.lists(st.sampled_from([*"12.,;:=<> ()-p\n", "Cards", "Quiz", "S1", " and "]), max_size=14)
)
def test_any_text_gets_a_verdict(keys):
    problem = fresh()
    for key in ("rank_sums", "statistic", "pvalue", "decision"):
        assert problem.check(key, "".join(keys)).message


def test_the_chi_square_table_is_the_textbooks():
    table = printed_table(fresh(), "pvalue")
    assert table.header[1:] == ("0.1", "0.05", "0.025", "0.01", "0.005", "0.001")
    assert table.rows[1] == (2, "4.605", "5.991", "7.378", "9.210", "10.597", "13.816")
    assert table == printed_table(
        practice.problem("kruskal_wallis", data=datasets.load("medicine")), "pvalue"
    )


@pytest.mark.parametrize(
    ("topic", "key", "cut"),
    [
        ("one_way_anova", "pvalue", stats.f.isf),
        ("two_way_anova", "pvalues", stats.f.isf),
        ("pairwise_t", "pvalues", lambda level, df: stats.t.isf(level / 2, df)),
        ("page", "pvalue", stats.norm.isf),
    ],
)
def test_other_tables_agree_with_scipy(topic, key, cut):
    table = printed_table(practice.problem(topic, seed=1), key)
    heads = table.text_columns
    for row in table.rows:
        levels = map(float, table.header[heads:])
        assert list(row[heads:]) == [f"{cut(level, *row[:heads]):.3f}" for level in levels]
    assert "Critical values" in Document(table).to_html()


def test_other_questions_have_no_table():
    assert printed_table(fresh(), "statistic") is printed_table(fresh(), "decision") is None
    assert printed_table(practice.problem("mixed_model", seed=1), "pvalue") is None
