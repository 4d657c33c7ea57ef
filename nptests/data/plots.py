"""A first picture of each kind of data."""

from collections.abc import Sequence

import numpy as np

from ..display import listed
from ..display.figures import (
    BLUE,
    GREY,
    INK,
    Axes,
    colour,
    label_categories,
    literal,
    marker,
    new_axes,
)
from .errors import DataError
from .values import Floats

_MOST_POINTS = 3000
_MOST_LINES = 100


def _check_drawable(values: Floats) -> None:
    if np.nanmax(np.abs(values)) > 1e305:  # Matplotlib's axes would overflow
        raise DataError("These values are too large to draw. Divide them all by a constant.")


def side_by_side(values: Floats, *, width: float = 0.5) -> Floats:
    """Small sideways shifts that keep equal and near values from hiding each other."""
    order = np.argsort(values, kind="stable")
    span = np.ptp(values) or 1.0
    bands = np.floor((values[order] - values[order[0]]) / span * 25)
    _, starts, band, counts = np.unique(
        bands, return_index=True, return_inverse=True, return_counts=True
    )
    steps = np.arange(len(values)) - starts[band] - (counts[band] - 1) / 2
    shifts = np.empty(len(values))
    shifts[order] = steps * min(width / 6, width / counts.max())
    return shifts


def points_over_boxes(
    names: Sequence[str], groups: Sequence[Floats], quantity: str, ax: Axes | None
) -> Axes:
    _check_drawable(np.concatenate(groups))
    ax = ax or new_axes(f"Each {quantity} as a point over a box plot, for {listed(names)}.")
    line = {"color": GREY}
    ax.boxplot(
        list(groups),
        positions=range(len(groups)),
        widths=0.6,
        showfliers=False,
        boxprops=line,
        whiskerprops=line,
        capprops=line,
        medianprops={"color": INK, "linewidth": 2},
    )
    most = max(20, _MOST_POINTS // len(groups))
    for i, values in enumerate(groups):
        if len(values) > most:
            values = np.sort(values)[np.linspace(0, len(values) - 1, most).astype(int)]
            ax.set_title(f"Up to {most} points a group, evenly spaced in rank", fontsize="small")
        size = 6 if len(values) <= 40 else 2
        ax.plot(i + side_by_side(values), values, marker(i), color=colour(i), ms=size, alpha=0.9)
    label_categories(ax, names)
    ax.set_ylabel(literal(quantity))
    return ax


def line_for_each_block(
    names: Sequence[str], table: Floats, quantity: str, ax: Axes | None
) -> Axes:
    _check_drawable(table)
    ax = ax or new_axes(f"The {quantity} under {listed(names)}, with a line for each block.")
    for i, row in enumerate(table[:_MOST_LINES]):
        places = np.flatnonzero(~np.isnan(row))
        ax.plot(places, row[places], marker=marker(i), color=colour(i), lw=1.2, ms=5, alpha=0.85)
    if len(table) > _MOST_LINES:
        ax.set_title(f"The first {_MOST_LINES} of {len(table):,} blocks", fontsize="small")
    label_categories(ax, names)
    ax.set(ylabel=literal(quantity), xlim=(-0.4, len(names) - 0.6))
    return ax


def means_with_intervals(
    names: Sequence[str], means: Floats, margins: Floats, quantity: str, ax: Axes | None
) -> Axes:
    _check_drawable(np.append(means, margins))
    ax = ax or new_axes(f"The mean {quantity} with its 95% interval, for {listed(names)}.")
    ax.errorbar(range(len(names)), means, yerr=margins, fmt="o", color=BLUE, capsize=4)
    label_categories(ax, names)
    ax.set(ylabel=literal(f"mean {quantity}\nwith 95% interval"), xlim=(-0.5, len(names) - 0.5))
    return ax
