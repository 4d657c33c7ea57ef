"""A slider that follows an estimate until it is moved by hand."""

import ipywidgets as widgets

from . import controls
from .panel import Panel


class Estimated:
    """Adds the `slider`, and a tick that hands it back to the data."""

    def __init__(self, panel: Panel, slider: widgets.SelectionSlider) -> None:
        self._slider = panel.add(slider, self._take_over)
        self._tick = panel.add(controls.tick("Estimate it", True))

    @property
    def source(self) -> str:
        return "estimated by REML" if self._tick.value else "set by you"

    def _take_over(self) -> None:
        self._tick.value = False

    def value(self, estimate: float) -> float:
        """The estimate, with the slider moved to the nearest stop; or else the slider's value."""
        if not self._tick.value:
            return self._slider.value
        stops = [value for _, value in self._slider.options]
        self._slider.value = min(stops, key=lambda stop: abs(stop - estimate))
        return estimate
