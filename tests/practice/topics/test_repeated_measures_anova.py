import numpy as np
import pytest

from nptests import datasets, practice
from tests.practice.topics.marking import check_can_be_marked, check_slip_is_named, odd_columns
from tests.practice.topics.pinning import fingerprint

TOPIC = "repeated_measures_anova"


def on(name, **options):
    return practice.problem(TOPIC, data=datasets.load(name), **options)


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint(TOPIC) == "54974a07f8f3"


@pytest.mark.parametrize("level", practice.LEVELS)
def test_the_means_are_whole_and_the_table_is_small(level):
    for seed in range(10):
        y = practice.problem(TOPIC, seed=seed, level=level).data.table
        assert y.size <= 20
        assert not np.any(np.r_[y.mean(axis=0), y.mean(axis=1), y.mean()] % 1)


@pytest.mark.parametrize(
    ("level", "asked"),
    [
        ("plain", []),
        ("corrected", ["sphericity", "epsilon", "corrected_df"]),
        ("awkward", ["corrected_df"]),
    ],
)
def test_what_each_level_asks_between_f_and_its_pvalue(level, asked):
    keys = [question.key for question in practice.problem(TOPIC, seed=1, level=level).questions]
    assert keys[keys.index("statistic") + 1 : keys.index("pvalue")] == asked


def test_the_figures_from_r_are_marked_right():
    from_afex = {
        "ss_treatments": "4218",
        "ss_blocks": "1859.90",
        "ss_error": "499.52",
        "df": "2 12",
        "statistic": "50.662",
        "sphericity": "108.619 60.905 80.238",
        "epsilon": "0.90025",
        "corrected_df": "1.80 10.80",
        "pvalue": "4.281e-06",
    }
    problem = on("pulse")
    assert {problem.check(key, answer).verdict for key, answer in from_afex.items()} == {"right"}
    assert on("pulse", correction="none").check("pvalue", "1.41e-06").verdict == "right"


def test_the_short_formula_for_three_treatments_is_the_general_one():
    for seed in range(10):
        problem = practice.problem(TOPIC, seed=seed, level="corrected")
        assert problem._working.values["epsilon"] == pytest.approx(problem.solution.epsilon)


def test_epsilon_is_given_for_more_treatments():
    assert "0.6714" in on("square").question("corrected_df").prompt


@pytest.mark.parametrize(
    ("name", "key", "answer", "slip"),
    [
        ("pulse", "ss_treatments", "4217.8 * 3/7", "b and k swapped"),
        ("pulse", "ss_error", "2359", "the blocks left in the error"),
        ("pulse", "df", "2 18", "the error df of a one-way ANOVA"),
        ("pulse", "statistic", "2108.9/310", "divided by the blocks' mean square"),
        ("pulse", "statistic", "16.09", "the blocks ignored, as in a one-way ANOVA"),
        ("pulse", "sphericity", "93.1 52.2 68.8", "divided by b, not b − 1"),
        ("square", "corrected_df", "4 13.43", "only the error's df corrected"),
        ("square", "pvalue", "0.001718", "the df not corrected"),
    ],
)
def test_slips_worked_on_paper_are_named(name, key, answer, slip):
    check_slip_is_named(on(name), key, answer, slip)


@odd_columns
@pytest.mark.parametrize("correction", ["greenhouse-geisser", "huynh-feldt", "none"])
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(data, correction):
    check_can_be_marked(TOPIC, data, correction=correction)
