"""What the topics on means share."""

import numpy as np
import pytest

from nptests import Summaries, practice


@pytest.mark.parametrize("level", practice.LEVELS)
def test_means_are_whole_numbers(level):
    for seed in range(10):
        one = practice.problem("one_way_anova", seed=seed, level=level).solution
        two = practice.problem("two_way_anova", seed=seed, level=level).solution
        means = [*one.means, *two.cell_means.ravel(), *two.row_means, *two.column_means]
        assert means == pytest.approx(np.round(means))


@pytest.mark.parametrize("topic", ["pairwise_t", "tukey_hsd"])
def test_separate_two_sample_tests_are_named_as_a_slip(topic):
    problem = practice.problem(topic, data=Summaries([42, 47, 51], [4, 6, 5], [8, 8, 8]))
    by_pair = [-5 / (52 / 8) ** 0.5, -9 / (41 / 8) ** 0.5, -4 / (61 / 8) ** 0.5]
    assert problem.check("statistics", by_pair).slips == (
        "only the pair's own two variances pooled",
    )
