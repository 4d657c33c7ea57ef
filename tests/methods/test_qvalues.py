import numpy as np
import pytest
from hypothesis import given, settings, strategies as st

from nptests import DataError, datasets, qvalues, simulate_genes
from tests.cases import HOSTILE_LABELS, check_shows_itself

FEW = [0.001, 0.004, 0.012, 0.03, 0.08, 0.15, 0.27, 0.41, 0.58, 0.72]


def test_few_pvalues_none_near_one():
    result = qvalues(FEW)
    assert result.pi0 == pytest.approx(0.4)
    assert result.qvalues == pytest.approx(
        [0.004, 0.008, 0.016, 0.03, 0.064, 0.1, 0.1542857143, 0.205, 0.2577777778, 0.288]
    )
    assert result.rejected == ("1", "2", "3", "4")
    assert "as few as 10 p-values" in result.notes[0]


def test_no_pvalue_above_lambda_falls_back_on_one():
    result = qvalues([0.01, 0.02, 0.3, 0.4])
    assert result.pi0 == 1
    assert result.qvalues == pytest.approx([0.04, 0.04, 0.4, 0.4])
    assert "taken as 1" in result.notes[0]


def test_a_pvalue_equal_to_lambda_is_not_above_it():
    assert qvalues([0.01, 0.02, 0.2, 0.2, 0.9], lam=0.2).pi0 == pytest.approx(1 / (5 * 0.8))


def test_a_pile_near_one_is_capped_and_noted():
    result = qvalues(np.linspace(0.4, 1, 500))
    assert result.pi0 == 1
    assert "one-sided" in result.notes[0]


def test_answers_come_in_the_order_given_with_gaps_kept():
    plain, turned = qvalues(FEW), qvalues([None, *FEW[::-1]])
    for name in ("qvalues", "local_fdr"):
        expected = [np.nan, *getattr(plain, name)[::-1]]
        assert getattr(turned, name) == pytest.approx(expected, nan_ok=True)


def slope_of_concave_majorant(p, x):
    """Grenander's density at x > 0, by the min-max formula on the empirical distribution."""
    knots = np.unique([0, *p])
    F = {knot: np.mean(p <= knot) for knot in knots}
    return min(max((F[b] - F[a]) / (b - a) for b in knots[knots >= x]) for a in knots[knots < x])


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(st.integers(0, 40), min_size=1, max_size=15))
def test_local_fdr_comes_from_the_concave_majorant(fortieths):
    p = np.array(fortieths) / 40
    result = qvalues(p)
    expected = [min(1, result.pi0 / slope_of_concave_majorant(p, x)) if x else 0 for x in p]
    assert result.local_fdr == pytest.approx(expected)
    assert np.all(result.local_fdr >= result.qvalues - 1e-12)


def test_estimates_come_near_the_truth_on_many_genes():
    genes = simulate_genes(50_000, pi0=0.8, effect=1.5, rng=5)
    result = qvalues(genes.pvalues, alpha=0.1)
    assert result.notes == ()
    assert result.pi0 == pytest.approx(0.8, abs=0.015)
    assert genes.outcomes(result).false_discovery_proportion == pytest.approx(0.1, abs=0.01)
    assert np.abs(result.local_fdr - genes.true_local_fdr(genes.pvalues)).mean() < 0.02


@pytest.mark.parametrize("lam", [1, -0.1, np.nan, "0.5", [0.1, 0.2]])
def test_refuses_a_bad_lambda(lam):
    with pytest.raises(DataError, match="lam"):
        qvalues(FEW, lam=lam)


@pytest.mark.parametrize(
    "p",
    [
        FEW,
        datasets.load("snp"),
        [0],
        [1],
        [0.3] * 5,
        [0, 0, 5e-324, 1e-300, None, 1, 1],
        dict(zip(HOSTILE_LABELS, [0.001, 0.002, None, 0.7], strict=True)),
        np.random.default_rng(1).random(200_000) ** 2,
    ],
)
@pytest.mark.slow
def test_shows_itself(p):
    check_shows_itself(qvalues(p))
