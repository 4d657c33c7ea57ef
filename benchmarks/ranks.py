"""The rank tests beside SciPy and R's kSamples, and the reach of the exact method."""

import argparse
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
from scipy import stats

import nptests
from nptests.datasets import load
from nptests.null.engine import quiet

from .timing import (
    Work,
    best_time,
    best_times,
    duration,
    import_time,
    peak_megabytes,
    print_table,
    r_time,
    ratio,
    verdict,
)

RESAMPLES = 100_000
SCIPY_RESAMPLING = "SciPy, 100,000 resamples of medicine"
TEXTBOOK_CASES = {
    "kruskal_wallis": ["medicine", "ocular", "heartbeat", "lipoprotein", "braking"],
    "median_test": ["medicine", "ocular"],
    "jonckheere_terpstra": ["heartbeat", "braking", "lipoprotein"],
    "trend_rank": ["lipoprotein", "braking"],
    "friedman": ["pulse", "square"],
    "aligned_ranks": ["pulse"],
    "durbin": ["weight"],
    "page": ["dose"],
    "cochran_q": ["brand"],
}
GROUP_TESTS = ["kruskal_wallis", "median_test", "jonckheere_terpstra", "trend_rank"]
REACH = [  # test, groups or treatments, values in each
    ("kruskal_wallis", 3, 15),
    ("kruskal_wallis", 4, 7),
    ("jonckheere_terpstra", 4, 15),
    ("friedman", 4, 30),
    ("friedman", 5, 10),
    ("page", 6, 50),
    ("aligned_ranks", 4, 6),
]

Row = list[str]


def pvalue_of(test: str, data: Any, **options: Any) -> Work:
    function = getattr(nptests, test)
    return lambda: function(data, **options).pvalue


def simulated(test: str, k: int, n: int, levels: int | None = None) -> Any:
    """Random data for a test: `n` values for each of `k` groups or treatments."""
    rng = np.random.default_rng(1)
    levels = 2 if test == "cochran_q" else levels
    table = rng.integers(levels, size=(n, k)).astype(float) if levels else rng.normal(size=(n, k))
    if test == "durbin":
        table[np.arange(n), np.arange(n) % k] = np.nan
    return list(table.T.copy()) if test in GROUP_TESTS else table


def compared(work: str, ours: float, peer: str, theirs: float | None, target: float) -> Row:
    if theirs is None:
        return [work, duration(ours), peer, "not run", "", ratio(target), ""]
    gain = theirs / ours
    figures = [duration(theirs), ratio(gain), ratio(target), verdict(gain >= target)]
    return [work, duration(ours), peer, *figures]


def in_r(name: str) -> str:
    samples: Any = load(name)
    groups = (", ".join(map(str, samples[group].tolist())) for group in samples.names)
    return "list(" + ", ".join(f"c({group})" for group in groups) + ")"


def scipy_resampling_time() -> float:
    medicine: Any = load("medicine")
    return best_time(
        lambda: stats.permutation_test(
            [medicine[name] for name in medicine.names],
            lambda *groups, axis: stats.kruskal(*groups, axis=axis).statistic,
            vectorized=True,
            n_resamples=RESAMPLES,
            alternative="greater",
        )
    )


def exact_beside_r(quick: bool) -> Iterator[Row]:
    for test, peer in [("kruskal_wallis", "qn.test"), ("jonckheere_terpstra", "jt.test")]:
        # kSamples simulates, without saying so, unless Nsim covers every arrangement.
        call = f"{peer}({in_r('heartbeat')}, method = 'exact', Nsim = 2e8)"
        theirs = None if quick else r_time("kSamples", call)
        ours = best_time(pvalue_of(test, load("heartbeat"), method="exact"))
        yield compared(f"exact `{test}`, heartbeat", ours, f"kSamples `{peer}`", theirs, 2000)


