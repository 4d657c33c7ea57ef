"""A handle that follows an estimate until it is moved by hand."""

from . import controls
from .handles import Handle
from .panel import Panel


class Estimated:
    """Adds the `handle`, and a tick that hands it back to the data."""

    def __init__(self, panel: Panel, handle: Handle) -> None:
        self.handle = panel.add(handle, self._take_over)
        self._tick = panel.add(controls.tick(f"Estimate {handle.description}", True))

    @property
    def source(self) -> str:
        return "estimated by REML" if self._tick.value else "set by you"

    def _take_over(self) -> None:
        self._tick.value = False

    def value(self, estimate: float) -> float:
        if self._tick.value:
            self.handle.value = estimate
        return self.handle.value
