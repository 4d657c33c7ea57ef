"""A table of cells to tick, with a row for each block, a column for each treatment, and totals."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from numpy.typing import ArrayLike, NDArray

from nptests.display import Html, Table
from nptests.display.figures import GREY, SKY, literal, shortened

from .canvas import Canvas
from .handles import Switch
from .panel import Panel

_ROW, _LETTER = 0.28, 0.085  # inches


def tick_marks(canvas: Canvas, ax: Axes, size: float) -> list[Line2D]:
    """The looks of a `Switch`: an empty box, and a tinted one."""
    return [canvas.grip(ax, "s", ms=size, mfc=face, mec=GREY) for face in ("none", (SKY, 0.5))]


class Grid:
    """Makes the `panel`'s picture. Its cells are named like "Block 2, A", and start as `ticks`."""

    def __init__(
        self,
        panel: Panel,
        ticks: NDArray[np.bool_],
        blocks: Sequence[str],
        treatments: Sequence[str],
        total: str,
        longest_total: int = 6,
    ) -> None:
        self._blocks, self._header = blocks, ["Block", *treatments, total]
        self._totals: tuple[Sequence[Any], Sequence[Any]] = (), ()
        (b, k), names, labels = ticks.shape, shortened(treatments, 7), shortened(blocks, 10)
        column = max(0.3, _LETTER * max(map(len, names)) + 0.05)
        left, right = _LETTER * max(6, *map(len, labels)) + 0.1, _LETTER * longest_total
        canvas = panel.picture(
            f"A table of {b} blocks by {k} treatments, whose cells can be ticked.",
            size=(left + k * column + right, _ROW * (b + 2) + 0.1),
            direction="whole",
        )
        canvas.static_html = self.static_html  # type: ignore[method-assign]
        [ax] = canvas.axes
        ax.set(xlim=(-0.5 - left / column, k - 0.5 + right / column), ylim=(b + 0.5, -1.5))
        ax.set_axis_off()
        marks = tick_marks(canvas, ax, 16)
        self._cells = [
            [
                panel.add(Switch(marks, f"Block {block}, {name}", bool(ticks[i, j]), (j, i)))
                for j, name in enumerate(treatments)
            ]
            for i, block in enumerate(blocks)
        ]
        self._labels, self._names = [*map(literal, labels)], [*map(literal, names)]
        self._left = [canvas.text(ax, ha="right", va="center") for _ in range(b + 2)]
        self._right = [canvas.text(ax, ha="left", va="center") for _ in range(b + 1)]
        self._top, self._bottom = (
            [canvas.text(ax, ha="center", va="center") for _ in range(k)] for _ in range(2)
        )
        self.resize(b, k)

    @property
    def ticks(self) -> NDArray[np.bool_]:
        """The cells in sight."""
        b, k = self._shape
        return np.array([[cell.value for cell in row[:k]] for row in self._cells[:b]])

    def fill(self, ticks: ArrayLike) -> None:
        """Put `ticks` in the top left corner, and clear the rest."""
        wanted = set(map(tuple, np.argwhere(ticks).tolist()))
        for i, row in enumerate(self._cells):
            for j, cell in enumerate(row):
                cell.value = (i, j) in wanted

    def resize(self, b: int, k: int) -> None:
        """Keep the first b blocks and k treatments in sight. The others remember their ticks."""
        self._shape = b, k
        for i, row in enumerate(self._cells):
            for j, cell in enumerate(row):
                cell.visible = i < b and j < k

    def show_totals(self, rows: Sequence[Any], columns: Sequence[Any]) -> None:
        """Write the four margins."""
        self._totals = rows, columns
        (b, k), total = self._shape, self._header[-1]
        for texts, words, place in (
            (self._left, ["Block", *self._labels[:b], total], lambda i: (-0.6, i - 1)),
            (self._right, [total, *rows], lambda i: (k - 0.4, i - 1)),
            (self._top, self._names[:k], lambda j: (j, -1)),
            (self._bottom, columns, lambda j: (j, b)),
        ):
            for i, text in enumerate(texts):
                text.set_text(str(words[i]) if i < len(words) else "")
                text.set_position(place(i))

    def static_html(self) -> str:
        """A table, which reads better than a picture of one."""
        (_, k), (rows, columns) = self._shape, self._totals
        *names, total = self._header
        lines = [
            [block, *("✓" if tick else "·" for tick in ticks), row_total]
            for block, ticks, row_total in zip(self._blocks, self.ticks, rows, strict=False)
        ]
        table = Table.of([*names[: k + 1], total], lines, footer=[[total, *columns, ""]])
        return Html.quick().part(table)
