import numpy as np
import pandas as pd
import pingouin
import pytest
from pytest import approx
from scipy import stats

from nptests import DataError, datasets, repeated_measures_anova
from tests.cases import check_shows_itself
from tests.methods.block_tables import hostile_blocks

CORRECTIONS = ["greenhouse-geisser", "huynh-feldt", "none"]


def drifting(b, k):
    return np.random.default_rng(b * k).normal(size=(b, k)).cumsum(axis=1)


@pytest.mark.parametrize(
    ("name", "F", "epsilon", "W", "pvalues"),
    [
        ("pulse", 50.661963776, 0.90025203, 0.88919996, [4.2805257e-6, 1.4098009e-6, 1.4098009e-6]),
        ("square", 6.4171215367, 0.67141105, 0.31849062, [0.007381361, 0.001718035, 0.001718035]),
        ("dose", 0.7136134624, 0.56305014, 0.06404334, [0.545763089, 0.603536683, 0.616853096]),
    ],
)
def test_agrees_with_r(name, F, epsilon, W, pvalues):
    results = [repeated_measures_anova(datasets.load(name), correction=c) for c in CORRECTIONS]
    first = results[0]
    assert (first.statistic, first.epsilon, first.sphericity.statistic) == approx((F, epsilon, W))
    assert [result.pvalue for result in results] == approx(pvalues)
    assert [result.terms["treatments"].pvalue for result in results] == approx(pvalues)
    assert results[-1].epsilon == 1


@pytest.mark.parametrize(("b", "k"), [(5, 3), (12, 4), (30, 7), (4, 9)])
def test_agrees_with_pingouin_whatever_each_subjects_level(b, k):
    table = pd.DataFrame(drifting(b, k))
    result = repeated_measures_anova(table.to_numpy() + 1e4 * np.arange(b)[:, None])
    assert result.statistic == approx(pingouin.rm_anova(table, correction=False).F[0])
    assert result.epsilon == approx(pingouin.epsilon(table, correction="gg"))
    assert result.epsilons["huynh-feldt"] == approx(pingouin.epsilon(table, correction="hf"))


def test_the_sums_of_squares_add_up():
    table = drifting(6, 4)
    terms = repeated_measures_anova(table).terms
    assert terms["total"].ss == approx(table.size * table.var())
    assert terms["blocks"].ss == approx(table.size * table.mean(axis=1).var())


@pytest.mark.parametrize(("name", "in_r"), [("pulse", 0.745587435014), ("dose", 0.304582212743)])
def test_mauchlys_pvalue_is_near_rs_and_the_exact_one(name, in_r):
    result = repeated_measures_anova(datasets.load(name))
    (b, k), test = result.data.table.shape, result.sphericity
    assert test.pvalue == approx(in_r, rel=1e-3 if k > 3 else 1e-8)
    # Under sphericity, W is a product of independent beta variables.
    j = np.arange(1, k - 1)
    W = np.random.default_rng(1).beta((b - 1 - j) / 2, j / 2 + j / (k - 1), (100_000, k - 2))
    assert test.pvalue == approx(np.mean(W.prod(axis=1) <= test.statistic), abs=0.01)


@pytest.mark.parametrize("correction", CORRECTIONS)
@pytest.mark.parametrize("shift", [0, 1e5])
def test_two_treatments_give_the_paired_t_test_however_far_out(correction, shift):
    table = drifting(20, 2) + [0, shift]
    result, (t, p) = (
        repeated_measures_anova(table, correction=correction),
        stats.ttest_rel(*table.T),
    )
    assert tuple(result) == approx((t**2, p), rel=1e-7, abs=0)
    assert result.df == (1, 19) and "always holds" in result.to_text()


def test_two_blocks_have_the_least_epsilon_and_no_mauchly():
    result = repeated_measures_anova(drifting(2, 5), correction="huynh-feldt")
    assert result.epsilon == approx(1 / 4) and result.sphericity is None
    assert "cannot be made" in result.report()


def test_two_treatments_that_always_differ_alike_rule_out_sphericity():
    table = drifting(8, 3)
    test = repeated_measures_anova(np.column_stack([table, table[:, 0] + 1])).sphericity
    assert test.statistic == 0 < test.pvalue < 1e-200


def test_round_off_is_not_an_error_term():
    with pytest.raises(DataError, match="same amounts in every block"):
        repeated_measures_anova(np.add.outer([0.1, 70.7, 1.3], [0.2, 0.3, 1.9]))


@pytest.mark.parametrize("correction", CORRECTIONS)
@pytest.mark.slow
def test_shows_itself(correction):
    for data in (hostile_blocks("pulse"), drifting(2, 40)):
        check_shows_itself(repeated_measures_anova(data, correction=correction))
