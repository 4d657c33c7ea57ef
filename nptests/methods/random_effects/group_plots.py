"""Pictures of groups that are drawn at random."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...data import Floats
from ...display.figures import BLUE, GREY, INK, ORANGE, label_categories, literal, new_axes
from ..linear import Partition

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_GROUPS = 60


def two_spreads_plot(split: Partition, between: float, quantity: str, ax: Axes | None) -> Axes:
    ax = ax or new_axes(
        f"Each group's mean {quantity} with a bar of one standard deviation, over a band of one "
        "standard deviation between the groups."
    )
    k, centre, sd = _first_groups(ax, split.names), split.grand_mean, np.sqrt(between)
    ax.axhspan(centre - sd, centre + sd, color=ORANGE, alpha=0.3, lw=0, label="± SD between groups")
    ax.axhline(centre, color=ORANGE)
    means, sds = split.means[:k], split.sds[:k]
    ax.errorbar(range(k), means, sds, fmt="o", color=BLUE, capsize=3, label="mean ± SD within")
    return _finished(ax, quantity)


def shrinkage_plot(
    names: Sequence[str], own: Floats, predicted: Floats, quantity: str, ax: Axes | None
) -> Axes:
    ax = ax or new_axes("Each group's mean residual, and its predicted effect, which is nearer 0.")
    k = _first_groups(ax, names)
    ax.axhline(0, color=GREY, lw=1)
    ax.vlines(range(k), own[:k], predicted[:k], color=GREY)
    ax.plot(own[:k], "o", color=INK, mfc="white", ms=8, label="the group's own mean residual")
    ax.plot(predicted[:k], "D", color=BLUE, ms=5, label="its predicted effect")
    return _finished(ax, f"{quantity}\nless the fixed effects")


def _first_groups(ax: Axes, names: Sequence[str]) -> int:
    k = min(len(names), _MOST_GROUPS)
    label_categories(ax, names[:k])
    which = "group" if k == len(names) else f"the first {k} of {len(names):,} groups"
    ax.set(xlabel=which, xlim=(-0.5, k - 0.5))
    return k


def _finished(ax: Axes, quantity: str) -> Axes:
    ax.set_ylabel(literal(quantity))
    ax.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2, frameon=False, fontsize="small")
    return ax
