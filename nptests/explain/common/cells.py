"""The cells of a two-way table, as tables and as the interaction plot."""

from collections.abc import Callable
from dataclasses import replace

from ...data import Floats
from ...display import Cell, Table, number
from ...display.figures import Axes, colour, label_categories, literal, marker, new_axes
from ...methods.common.cells import Cells

_MOST_LINES = 100
_MOST_NAMED = 10


def cells_design(cells: Cells) -> str:
    (r, c), (first, second) = cells.shape, cells.titles
    return f"Design: {cells.split.N:,} values in {r} × {c} cells ({first} by {second})."


def cell_table(cells: Cells, entry: Callable[[int, int], Cell]) -> Table:
    """Rows by columns, with `entry(i, j)` in each cell that has values."""
    sizes, (r, c) = cells.sizes, cells.shape
    return Table.build(
        [cells.titles[0], *cells.columns.names],
        r,
        lambda i: [cells.rows.names[i], *(entry(i, j) if sizes[i, j] else "–" for j in range(c))],
    )


def cell_means_table(cells: Cells, *margins: Floats) -> Table:
    """The `margins`, if any, are the means of the rows and those of the columns."""
    means, sizes, equal = cells.table(cells.split.means), cells.sizes, cells.balanced
    caption = f"Cell means, with n = {sizes[0, 0]:,} in each." if equal else "Cell means (sizes)."

    def entry(i: int, j: int) -> Cell:
        if not sizes[i, j]:
            return "–"
        return means[i, j] if equal else f"{number(means[i, j])} ({sizes[i, j]:,})"

    if not margins:
        return replace(cell_table(cells, entry), caption=caption)
    rows, columns = margins
    return Table.build(
        [cells.titles[0], *cells.columns.names, "All"],
        len(rows),
        lambda i: [cells.rows.names[i], *(entry(i, j) for j in range(len(columns))), rows[i]],
        footer=[["All", *columns, cells.split.grand_mean]],
        caption=caption,
    )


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
