import matplotlib.pyplot as plt
import numpy as np
import pytest
from pytest import approx
from scipy import stats

from nptests import DataError, kruskal_wallis, median_test
from nptests.null import ChiSquare, FisherF, Normal, StudentT


@pytest.mark.parametrize(
    ("curve", "peer"),
    [
        (ChiSquare(1), stats.chi2(1)),
        (ChiSquare(7), stats.chi2(7)),
        (Normal(3, 2), stats.norm(3, 2)),
        (StudentT(4.5), stats.t(4.5)),
        (FisherF(5, 1044), stats.f(5, 1044)),
    ],
)
def test_curves_agree_with_scipy(curve, peer):
    x = np.array([-1, 0.3, 2, 40])
    assert curve.density(x) == approx(peer.pdf(x), rel=1e-9, abs=0)
    assert curve.upper_tail(x) == approx(peer.sf(x), rel=1e-9, abs=0)
    assert curve.lower_tail(x) == approx(peer.cdf(x), rel=1e-9, abs=0)
    assert curve.critical_value(0.001) == approx(peer.isf(0.001))


def test_tails():
    assert Normal(tail="both").rejection_region() == approx((-1.959964, 1.959964))
    assert Normal(tail="both").pvalue(0) == 1
    assert Normal(tail="lower").critical_value() == approx(-1.644854)


def test_exact_critical_values_are_those_of_the_printed_tables():
    null = kruskal_wallis(list(np.arange(15).reshape(3, 5)), method="exact").null
    assert (null.critical_value(0.05), null.critical_value(0.01)) == approx((5.78, 8.0))
    heights, edges = null.histogram()
    assert heights @ np.diff(edges) == approx(1, abs=1e-3)


def test_a_level_that_cannot_be_reached_has_no_critical_value():
    result = kruskal_wallis([[1, 2], [3, 4], [5, 6]], method="exact")
    assert result.pvalue == approx(1 / 15)
    assert result.null.critical_values[0.05] is None
    assert "cannot reject" in result.steps["decision"].to_text()
    assert "none" in result.null.to_text()


def test_an_exact_pvalue_without_its_whole_distribution_still_shows_itself():
    rng = np.random.default_rng(1)
    result = median_test([rng.normal(size=n) for n in (97, 100, 103, 110, 121)], method="exact")
    assert not result.null.listed
    assert "too many possible values" in result.null.to_text()
    assert result.steps["decision"].value == "do not reject"
    plt.close(result.plot().figure)
    with pytest.raises(DataError, match="montecarlo"):
        result.null.critical_value()
