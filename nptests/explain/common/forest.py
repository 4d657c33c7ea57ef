"""The forest plot."""

import numpy as np

from ...data import Floats
from ...display.figures import (
    BLUE,
    INK,
    RED,
    REFERENCE,
    SKY,
    Axes,
    legend,
    literal,
    new_axes,
    shortened,
)
from ...methods.common.pooling import Pool
from ...methods.common.studies import Studies

_MOST_STUDIES = 40
_LONGEST_LABEL = 28


def square_areas(shares: Floats) -> Floats:
    """Marker areas in proportion to the weights, though never too small to see."""
    return np.maximum(4, shares * min(600, 170 / shares.max()))


def diamond(pooled: Pool, row: float) -> Floats:
    low, high = pooled.interval
    middle = pooled.estimate
    return np.array([(low, row), (middle, row - 0.38), (high, row), (middle, row + 0.38)])


def no_effect_line(ax: Axes) -> None:
    low, high = ax.get_xlim()
    if low - 3 * (high - low) < 0 < high + 3 * (high - low):  # else 0 would squash the studies
        ax.axvline(0, **REFERENCE, zorder=0, label="no effect")


def forest_plot(
    studies: Studies, pooled: Pool | None, ax: Axes | None, *, predict: bool = False
) -> Axes:
    """A row for each study; below them the pooled effect, and the range for a new study."""
    k = min(len(studies), _MOST_STUDIES)
    ax = ax or new_axes(
        f"A forest plot: the {studies.quantity} of each study, with its 95% interval.",
        size=(6.8, 1.6 + 0.21 * k),
    )
    y, margins = studies.effects[:k], studies.margins[:k]
    rows = [*map(float, range(k))]
    names = [*map(literal, shortened(studies.labels[:k], _LONGEST_LABEL))]
    ax.hlines(rows, y - margins, y + margins, color=INK, lw=1)
    areas = 25 if pooled is None else square_areas(pooled.shares)[:k]
    ax.scatter(y, rows, s=areas, marker="s", color=BLUE, zorder=3)
    if pooled is not None:
        ax.fill(*diamond(pooled, k + 0.4).T, color=RED)
        ax.axvline(pooled.estimate, color=SKY, lw=1, zorder=0, label="pooled effect")
        shares = [f"{share:.1%}" for share in pooled.shares[:k]]
        weights = ax.secondary_yaxis("right")
        weights.set_yticks([-1, *rows], ["weight", *shares], fontsize="small")
        weights.tick_params(length=0)
        weights.spines["right"].set_visible(False)
        rows, names = [*rows, k + 0.4], [*names, "Pooled"]
        if predict:
            ax.plot(pooled.prediction_interval, [k + 1.4] * 2, "|-", color=RED, lw=2)
            rows, names = [*rows, k + 1.4], [*names, "A new study's true effect"]
    no_effect_line(ax)
    if ax.get_legend_handles_labels()[0]:
        legend(ax, "upper right", ncols=2)
    if k < len(studies):
        ax.set_title(f"The first {k} of {len(studies):,} studies", fontsize="small")
    ax.set_yticks(rows, names, fontsize="small")
    ax.tick_params(axis="y", length=0)
    ax.spines["left"].set_visible(False)
    ax.set(xlabel=f"{studies.quantity}, with 95% interval", ylim=(rows[-1] + 0.8, -2))
    return ax
