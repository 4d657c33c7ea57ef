"""Close a panel once every cell that made it or showed it has run again."""

from collections.abc import Iterator
from typing import Any

from IPython.core.getipython import get_ipython
from ipywidgets import Widget

_cells_of: dict[Widget, set[str]] = {}
_in_use: set[Widget] = set()  # made or shown by the cell that is running


def note_cell(panel: Widget) -> None:
    """The cell that is running has made or shown `panel`."""
    shell: Any = get_ipython()
    kernel = getattr(shell, "kernel", None)
    if not (cell := kernel and kernel.get_parent().get("metadata", {}).get("cellId")):
        return
    if _close_replaced not in shell.events.callbacks["post_run_cell"]:
        shell.events.register("post_run_cell", _close_replaced)
    _cells_of.setdefault(panel, set()).add(cell)
    _in_use.add(panel)


def _close_replaced(result: Any) -> None:
    for panel in _cells_of.keys() - _in_use:
        _cells_of[panel].discard(result.info.cell_id)
        if not _cells_of[panel]:
            del _cells_of[panel]
            panel.close()
    _in_use.clear()


def parts_of(thing: object) -> Iterator[Widget]:
    """Every widget that is held by `thing`, with their layouts and styles."""
    if isinstance(thing, Widget):
        yield thing
        thing = [getattr(thing, key) for key in thing.keys]
    for part in thing if isinstance(thing, list | tuple) else ():
        yield from parts_of(part)