def simulation(scipy_time: float) -> Iterator[Row]:
    options = {"method": "montecarlo", "n_resamples": RESAMPLES, "rng": 1}
    ours = best_time(pvalue_of("kruskal_wallis", load("medicine"), **options))
    call = f"qn.test({in_r('medicine')}, method = 'simulated', Nsim = {RESAMPLES})"
    work = "100,000 resamples of medicine"
    yield compared(work, ours, "SciPy `permutation_test`", scipy_time, 25)
    yield compared(work, ours, "kSamples `qn.test`", r_time("kSamples", call, rounds=20), 1.5)


def asymptotic() -> Iterator[Row]:
    peers: dict[str, Callable[..., Any]] = {
        "kruskal_wallis": stats.kruskal,
        "friedman": stats.friedmanchisquare,
    }
    for test, peer in peers.items():
        for n in (5, 200_000):
            data = simulated(test, 5, n)
            columns = data if test in GROUP_TESTS else list(data.T.copy())
            ours, theirs = best_times(pvalue_of(test, data), partial(peer, *columns))
            work = f"asymptotic `{test}`, {5 * n:,} values"
            yield compared(work, ours, f"SciPy `{peer.__name__}`", theirs, 1)


def beside_peers(scipy_time: float, quick: bool) -> Iterator[Row]:
    yield from exact_beside_r(quick)
    yield from simulation(scipy_time)
    yield from asymptotic()
    ours, theirs = import_time("nptests"), import_time("scipy.stats")
    yield compared("`import nptests`", ours, "`import scipy.stats`", theirs, 2)


def textbook_cases(scipy_time: float) -> Iterator[Row]:
    for test, names in TEXTBOOK_CASES.items():
        for name in names:
            work = pvalue_of(test, load(name), method="exact")
            time, peak = best_time(work), peak_megabytes(work)
            figures = [duration(time), ratio(scipy_time / time), f"{peak:.1f} MB"]
            yield [f"`{test}`, {name}", *figures, verdict(time < scipy_time and peak < 300)]


def growth() -> Iterator[Row]:
    for test in TEXTBOOK_CASES:
        works = (pvalue_of(test, simulated(test, 4, n)) for n in (25_000, 250_000))
        small, large = best_times(*works)
        figures = [duration(small), duration(large), ratio(large / small)]
        yield [f"`{test}`", *figures, verdict(large <= 15 * small)]


def reach() -> Iterator[Row]:
    for test, k, n in REACH:
        shape = f"{k} groups of {n}" if test in GROUP_TESTS else f"{n} × {k}"
        some = k * n if test in GROUP_TESTS else 2 * k
        for ties, levels in [("none", None), (f"{some} levels", some), ("5 levels", 5)]:
            work = pvalue_of(test, simulated(test, k, n, levels), method="exact")
            time, peak = best_time(work, rounds=1), peak_megabytes(work)
            figures = [duration(time), f"{peak:.1f} MB", verdict(time < 30 and peak < 500)]
            yield [f"`{test}`, {shape}", ties, *figures]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="skip R's slow exact tests")
    quick, scipy_time = parser.parse_args().quick, scipy_resampling_time()
    print("Each time is the best of its runs. Memory is the peak that the call allocates.\n")
    header = ["work", "nptests", "peer", "its time", "speed-up", "target", ""]
    print_table(header, beside_peers(scipy_time, quick))
    print(f"Target: faster than {SCIPY_RESAMPLING} ({duration(scipy_time)}), in under 300 MB.\n")
    print_table(["exact test", "time", "speed-up", "memory", ""], textbook_cases(scipy_time))
    print("Target: ten times the values take at most 15 times as long.\n")
    print_table(["asymptotic test", "100,000 values", "1,000,000 values", "growth", ""], growth())
    print("Target: within 30 s and 500 MB, on simulated data.\n")
    print_table(["exact test", "ties", "time", "memory", ""], reach())


if __name__ == "__main__":
    with quiet():
        main()
