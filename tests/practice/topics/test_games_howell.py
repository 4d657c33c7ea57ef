import pytest

from nptests import datasets, practice
from tests.practice.topics.marking import (
    check_can_be_marked,
    check_printed,
    check_slip_is_named,
    odd_columns,
)
from tests.practice.topics.pinning import columns_or_summaries, fingerprint


def medicine():
    return practice.problem("games_howell", data=datasets.load("medicine"))


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("games_howell", columns_or_summaries) == "e5d5931a2286"


@pytest.mark.parametrize(
    ("key", "printed"),
    [
        ("group_variances", "14352.57 1202.25 14431.14 11499.37"),
        ("df", "8.95542 12.72597 11.52727 7.55583 6.42774 10.96721"),
        ("interval", "-363.661 -48.1246"),  # B − C
    ],
)
def test_the_figures_of_rstatix_are_marked_right(key, printed):
    check_printed("games_howell", "medicine", key, printed)


def test_the_critical_value_is_that_of_qtukey_on_the_pairs_own_df():
    assert "4.591" in medicine().question("critical_difference").prompt


@pytest.mark.parametrize(
    ("key", "answer", "slip"),
    [
        ("group_variances", "12559 901.7 12370 9583", "squares divided by n, not n − 1"),
        ("variances", "1477 2954 1688 1970", "the pooled variance, as in Tukey's test"),
        ("df", "10 13 12 9 8 11", "the df of a pooled t test"),
        ("df", "8 12 11 7 6 10", "df rounded to whole numbers"),
        ("critical_difference", "4.591*48.60", "q* not divided by √2"),
        ("interval", "48.12 363.7", "the interval for the second minus the first"),
    ],
)
def test_slips_worked_on_paper_are_named(key, answer, slip):
    check_slip_is_named(medicine(), key, answer, slip)


def test_a_decision_follows_from_ones_own_critical_difference():
    problem = medicine()
    problem.check("critical_difference", 223.1)  # the means are 205.9 apart
    assert problem.check("decision", "do not reject").verdict == "follows"


@odd_columns
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(data):
    check_can_be_marked("games_howell", data)
