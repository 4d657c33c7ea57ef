"""The words, tables and formulas of a panel."""

import ipywidgets as widgets

from nptests.display import Html, Part


class Readout(widgets.HTML):
    """Text that keeps up with a slider, as its math needs no typesetting."""

    _renderer = Html.quick()

    def __init__(self, width: str = "15em") -> None:
        super().__init__(layout={"flex": f"1 1 {width}", "min_width": "0"})

    def show(self, *parts: Part) -> None:
        self.value = self._renderer.render(parts)

    def static_html(self) -> str:
        return self.value


class MathReadout(Readout, widgets.HTMLMath):
    """Text with typeset formulas, for views that change at a click."""

    _renderer = Html()
    _view_name = widgets.HTMLMath._view_name  # noqa: SLF001
    _model_name = widgets.HTMLMath._model_name  # noqa: SLF001
