"""Many tests at once, against SciPy and statsmodels. Run with `python -m benchmarks.multiple`."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from scipy import stats
from statsmodels.stats.contingency_tables import Table
from statsmodels.stats.multitest import multipletests

from benchmarks.timing import Work, best_times, duration, peak_megabytes, print_table, ratio
from nptests import adjust_pvalues, chi_square_trend, qvalues, simulate_genes


def _peer_genes(m: int) -> object:
    return stats.ttest_ind(*np.random.default_rng(1).standard_normal((2, m, 10)), axis=1)


def cases() -> Iterator[tuple[str, Work, str, Work]]:
    for m in (50, 1_000_000):
        p = np.random.default_rng(1).random(m) ** 2
        scipy_bh = partial(stats.false_discovery_control, p)
        yield f"bh, {m:,} p-values", partial(adjust_pvalues, p), "SciPy", scipy_bh
        for method, peer in (("by", "fdr_by"), ("holm", "holm"), ("bonferroni", "bonferroni")):
            ours = partial(adjust_pvalues, p, method=method)
            theirs = partial(multipletests, p, method=peer)
            yield f"{method}, {m:,} p-values", ours, "statsmodels", theirs
        yield f"qvalues, {m:,} p-values", partial(qvalues, p), "SciPy, BH alone", scipy_bh
    cases, totals = np.array([29, 75, 51, 45]), np.array([415, 355, 138, 67])
    yield (
        "chi_square_trend, 4 groups",
        partial(chi_square_trend, cases, totals=totals),
        "statsmodels",
        lambda: Table(np.array([cases, totals - cases])).test_ordinal_association(),
    )
    genes = partial(simulate_genes, 20_000, rng=1)
    yield "simulate_genes, 20,000 genes", genes, "NumPy and SciPy", partial(_peer_genes, 20_000)


def rows() -> Iterator[list[str]]:
    for name, ours, peer, theirs in cases():
        our_time, their_time = best_times(ours, theirs, seconds=0.3)
        times = [duration(our_time), peer, duration(their_time), ratio(their_time / our_time)]
        yield [name, *times, f"{peak_megabytes(ours):.1f}", f"{peak_megabytes(theirs):.1f}"]


if __name__ == "__main__":
    print_table(["Case", "Ours", "Peer", "Theirs", "Speed-up", "Our MB", "Their MB"], rows())
