"""How often a true null hypothesis is rejected. docs/methods.md has larger runs of these."""

from functools import partial

import numpy as np
import pytest
from pytest import approx

import nptests as nt

pytestmark = pytest.mark.slow

SETS = 1000
NOMINAL = approx(0.05, abs=0.021)  # three standard errors


def level(rejects, sizes, sds=1, means=0):
    rng, shapes = np.random.default_rng(1), np.broadcast_arrays(means, sds, sizes)
    drawn = (dict(enumerate(map(rng.normal, *shapes), 1)) for _ in range(SETS))
    return np.mean([rejects(groups) for groups in drawn])


def overall(method, **options):
    return lambda groups: method(groups, **options).reject


def among(count, method):
    """Whether any two of the first `count` groups are found to differ."""

    def rejects(groups):
        pairs = method(groups).pairs
        return pairs.reject[np.maximum(pairs.first, pairs.second) < count].any()

    return rejects


def test_unequal_spreads_mislead_the_ordinary_anova_only():
    design = [6, 12, 24], [4, 2, 1]
    assert level(overall(nt.one_way_anova), *design) > 0.2
    assert level(overall(nt.welch_anova), *design) == NOMINAL
    assert level(among(3, nt.games_howell), *design) == NOMINAL


def test_many_small_groups_mislead_welch():
    assert level(overall(nt.welch_anova), [6] * 20) > 0.075


def test_a_far_group_does_not_mislead_games_and_howell():
    assert 0.015 < level(among(3, nt.games_howell), [5] * 4, means=[0, 0, 0, 20]) < 0.05


@pytest.mark.parametrize("sizes", [[2, 20, 20, 20], [40, 3, 3, 3]])
def test_dunnetts_critical_value(sizes):
    # The statistics of true hypotheses do not depend on the other means, so one run covers all.
    rng, n, df = np.random.default_rng(1), np.array(sizes), sum(sizes) - 4
    means, msw = rng.normal(size=(10**5, 4)) / np.sqrt(n), rng.chisquare(df, (10**5, 1)) / df
    t = (means[:, 1:] - means[:, :1]) / np.sqrt(msw * (1 / n[1:] + 1 / n[0]))
    critical = nt.dunnett([range(size) for size in sizes], control=1).pairs.critical_statistic
    assert np.mean(np.abs(t).max(axis=1) >= critical) == approx(0.05, abs=0.0021)


def test_skewed_data_mislead_levene_about_the_mean_only():
    def skewed(center):
        return lambda groups: nt.levene([*map(np.exp, groups.values())], center=center).reject

    assert 0.02 < level(skewed("median"), [20] * 3) < 0.05
    assert level(skewed("mean"), [20] * 3) > 0.2


def test_drifting_subjects_need_the_correction():
    def drifting(correction):
        run = partial(nt.repeated_measures_anova, correction=correction)
        return lambda steps: run(np.cumsum([*steps.values()], axis=0).T).reject

    assert level(drifting("greenhouse-geisser"), [10] * 6) == NOMINAL
    assert level(drifting("none"), [10] * 6) > 0.075


@pytest.mark.parametrize("method", [nt.nemenyi, nt.dunn_blocks, nt.conover_blocks])
def test_a_far_treatment_misleads_conover_only(method):
    assert level(among(3, method), [10] * 3) == NOMINAL
    rate = level(among(2, method), [30] * 3, means=[0, 0, 20])
    assert rate > 0.07 if method is nt.conover_blocks else rate < 0.01


def test_far_groups_mislead_conover_but_not_dunn():
    design = {"sizes": [10] * 8, "means": [0, 0, 0, 0, 20, 40, 60, 80]}
    assert level(among(4, nt.dunn), **design) < 0.01
    assert level(among(4, nt.conover), **design) > 0.075


def test_a_flat_row_beside_a_steep_one():
    rows, columns = np.divmod(np.repeat(range(6), 5), 3)

    def rejects(cells):
        result = nt.simple_effects(np.ravel([*cells.values()]), rows=rows, columns=columns)
        return result.terms[0].pvalue <= 0.05

    assert level(rejects, [5] * 6, means=[0, 0, 0, 0, 5, 10]) == NOMINAL


def test_equal_proportions():
    n = [15, 40, 200]
    drawn = np.random.default_rng(1).binomial(n, 0.4, (SETS, 3))
    assert np.mean([nt.chi_square_proportions(x, totals=n).reject for x in drawn]) == NOMINAL
