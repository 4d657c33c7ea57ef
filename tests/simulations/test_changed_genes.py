import subprocess
import sys

import numpy as np
import pytest
from scipy import stats

from nptests.simulations.changed_genes import density_ratio, tail_ratio


@pytest.mark.parametrize("df", [2, 18, 400])
@pytest.mark.parametrize("delta", [0.01, 1, 3.35, 12, 40])
def test_the_ratios_are_those_of_the_noncentral_f(df, delta):
    p = np.array([1e-30, 1e-8, 1e-3, 0.05, 0.5, 0.99])
    t_squared = stats.t.isf(p / 2, df) ** 2
    null, changed = stats.f(1, df), stats.ncf(1, df, delta**2)
    assert tail_ratio(p, df, delta) == pytest.approx(changed.sf(t_squared) / p, rel=1e-6)
    expected = changed.pdf(t_squared) / null.pdf(t_squared)
    # With 2 df and p = 1e-30, SciPy's t²/(df + t²) is 1 to double precision.
    assert density_ratio(p, df, delta)[1:] == pytest.approx(expected[1:], rel=1e-6)


def test_the_true_rates_do_not_load_scipy_stats():
    code = (
        "import sys, nptests; genes = nptests.simulate_genes(10, rng=1); "
        "genes.true_fdr(0.1), genes.true_local_fdr(0.1); sys.exit('scipy.stats' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
