"""Marking, on data whose answers and slips are worked out here with SciPy."""

import numpy as np
import pytest
from scipy import stats

from nptests import DataError, datasets, kruskal_wallis, practice
from nptests.practice.stream import Stream
from tests.cases import hostile


@pytest.fixture
def medicine():
    return practice.problem("kruskal_wallis", data=datasets.load("medicine"))


@pytest.mark.parametrize(
    ("key", "answer", "verdict"),
    [
        ("statistic", "8.07", "right"),
        ("statistic", "8,0721", "right"),
        ("statistic", np.float32(8.072088), "right"),
        ("statistic", 8.086, "rounded"),
        ("statistic", "8.1", "digits"),
        ("statistic", 8.1, "digits"),
        ("statistic", 8.11, "wrong"),
        ("statistic", -8.07, "slip"),
        ("statistic", "eight", "unread"),
        ("statistic", ..., "blank"),
        ("rank_sums", [..., ...], "blank"),
        ("df", 3, "right"),
        ("df", "3.01", "wrong"),
        ("pvalue", "0.045", "right"),
        ("pvalue", "4.5%", "right"),
        ("pvalue", "0.04", "digits"),
        ("pvalue", 0.047, "wrong"),
        ("decision", "Reject", "right"),
        ("decision", "(a)", "right"),
        ("decision", "do not reject", "wrong"),
        ("decision", 1, "unread"),
    ],
)
def test_verdicts(medicine, key, answer, verdict):
    feedback = medicine.check(key, answer)
    assert feedback.verdict == verdict
    assert feedback.correct == bool(feedback) == (verdict in ("right", "rounded"))
    assert ("rounding" in feedback.message) == (verdict == "rounded")


def test_slips_are_named_in_the_answers_that_they_spoil(medicine):
    H = stats.kruskal(*medicine.data.values()).statistic
    assert medicine.check("pvalue", stats.chi2.sf(H, 4)).slips[0] == "k in place of k − 1"
    assert "the wrong tail" in medicine.check("pvalue", f"{stats.chi2.cdf(H, 3):.2g}").message
    sums = [n * (n + 1) / 2 for n in (8, 4, 7, 6)]
    assert medicine.check("rank_sums", sums).slips == ("ranked within groups",)


def test_a_slip_that_changes_nothing_is_not_claimed(medicine):
    """Ranking from the top gives the same H."""
    assert "ranked from the top" not in {
        m.name for m in medicine.scheme.mistakes(medicine.question(5))
    }
    assert medicine.question(5).key == "statistic"


def test_a_forgotten_tie_correction_is_a_slip_unless_it_was_asked_for():
    ocular = datasets.load("ocular")
    H = stats.kruskal(*ocular.values()).statistic * stats.tiecorrect(stats.rankdata(ocular.pooled))
    usual = practice.problem("kruskal_wallis", data=ocular)
    assert usual.check("statistic", round(H, 2)).slips[0] == "tie correction forgotten"
    assert usual.check("statistic", 11.8).correct
    book = practice.problem("kruskal_wallis", data=ocular, correct_ties=False)
    assert book.check("statistic", round(H, 2)).correct


def test_work_that_follows_from_a_wrong_answer_is_told_so(medicine):
    sums = np.array(medicine.question("rank_sums").answer) + [6, -6, 0, 0]
    H = 12 / (25 * 26) * np.sum(sums**2 / [8, 4, 7, 6]) - 78
    assert "2 of the 4 are right" in medicine.check("rank_sums", sums).message
    feedback = medicine.check("statistic", round(H, 2))
    assert not feedback.correct
    assert "follows correctly from your own rank sums" in feedback.message
    assert medicine.check("pvalue", f"{stats.chi2.sf(H, 3):.2g}").verdict == "follows"
    assert medicine.check("statistic", H + 1).verdict == "wrong"
    medicine.check("rank_sums", medicine.question("rank_sums").answer)
    assert medicine.check("statistic", H).verdict == "wrong"


def test_a_decision_can_follow_from_a_wrong_pvalue(medicine):
    medicine.check("pvalue", 0.31)
    assert medicine.check("decision", "do not reject").verdict == "follows"


def test_rounding_too_early_is_explained(medicine):
    assert medicine.check("s_k", "4660").correct
    feedback = medicine.check("statistic", round(12 * 4660 / 650 - 78, 3))
    assert not feedback.correct
    assert "rounded answers" in feedback.message


def test_hints_come_one_at_a_time(medicine):
    assert [medicine.hint("ranks").to_text().count("Hint") for _ in range(3)] == [1, 2, 2]


def test_labels_and_answers_stay_text():
    problem = practice.problem("dunn", data=hostile(datasets.load("ocular")))
    nearly = np.array(problem.question("rank_sums").answer) + [1, 0, 0, 0]
    feedback = [problem.check("rank_sums", answer) for answer in (nearly, "<b>x</b> 1 2 3")]
    for shown in (problem, problem.reveal(), *feedback):
        assert "<b>x</b>" not in shown.to_html()


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"level": "hard"}, "awkward"),
        ({"seed": 1.5}, "whole number"),
        ({"seed": 1, "data": [[1, 2], [3, 4]]}, "not both"),
        ({"data": [range(300), range(300)]}, "at most 500"),
        ({"correct_ties": False}, "only with data"),
        ({"data": [[1, 2], [3, 4]], "method": "exact"}, "method="),
    ],
)
def test_refusals(options, words):
    with pytest.raises(DataError, match=words):
        practice.problem("kruskal_wallis", **options)


def test_a_problem_without_a_seed_can_be_had_again():
    problem = practice.problem(kruskal_wallis)
    assert practice.problem("kruskal_wallis", seed=problem.seed).data == problem.data


def test_the_stream_is_sha_256():
    """The first draw is the output of `printf 1:a/2 | sha256sum`."""
    assert (
        Stream("a", 2).between(0, 2**256 - 1)
        == 0x4391C46E33ABD80E898C1E56BC33136677AD1E391F08CA073F8BE728273EE4EA
    )


def test_a_wrong_rank_sum_is_not_taken_for_a_rounded_one():
    medicine = practice.problem("kruskal_wallis", data=datasets.load("medicine"))
    assert "3 of the 4 are right" in str(medicine.check("rank_sums", [104, 16, 117, 90]).message)


def test_keeping_five_digits_is_no_worse_than_keeping_four():
    def five(x):
        return float(f"{x:.5g}")

    for seed in range(40):
        problem = practice.problem("kruskal_wallis", seed=seed)
        n, S = problem.data.sizes, np.array(problem.question("rank_sums").answer)
        S_k, N = five(sum(map(five, S**2 / n))), n.sum()
        H = five(five(12 * S_k / (N * (N + 1))) - 3 * (N + 1))
        assert problem.check("statistic", H).correct, seed
