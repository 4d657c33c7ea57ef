"""The pictures of many tests, and of a trend in proportions."""

from typing import Literal

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from ...display import counted, number
from ...display.figures import BLUE, GREY, INK, ORANGE, RED, SKY, new_axes
from ..adjustments import ADJUSTMENTS
from .adjust_result import AdjustedPValues
from .genes import SimulatedGenes
from .qvalue_result import QValues
from .trend_result import ChiSquareTrendResult

_MOST_POINTS = 2000
_BINS = np.linspace(0, 1, 21)


def _legend(ax: Axes, place: Literal["best", "upper left", "upper right"] = "best") -> Axes:
    ax.legend(fontsize="small", framealpha=0.9, edgecolor="none", loc=place)
    return ax


def draw_sorted(result: AdjustedPValues, ax: Axes | None) -> Axes:
    ax = ax or new_axes(f"Sorted p-values against their limits. {result.report()}")
    p, limits, k = result._list.rising, result._limits, result.n_rejected
    count = min(len(p), max(30, 2 * k))  # the decision is made among the smallest
    rows = np.unique(np.linspace(0, count - 1, min(count, _MOST_POINTS)).round().astype(int))
    size = 6 if count <= 60 else 3
    yes, no = rows[rows < k], rows[rows >= k]
    ax.plot(yes + 1, p[yes], "o", ms=size, color=RED, clip_on=False, label=f"rejected ({k:,})")
    ax.plot(no + 1, p[no], "o", ms=size, color=GREY, mfc="none", label="not rejected")
    name = "α" if result.method == "none" else f"{ADJUSTMENTS[result.method]} limit"
    ax.plot(rows + 1, limits[rows], color=BLUE, marker="_" if count == 1 else "", label=name)
    if result.method != "bonferroni":
        ax.axhline(result.alpha / result.m, color=INK, ls=":", label="Bonferroni limit")
    top = max(
        limits[count - 1], min(p[count - 1], max(6 * limits[count - 1], p[min(k, count - 1)]))
    )
    shown = np.count_nonzero(p[:count] <= 1.1 * top)
    part = f" (the smallest {shown:,} of {result.m:,} are in view)" if shown < result.m else ""
    ax.set(xlabel=f"rank i{part}", ylabel="p-value", ylim=(-0.03 * top, 1.1 * top))
    ax.xaxis.set_major_locator(MaxNLocator(6, integer=True, min_n_ticks=1))
    return _legend(ax, "upper left")


def draw_mixture(result: QValues, ax: Axes | None) -> Axes:
    level = f"π₀ = {number(result.pi0)}"
    ax = ax or new_axes(f"A histogram of {counted(result.m, 'p-value')}, with a line at {level}.")
    p, density = result._list.rising, result._density
    bars = np.histogram(p, _BINS, density=True)[0]
    top = 1.3 * bars.max()
    ends = np.append(np.flatnonzero(np.diff(density)), len(p) - 1)
    heights = np.minimum(density[ends], 2 * top)
    ax.stairs(bars, _BINS, fill=True, color=SKY, alpha=0.7, label="p-values")
    ax.stairs(heights, [0, *p[ends]], baseline=None, color=BLUE, lw=1.5, label="decreasing density")
    ax.axhline(result.pi0, color=RED, ls="--", label=level)
    ax.axvline(result.lam, color=INK, ls=":", label=f"λ = {number(result.lam)}")
    ax.set(xlabel="p-value", ylabel="density", xlim=(0, 1), ylim=(0, top))
    return _legend(ax, "upper right")


def draw_genes(genes: SimulatedGenes, ax: Axes | None) -> Axes:
    ax = ax or new_axes(
        f"A histogram of the p-values of {counted(genes.m, 'simulated gene')}, with the changed "
        "genes stacked on the unchanged."
    )
    null = np.histogram(genes.pvalues[genes.is_null], _BINS)[0]
    both = np.histogram(genes.pvalues, _BINS)[0]
    ax.stairs(both, _BINS, baseline=null, fill=True, color=ORANGE, label="changed")
    ax.stairs(null, _BINS, fill=True, color=BLUE, label="unchanged")
    ax.set(xlabel="p-value", ylabel="simulated genes", xlim=(0, 1), ylim=(0, None))
    return _legend(ax, "upper right")


def draw_trend(result: ChiSquareTrendResult, ax: Axes | None) -> Axes:
    ax = ax or new_axes(f"Each group's proportion against its score: a {result.direction} line.")
    scores, totals = result.data["score"], result.data["total"]
    ends = [scores.argmin(), scores.argmax()]
    fitted = result._overall + result.slope * result._deviations[ends]
    ax.axhline(result._overall, color=GREY, ls="--", label="no trend")
    ax.plot(scores[ends], fitted, color=ORANGE, label=f"slope {number(result.slope)}")
    areas = np.maximum(160 * totals / totals.max(), 8)
    ax.scatter(scores, result.proportions, areas, color=BLUE, zorder=3)
    if np.all(scores % 1 == 0):
        ax.xaxis.set_major_locator(MaxNLocator(integer=True))
    ax.set(xlabel="score (a larger dot is a larger group)", ylabel="proportion of successes")
    return _legend(ax)
