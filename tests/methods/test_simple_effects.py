import numpy as np
import pytest
from pytest import approx
from scipy import stats

from nptests import DataError, datasets, simple_effects, two_way_anova
from tests.cases import HOSTILE_LABELS, check_shows_itself


def unequal_cells(seed):
    rng = np.random.default_rng(seed)
    a, b = np.divmod(np.repeat(np.arange(12), rng.integers(1, 5, 12)), 4)
    return rng.normal(a * b / 3), a, b


def residual(y, labels):
    dummies = np.equal.outer(labels, np.unique(labels)).astype(float)
    return np.linalg.lstsq(dummies, y)[1][0], len(y) - dummies.shape[1]


def test_agrees_with_r():
    kidney = datasets.load("kidney")
    terms = simple_effects(kidney, values="days", rows="duration", columns="weight_gain").terms
    found = [x for term in terms.values() for x in (term.statistic, term.pvalue)]
    assert found == approx([12.4267638037, 3.63463740755e-05, 2.57553680982, 0.0854359120057])


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("slope", [0, 1e4])
def test_each_is_a_comparison_of_nested_models_however_far_out(seed, slope):
    y, a, b = unequal_cells(seed)
    y, (full, df) = y + slope * b, residual(y, 4 * a + b)
    by_rows = simple_effects(y, rows=a, columns=b)
    by_columns = simple_effects(y, rows=b, columns=a, within="columns")
    for level in range(3):
        F = (residual(y, 4 * a + b * (a != level))[0] - full) / 3 / (full / df)
        for term in (by_rows.terms[level], by_columns.terms[level]):
            assert (term.statistic, term.pvalue) == approx(
                (F, stats.f.sf(F, 3, df)), abs=0, rel=1e-7
            )


def test_they_share_out_the_main_effect_and_the_interaction_at_any_origin():
    y, a, b = unequal_cells(1)
    y = np.round(100 * y)
    terms, parts = (
        two_way_anova(y, rows=a, columns=b).terms,
        simple_effects(y + 1e13, rows=a, columns=b).terms,
    )
    assert sum(x.ss for x in parts.values()) == approx(
        terms["columns"].ss + terms["interaction"].ss
    )


def test_an_empty_cell_costs_a_df_and_a_lone_cell_has_no_test():
    result = simple_effects([1, 2, 4, 7, 3, 9, 5], rows=[*"aaaabbc"], columns=[*"xxyzxyz"])
    assert {level: term.df for level, term in result.terms.items()} == {"a": 2, "b": 1}
    assert "3 cells are empty" in result.report() and "c could not be tested" in result.report()
    check_shows_itself(result)


@pytest.mark.parametrize(
    ("rows", "columns", "words"),
    [("aabb", "xyxy", "repeated measurements"), ("aabb", "xxyy", "one cell only")],
)
def test_refusals(rows, columns, words):
    with pytest.raises(DataError, match=words):
        simple_effects([1, 2, 4, 8], rows=list(rows), columns=list(columns))


@pytest.mark.parametrize(
    ("within", "words"), [("rows", "by column in row 0"), ("columns", "by row in column 0")]
)
@pytest.mark.slow
def test_shows_itself_with_names_and_without(within, words):
    y, a, b = unequal_cells(2)
    assert words in simple_effects(y, rows=a, columns=b, within=within).report()
    rows, columns = (np.array(HOSTILE_LABELS)[codes] for codes in (a, b))
    names = HOSTILE_LABELS[:2]
    check_shows_itself(simple_effects(y, rows=rows, columns=columns, within=within, names=names))
