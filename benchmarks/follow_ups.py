"""Tests for unequal spreads, repeated measures and follow-ups, beside their peers."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
import pingouin as pg
import scikit_posthocs as sp
from scipy import stats

import nptests as nt
from benchmarks.timing import Work, best_times, duration, print_table, ratio, verdict

Race = tuple[str, Work, str, Work]


def on_groups(k: int, n: int) -> Iterator[Race]:
    table = np.random.default_rng(1).normal(size=(k, n))
    groups, long = list(table), pd.DataFrame({"y": table.ravel(), "g": np.repeat(range(k), n)})
    yield (
        "welch_anova",
        lambda: nt.welch_anova(groups),
        "SciPy",
        lambda: stats.f_oneway(*groups, equal_var=False),
    )
    yield "levene", lambda: nt.levene(groups), "SciPy", lambda: stats.levene(*groups)
    yield (
        "games_howell",
        lambda: nt.games_howell(long, values="y", groups="g"),
        "pingouin",
        lambda: pg.pairwise_gameshowell(long, dv="y", between="g"),
    )
    yield (
        "dunnett",
        lambda: nt.dunnett(groups, control=1),
        "SciPy, without intervals",
        lambda: stats.dunnett(*groups[1:], control=groups[0], rng=1),
    )


def on_blocks(k: int, b: int) -> Iterator[Race]:
    table = np.random.default_rng(1).normal(size=(b, k))
    yield (
        "repeated_measures_anova",
        lambda: nt.repeated_measures_anova(table),
        "pingouin",
        lambda: pg.rm_anova(pd.DataFrame(table), correction=True),
    )
    yield (
        "nemenyi",
        lambda: nt.nemenyi(table),
        "scikit-posthocs",
        lambda: sp.posthoc_nemenyi_friedman(table),
    )
    yield (
        "dunn_blocks",
        lambda: nt.dunn_blocks(table),
        "scikit-posthocs",
        lambda: sp.posthoc_siegel_friedman(table, p_adjust="bonferroni"),
    )


def on_cells(c: int, n: int) -> Iterator[Race]:
    """No peer has simple effects; a one-way ANOVA in each row does most of their work."""
    y = np.random.default_rng(1).normal(size=c * n)
    long = pd.DataFrame({"y": y, "a": np.arange(c * n) % 2, "b": np.repeat(range(c), n)})
    yield (
        "simple_effects",
        lambda: nt.simple_effects(data=long, values="y", rows="a", columns="b"),
        "pingouin, an ANOVA a row",
        lambda: [pg.anova(row, dv="y", between="b") for _, row in long.groupby("a")],
    )


def on_counts(k: int, n: int) -> Iterator[Race]:
    x, totals = np.random.default_rng(1).binomial(n, 0.4, k), np.full(k, n)
    yield (
        "chi_square_proportions",
        lambda: nt.chi_square_proportions(x, totals=totals),
        "SciPy",
        lambda: stats.chi2_contingency([x, totals - x]),
    )


def rows() -> Iterator[list[str]]:
    sizes: dict[Any, list[tuple[int, int]]] = {
        on_groups: [(4, 8), (10, 100_000)],
        on_blocks: [(4, 8), (5, 20_000)],
        on_cells: [(3, 20), (4, 250_000)],
        on_counts: [(4, 50), (100, 10_000), (10_000, 100)],
    }
    for races, shapes in sizes.items():
        for k, n in shapes:
            for name, ours, peer, theirs in races(k, n):
                mine, other = best_times(ours, theirs, seconds=0.5)
                figures = [duration(mine), peer, duration(other), ratio(other / mine)]
                yield [f"`{name}`", f"{k:,} × {n:,}", *figures, verdict(mine <= other)]


if __name__ == "__main__":
    print("Each time is the best of its runs. Target: at least as fast as the peer.\n")
    print_table(["method", "groups × size", "nptests", "peer", "its time", "speed-up", ""], rows())
