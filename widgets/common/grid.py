"""A table of tick boxes, with a row for each block, a column for each treatment, and totals."""

from collections.abc import Sequence
from typing import Any

import ipywidgets as widgets
import numpy as np
from numpy.typing import ArrayLike, NDArray

from nptests.display import Html, Table

from . import controls
from .panel import Panel

# A box's label is out of sight, but still there for a screen reader, and fills its cell.
_STYLE = """<style>
.nptests-grid .widget-html-content { text-align: center; max-width: 9em; margin: auto;
  padding: 0 0.3em; overflow-wrap: anywhere; }
.nptests-panel .nptests-grid .widget-inline-hbox.jupyter-widgets { margin: 0 !important;
  height: auto; min-height: 1.5em; width: auto !important; max-width: none !important; }
.nptests-grid .widget-label-basic { position: relative; display: flex; flex: 1; max-width: none;
  align-self: stretch; align-items: center; justify-content: center; cursor: pointer;
  border: 1px solid #8886; }
.nptests-grid .widget-label-basic span { position: absolute; width: 1px; height: 1px;
  overflow: hidden; clip-path: inset(50%); }
.nptests-grid .widget-checkbox input[type="checkbox"] { margin: 0; width: 1em; height: 1em;
  font-size: inherit; accent-color: #0072b2; cursor: pointer; }
.nptests-grid label:has(:checked) { background: #56b4e955; }
.nptests-grid label:has(:focus-visible) { outline: 3px solid #e69f00; outline-offset: -3px; }
</style>"""
_HTML = Html.quick()


class Grid(widgets.GridBox):
    """Its cells are controls of `panel`, labelled like "Block 2, A". They start as `ticks`."""

    def __init__(
        self,
        panel: Panel,
        ticks: NDArray[np.bool_],
        blocks: Sequence[str],
        treatments: Sequence[str],
        total: str,
    ) -> None:
        super().__init__(layout={"grid_gap": "2px", "margin": "0.5em 2em 0.5em 0"})
        self._blocks, self._header = blocks, ["Block", *treatments, total]
        self._totals: tuple[Sequence[Any], Sequence[Any]] = (), ()
        self._cells = [
            [
                panel.add(controls.tick(f"Block {block}, {name}", bool(tick)))
                for name, tick in zip(treatments, row, strict=True)
            ]
            for block, row in zip(blocks, ticks, strict=True)
        ]
        self._row_totals = [widgets.HTML() for _ in blocks]
        self._column_totals = [widgets.HTML() for _ in treatments]
        self._lines = [
            [
                _caption("Block", _STYLE + _hiding(*ticks.shape)),
                *map(_caption, treatments),
                _caption(total),
            ],
            *(
                [_caption(block), *cells, row_total]
                for block, cells, row_total in zip(
                    blocks, self._cells, self._row_totals, strict=True
                )
            ),
            [_caption(total), *self._column_totals, widgets.HTML()],
        ]
        for i, line in enumerate(self._lines):
            for j, widget in enumerate(line):
                widget.add_class(f"row-{i}").add_class(f"column-{j}")
        self.resize(*ticks.shape)
        self.children = [widget for line in self._lines for widget in line]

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
        # One change of classes, as a message for each cell would lag behind a slider.
        rows, columns = range(b + 1, len(self._cells) + 1), range(k + 1, len(self._header) - 1)
        hidden = [*(f"no-row-{i}" for i in rows), *(f"no-column-{j}" for j in columns)]
        self._dom_classes = ["nptests-grid", *hidden]
        self.layout.grid_template_columns = f"auto repeat({k}, minmax(2.4em, auto)) auto"

    def show_totals(self, rows: Sequence[Any], columns: Sequence[Any]) -> None:
        """Write in the right and bottom margins."""
        for margin, totals in ((self._row_totals, rows), (self._column_totals, columns)):
            for widget, total in zip(margin, totals, strict=False):
                widget.value = _HTML.words(str(total))
        self._totals = rows, columns

    def static_html(self) -> str:
        (_, k), (rows, columns) = self._shape, self._totals
        *names, total = self._header
        lines = [
            [block, *("✓" if tick else "·" for tick in ticks), row_total]
            for block, ticks, row_total in zip(self._blocks, self.ticks, rows, strict=False)
        ]
        return _HTML.part(Table.of([*names[: k + 1], total], lines, footer=[[total, *columns, ""]]))


def _hiding(b: int, k: int) -> str:
    lines = [*(f"row-{i + 1}" for i in range(b)), *(f"column-{j + 1}" for j in range(k))]
    selectors = ", ".join(f".nptests-grid.no-{line} > .{line}" for line in lines)
    return f"<style>{selectors} {{ display: none; }}</style>"


def _caption(words: str, style: str = "") -> widgets.HTML:
    return widgets.HTML(style + _HTML.marked(_HTML.words(words)))
