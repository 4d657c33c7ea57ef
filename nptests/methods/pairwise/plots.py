"""The picture of pairwise comparisons."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...display.figures import GREY, INK, RED, label_categories, new_axes
from .comparisons import Comparisons

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_PAIRS = 24


def differences(pairs: Comparisons, centre: str, ax: Axes | None) -> Axes:
    shown = np.sort(np.argsort(pairs.pvalues, kind="stable")[:_MOST_PAIRS])
    ax = ax or new_axes(
        f"The difference in {centre} for each pair of groups; "
        f"{pairs.reject.sum()} of {len(pairs)} are marked as differing.",
        size=(6.4, 1.5 + 0.28 * len(shown)),
    )
    critical, rows = pairs.critical_statistic, np.arange(len(shown))
    for reject, shape, colour, label in (
        (True, "D", RED, "differ"),
        (False, "o", GREY, "not shown to differ"),
    ):
        if (chosen := pairs.reject[shown] == reject).any():
            margins = None if critical is None else critical * pairs.errors[shown][chosen]
            x, y = pairs.differences[shown][chosen], rows[chosen]
            ax.errorbar(x, y, xerr=margins, fmt=shape, color=colour, capsize=3, label=label)
    ax.axvline(0, color=INK, lw=1)
    label_categories(ax, [pairs.label(i) for i in shown], axis="y")
    label = f"difference in {centre}" + ("" if critical is None else " ± critical difference")
    if len(shown) < len(pairs):
        label += f"\n(the {len(shown)} clearest of {len(pairs):,} pairs)"
    ax.set(xlabel=label, ylim=(len(shown) - 0.5, -0.5))
    ax.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2, frameon=False)
    return ax
