"""What the topics on two factors share: equal cells, their means, and the error within them."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ....data import DataError, as_numbers, factor
from ....display import datum
from ....explain.common.cells import cell_table
from ....methods.simple_effects import SimpleEffectsResult
from ....methods.two_way_anova import TwoWayResult
from ...stream import Stream
from ...topic import Draw, check_by_hand
from ...working import Ask, Item, Line, Shown, Slip, slips
from . import anova, drawing, testing

_SHAPES = {"plain": (2, 2, 3), "ties": (2, 3, 2), "awkward": (2, 3, 3)}  # rows, columns, cell size
_LARGEST_CELL = 30


class _Crossed(NamedTuple):
    setting: drawing.Setting  # its names are those of the columns
    rows: tuple[str, str]
    factors: tuple[str, str]


_SETTINGS = (
    _Crossed(
        drawing.Setting(
            "seedlings are grown in different soils, in sun or shade, and are measured in mm",
            ("Clay", "Loam", "Peat"),
            40,
        ),
        ("Sun", "Shade"),
        ("Light", "Soil"),
    ),
    _Crossed(
        drawing.Setting(
            "joints in two woods are made with different glues, and their breaking loads noted",
            ("Casein", "Epoxy", "Hide"),
            50,
        ),
        ("Oak", "Pine"),
        ("Wood", "Glue"),
    ),
    _Crossed(
        drawing.Setting(
            "batteries of several makes are run flat, cold or warm, and their hours are noted",
            ("Make A", "Make B", "Make C"),
            45,
        ),
        ("Cold", "Warm"),
        ("Room", "Make"),
    ),
)


def draw(stream: Stream, level: str) -> Draw | None:
    """Two factors, with whole effects that add to 0, so that every mean is whole."""
    crossed, (r, c, n) = stream.choice(_SETTINGS), _SHAPES[level]

    def effects(count: int, reach: int) -> list[int]:
        free = [stream.between(-reach, reach) for _ in range(count - 1)]
        return [*free, -sum(free)]

    alpha, beta, gamma = effects(r, 3), effects(c, 3), effects(c, 4)
    if not all(map(any, (alpha, beta, gamma))):
        return None  # a sum of squares of 0 would hide a wrong multiplier
    values, rows, columns = [], [], []
    for i, j in np.ndindex(r, c):
        mean = crossed.setting.centre + alpha[i] + beta[j] + (-1) ** i * gamma[j]
        values += anova.around(stream, mean, n)
        rows += [crossed.rows[i]] * n
        columns += [crossed.setting.names[j]] * n
    options = {"rows": rows, "columns": columns, "names": crossed.factors}
    return Draw(crossed.setting.text, values, options)


def cell_values(result: TwoWayResult | SimpleEffectsResult) -> np.ndarray:
    """The values, by row, column and place in the cell."""
    cells = result.cells
    if not cells.balanced:
        raise DataError(
            "Practice marks the calculation by hand, which needs cells of equal size. For other "
            "tables, compare your work with the method's .steps."
        )
    check_by_hand(cells.sizes.max(), _LARGEST_CELL, "values a cell")
    values, rows, columns = result.data.values()
    y = as_numbers(values, "the values")
    in_rows, in_columns = _members(rows, cells.rows.names), _members(columns, cells.columns.names)
    return np.array([[y[i & j & ~np.isnan(y)] for j in in_columns] for i in in_rows])


def _members(labels: Any, names: tuple[str, ...]) -> list[np.ndarray]:
    found = factor(labels, "level")
    return [found.codes == found.names.index(name) for name in names]


def cell_means(result: TwoWayResult | SimpleEffectsResult, y: np.ndarray) -> Iterator[Item]:
    """From the values `y`, which are shown, to the line `table` of their means."""
    rows, columns = result.cells.rows.names, result.cells.columns.names
    table = cell_table(result.cells, lambda i, j: ", ".join(map(datum, y[i, j])))
    yield Shown(table, testing.level_words(result.alpha))
    yield Ask(
        "cell_means",
        lambda: y.mean(axis=2).ravel(),
        "List the cell means, row by row.",
        ["A cell holds the values that share both a row and a column."],
        answer=result.cells.split.means,
        labels=[f"{row} with {column}" for row in rows for column in columns],
    )
    yield Slip(
        "totals in place of means",
        "Divide each total by the size of the cell.",
        cell_means=lambda: y.sum(axis=2).ravel(),
    )
    yield Line("table", lambda cell_means: cell_means.reshape(y.shape[:2]))


def error_squares(y: np.ndarray) -> Iterator[Item]:
    """From the line `table` to `ss_within`."""
    yield Ask(
        "ss_within",
        lambda table: np.sum((y - table[..., None]) ** 2),
        "Find the sum of squares for error, SSE.",
        ["Take from each value the mean of its own cell.", "Square these, and add up."],
        called="SSE",
    )
    yield from slips(
        "ss_within",
        "Square each value's distance from the mean of its own cell, and add up.",
        {
            "measured from the grand mean": lambda: np.sum((y - y.mean()) ** 2),
            "the cells' variances added": lambda ss_within: ss_within / (y.shape[2] - 1),
        },
    )
    yield from anova.unsquared(y - y.mean(axis=2, keepdims=True))
