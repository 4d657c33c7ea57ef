"""The interaction plot."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...display.figures import colour, label_categories, literal, marker, new_axes
from .cells import Cells

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_LINES = 100
_MOST_NAMED = 10


def interaction_plot(cells: Cells, quantity: str, ax: Axes | None) -> Axes:
    first, second = cells.titles
    ax = ax or new_axes(
        f"The mean {quantity} of each cell against {second}, with a line for each level of "
        f"{first}. Parallel lines would mean no interaction."
    )
    means, names = cells.table(cells.split.means), cells.rows.names
    lines = [
        ax.plot(row, marker=marker(i), color=colour(i))[0]
        for i, row in enumerate(means[:_MOST_LINES])
    ]
    if len(names) <= _MOST_NAMED:
        ax.legend(
            lines,
            [literal(name) for name in names],
            title=literal(first),
            loc="center left",
            bbox_to_anchor=(1, 0.5),
            frameon=False,
        )
    else:
        title = f"A line for each of {len(lines)} levels of {first}, out of {len(names):,}"
        ax.set_title(literal(title), fontsize="small")
    label_categories(ax, cells.columns.names)
    ax.set(
        xlabel=literal(second),
        ylabel=literal(f"mean {quantity}"),
        xlim=(-0.3, cells.shape[1] - 0.7),
    )
    return ax
