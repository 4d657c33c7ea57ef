"""The topics on rank tests: their data never change, and they reach the printed figures."""

import numpy as np
import pytest

from nptests import datasets, practice
from tests.practice.pinning import fingerprint


def givens(problem):
    return ([(name, problem.data[name].tolist()) for name in problem.data.names],)


# Courses refer to problems by their seeds. If this fails, undo the change; never these values.
PINNED = {
    "kruskal_wallis": "24eebe261a5c",
    "median_test": "f5f5d623c6ba",
    "dunn": "a3ef44956df3",
    "conover": "e863a164e061",
    "jonckheere_terpstra": "873dedb2d154",
    "trend_rank": "7cb3c96a0183",
    "page": "df3a1ac571fc",
    "friedman": "77d9bb85918e",
    "durbin": "f8779ae4f403",
    "conover_blocks": "fa9e8f20aad0",
    "aligned_ranks": "fea2b055f014",
    "cochran_q": "1a80a9ca2239",
}


@pytest.mark.parametrize("topic", PINNED)
def test_pinned_seeds_give_pinned_problems(topic):
    assert fingerprint(topic, givens) == PINNED[topic]


def test_one_pinned_problem_in_full():
    data = practice.problem("kruskal_wallis", seed=1).data
    assert {name: values.tolist() for name, values in data.items()} == {
        "Cards": [53, 55, 51, 42, 57],
        "Notes": [44, 47, 40, 39, 36],
        "Quiz": [56, 68, 62, 59, 60],
    }


@pytest.mark.parametrize(
    ("topic", "name", "options", "key", "printed"),
    [
        ("kruskal_wallis", "ocular", {}, "pvalue", "0.008085"),
        ("median_test", "medicine", {"ties": "ignore"}, "df", "3"),
        ("dunn", "ocular", {"correct_ties": False}, "critical_difference", "10.77064"),
        ("conover", "ocular", {"adjust": "holm"}, "overall", "11.8041"),
        ("jonckheere_terpstra", "braking", {}, "pair_counts", "2.5, 3, 2, 12, 8, 5"),
        ("jonckheere_terpstra", "heartbeat", {"count_ties": False}, "pvalue", "0.000873"),
        ("trend_rank", "lipoprotein", {}, "statistic", "16,430"),
        ("trend_rank", "lipoprotein", {"correct_ties": False}, "pvalue", "0.0008175"),
        ("friedman", "pulse", {}, "statistic", "10.57"),
        ("conover_blocks", "pulse", {"adjust": "none"}, "rank_sums", "10 21 11"),
        ("aligned_ranks", "square", {}, "statistic", "13.426"),
        ("aligned_ranks", "square", {"subtract_tie_term": True}, "statistic", "13.454"),
        ("durbin", "weight", {}, "statistic", "37/5"),
        ("durbin", "weight", {"correct_ties": False}, "pvalue", "0.07392"),
        ("page", "dose", {}, "pvalue", "0.1584"),
        ("cochran_q", "brand", {}, "statistic", "8.2222"),
    ],
)
def test_printed_figures_are_marked_right(topic, name, options, key, printed):
    problem = practice.problem(topic, data=datasets.load(name), **options)
    assert problem.check(key, printed).verdict == "right"
    assert all(problem.check(each.key, each.answer).correct for each in problem.questions)


@pytest.mark.parametrize(
    ("topic", "name", "key", "printed", "slip"),
    [
        ("durbin", "weight", "statistic", "6.9375", "tie correction forgotten"),
        ("jonckheere_terpstra", "braking", "statistic", "32", "tied pairs left out"),
        ("page", "dose", "pvalue", "0.8416", "the wrong tail"),
    ],
)
def test_a_books_other_figure_is_explained(topic, name, key, printed, slip):
    assert slip in practice.problem(topic, data=datasets.load(name)).check(key, printed).slips


@pytest.mark.parametrize("topic", sorted(set(PINNED) - {"cochran_q"}))
@pytest.mark.parametrize("scale", [1, 1e-7, 1e9])
@pytest.mark.parametrize(
    "columns",
    [
        {"a": [1, 5, 2], "b": [3, 4, 7]},
        {"a": [1, 2, 3], "b": [2, 3, 1], "c": [3, 1, 2]},
        {"a": [0, 0, 1, 0], "b": [0, 1, 1, 2], "c": [2, 1, 1, 1]},
    ],
)
def test_odd_data_of_ones_own_can_be_marked(topic, scale, columns):
    data = {name: np.multiply(values, scale) for name, values in columns.items()}
    problem = practice.problem(topic, data=data)
    for question in problem.questions:
        assert problem.check(question.key, question.answer).verdict == "right"
        if not question.options:
            for wild in (0, -1, 1e300):  # later questions follow through from these
                problem.check(question.key, np.full(np.shape(question.answer), wild))
            assert not problem.check(question.key, np.add(question.answer, 1) * -3).correct
