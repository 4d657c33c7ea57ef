"""Analysis of variance against SciPy and statsmodels. Run: python -m benchmarks.anova"""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from scipy import stats
from statsmodels.formula.api import ols
from statsmodels.stats.anova import anova_lm

from benchmarks.timing import Work, best_times, duration, peak_megabytes, print_table, ratio
from nptests import one_way_anova, tukey_hsd, two_way_anova
from nptests.methods.common import studentized_range

N = 1_000_000


def against(task: str, ours: Work, peer: str, theirs: Work) -> list[str]:
    mine, other = best_times(ours, theirs, rounds=2)
    memory = [f"{peak_megabytes(work):.0f} MB" for work in (ours, theirs)]
    return [task, duration(mine), peer, duration(other), ratio(other / mine), *memory]


def fresh_tukey(groups: list[np.ndarray]) -> list[float]:
    """Tukey's p-values, with no help from the tables of an earlier call."""
    studentized_range._log_multipliers.cache_clear()
    studentized_range._critical.cache_clear()
    return [pair.adjusted for pair in tukey_hsd(groups)]


def rows() -> Iterator[list[str]]:
    rng = np.random.default_rng(1)
    groups = list(rng.normal(size=(10, N // 10)))
    assert np.isclose(one_way_anova(groups).pvalue, stats.f_oneway(*groups).pvalue)
    yield against(
        "One-way, a million values",
        lambda: one_way_anova(groups),
        "SciPy",
        lambda: stats.f_oneway(*groups),
    )

    d = pd.DataFrame({"y": rng.normal(size=N), "a": rng.choice(3, N), "b": rng.choice(4, N)})
    yield against(
        "Two-way, a million values in 3 × 4 cells",
        lambda: two_way_anova(d.y, rows=d.a, columns=d.b),
        "statsmodels",
        lambda: anova_lm(ols("y ~ C(a) * C(b)", d).fit(), typ=2),
    )

    many = list(rng.normal(np.linspace(0, 5, 200)[:, None], size=(200, 10)))
    few = many[::20]
    yield against(
        "Tukey, 10 groups",
        lambda: fresh_tukey(few),
        "SciPy",
        lambda: stats.tukey_hsd(*few).pvalue,
    )

    # SciPy needs minutes for all 19,900 pairs, so it is timed on every 199th.
    q = [2**0.5 * abs(pair.statistic) for pair in tukey_hsd(many)][::199]
    mine, part = best_times(
        lambda: fresh_tukey(many), lambda: stats.studentized_range.sf(q, 200, 1800), rounds=2
    )
    memory = f"{peak_megabytes(lambda: fresh_tukey(many)):.0f} MB"
    peer, other = "SciPy, 100 pairs × 199", 199 * part
    yield [
        "Tukey, 200 groups",
        duration(mine),
        peer,
        duration(other),
        ratio(other / mine),
        memory,
        "",
    ]


if __name__ == "__main__":
    header = ["Task", "nptests", "Peer", "Peer's time", "Speed-up", "Memory", "Peer's memory"]
    print_table(header, rows())
