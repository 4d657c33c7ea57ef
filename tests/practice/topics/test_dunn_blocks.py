import numpy as np
import pytest

from nptests import datasets, practice
from tests.practice.topics.marking import (
    check_can_be_marked,
    check_printed,
    check_slip_is_named,
    odd_columns,
)
from tests.practice.topics.pinning import fingerprint


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("dunn_blocks") == "7b83fcd9c6e9"


def test_only_the_awkward_level_has_incomplete_blocks():
    for level in practice.LEVELS:
        table = practice.problem("dunn_blocks", seed=1, level=level).data.table
        assert np.isnan(table).any() == (level == "awkward")


@pytest.mark.parametrize(
    ("name", "key", "worked"),
    [
        ("pulse", "statistics", "-2.940 -0.2673 2.673"),  # (-11, -1, 10)/√14
        ("pulse", "critical_difference", "1.280"),  # qnorm(1 - 0.05/6) * sqrt(2/7)
        ("weight", "statistics", "-1.118 -1.565 -2.683 -0.4472 -1.565 -1.118"),  # (S_i − S_j)/√5
    ],
)
def test_figures_worked_from_rank_sums_are_marked_right(name, key, worked):
    check_printed("dunn_blocks", name, key, worked)


def test_the_critical_value_that_tables_lack_is_given():
    weight = practice.problem("dunn_blocks", data=datasets.load("weight"))
    assert "0.00417 above z = 2.638" in weight.question("critical_difference").prompt


@pytest.mark.parametrize(
    ("key", "answer", "slip"),
    [
        ("rank_squares", "8", "tie correction forgotten"),
        ("rank_squares", "18.75", "k in place of h"),
        ("variance", "0.625", "b in place of r in the variance"),
        ("variance", "1.25", "h − 1 in place of k − 1"),
        ("critical_difference", "1.461", "α not divided"),
    ],
)
def test_slips_worked_on_paper_are_named(key, answer, slip):
    weight = practice.problem("dunn_blocks", data=datasets.load("weight"))
    check_slip_is_named(weight, key, answer, slip)


@pytest.mark.parametrize(
    "options", [{"control": "A"}, {"adjust": "holm"}, {"adjust": "none"}, {"correct_ties": False}]
)
@pytest.mark.parametrize("name", ["square", "weight"])
def test_the_options_of_the_method_can_be_marked(name, options):
    check_can_be_marked("dunn_blocks", datasets.load(name), **options)


@odd_columns
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(data):
    check_can_be_marked("dunn_blocks", data)
