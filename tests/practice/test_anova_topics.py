"""The topics on means: their data never change, and they reach the printed figures."""

import numpy as np
import pytest

from nptests import DataError, Summaries, datasets, practice
from tests.practice.pinning import fingerprint

ONE_FACTOR = ("one_way_anova", "pairwise_t", "tukey_hsd")


def numbers(data):
    if isinstance(data, Summaries):
        return [data.names, *(column.tolist() for column in (data.means, data.sds, data.sizes))]
    return [(name, column.tolist()) for name, column in data.items()]


def givens(problem):
    return (numbers(problem.data),)


def kidney(order=slice(None), **options):
    days, rows, columns = (
        datasets.load("kidney")[name][order] for name in ("days", "duration", "weight_gain")
    )
    return practice.problem("two_way_anova", data=days, rows=rows, columns=columns, **options)


# Courses refer to problems by their seeds. If this fails, undo the change; never these values.
PINNED = {
    "one_way_anova": "72a7e5077b89",
    "pairwise_t": "01525ae96d71",
    "tukey_hsd": "ec2d7db93778",
    "two_way_anova": "1bad39cc3990",
}


@pytest.mark.parametrize("topic", PINNED)
def test_pinned_seeds_give_pinned_problems(topic):
    assert fingerprint(topic, givens) == PINNED[topic]


@pytest.mark.parametrize("level", practice.LEVELS)
def test_means_are_whole_numbers(level):
    for seed in range(10):
        one = practice.problem("one_way_anova", seed=seed, level=level).solution
        two = practice.problem("two_way_anova", seed=seed, level=level).solution
        means = [*one.means, *two.cell_means.ravel(), *two.row_means, *two.column_means]
        assert means == pytest.approx(np.round(means))


@pytest.mark.parametrize("level", practice.LEVELS)
def test_no_two_way_sum_of_squares_is_zero(level):
    for seed in range(10):
        terms = practice.problem("two_way_anova", seed=seed, level=level).solution.terms
        assert min(terms[name].ss for name in ("rows", "columns", "interaction")) > 1


@pytest.mark.parametrize("topic", ["pairwise_t", "tukey_hsd"])
def test_separate_two_sample_tests_are_named_as_a_slip(topic):
    problem = practice.problem(topic, data=Summaries([42, 47, 51], [4, 6, 5], [8, 8, 8]))
    by_pair = [-5 / (52 / 8) ** 0.5, -9 / (41 / 8) ** 0.5, -4 / (61 / 8) ** 0.5]
    assert problem.check("statistics", by_pair).slips == (
        "only the pair's own two variances pooled",
    )


@pytest.mark.parametrize(
    ("topic", "name", "options", "key", "printed"),
    [
        ("one_way_anova", "pulmonary", {}, "ss_between", "184.38"),
        ("one_way_anova", "pulmonary", {}, "mean_squares", "36.875 0.636"),
        ("one_way_anova", "pulmonary", {}, "statistic", "58.0"),
        ("one_way_anova", "lead", {}, "pvalue", "0.01249"),
        ("pairwise_t", "lead", {"adjust": "none"}, "pvalues", "0.0087 0.0563 0.6191"),
        ("pairwise_t", "lead", {}, "adjusted", "0.026 0.169 1"),
        ("pairwise_t", "lead", {"adjust": "bh"}, "adjusted", "0.026 0.084 0.619"),
        ("tukey_hsd", "ocular", {}, "pvalue", "0.002091"),
    ],
)
def test_printed_figures_are_marked_right(topic, name, options, key, printed):
    problem = practice.problem(topic, data=datasets.load(name), **options)
    assert problem.check(key, printed).verdict == "right"
    assert all(problem.check(each.key, each.answer).correct for each in problem.questions)


@pytest.mark.parametrize("order", [slice(None), np.arange(60).reshape(6, 10).T.ravel()])
def test_the_kidney_table_is_marked_right_in_any_order_of_rows(order):
    problem = kidney(order)
    printed = {
        "ss_rows": "209.07",
        "ss_columns": "760.43",
        "ss_interaction": "109.03",
        "ss_within": "1564.80",
        "df": "1 2 2 54",
        "statistics": "7.2147 13.1210 1.8813",
        "pvalues": "0.009587 2.269e-05 0.162240",
    }
    assert {problem.check(key, answer).verdict for key, answer in printed.items()} == {"right"}


def test_slips_worked_on_paper_are_named():
    pulmonary = practice.problem("one_way_anova", data=datasets.load("pulmonary"))
    assert pulmonary.check("grand_mean", 18.95 / 6).slips == ("means averaged with no weights",)
    assert "sums of squares" in pulmonary.check("statistic", "0.2777").slips[0]
    by_sse = [209.07 / 1564.8, 380.22 / 1564.8, 54.517 / 1564.8]
    assert kidney().check("statistics", [f"{F:.3g}" for F in by_sse]).slips == (
        "divided by SSE, not by MSE",
    )
    lead = practice.problem("tukey_hsd", data=datasets.load("lead"))
    assert lead.check("q", 2.679).slips == ("t in place of q",)
    assert lead.check("pvalue", 0.0087).slips == ("no allowance for the other pairs",)


@pytest.mark.parametrize(
    ("order", "options", "words"),
    [
        (slice(1, None), {}, "equal size"),
        (slice(None), {"interaction": False}, "with interaction"),
        (np.tile(np.arange(60), 4), {}, "at most 30"),
    ],
)
def test_tables_that_are_not_worked_by_hand_are_refused(order, options, words):
    with pytest.raises(DataError, match=words):
        kidney(order, **options)


@pytest.mark.parametrize("topic", PINNED)
@pytest.mark.parametrize("scale", [1, 1e-7, 1e9])
@pytest.mark.parametrize("values", [[1, 5, 2, 3, 4, 7, 9, 9], [1, 3, 3, 1, 0, 4, 2, 2]])
def test_odd_data_of_ones_own_can_be_marked(topic, scale, values):
    labels = {"groups": list("aabbccdd")}
    if topic not in ONE_FACTOR:
        labels = {"rows": list("aaaabbbb"), "columns": [1, 1, 2, 2] * 2}
    problem = practice.problem(topic, data=np.multiply(values, scale), **labels)
    for question in problem.questions:
        assert problem.check(question.key, question.answer).verdict == "right"
        if not question.options:
            for wild in (0, -1, 1e300):  # later questions follow through from these
                problem.check(question.key, np.full(np.shape(question.answer), wild))
            assert not problem.check(question.key, np.add(question.answer, 1) * -3).correct
