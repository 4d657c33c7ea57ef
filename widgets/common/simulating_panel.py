"""A panel whose simulation can be drawn again."""

from nptests.data import Seed, generator

from . import controls
from .panel import Panel


class SimulatingPanel(Panel):
    """Sliders keep the `seed`, so that only what they change moves; a button takes the next."""

    def __init__(self, title: str, rng: Seed, large: bool) -> None:
        super().__init__(title, large=large)
        self._first_seed = int(generator(rng).integers(2**62))
        self.draws = 0

    @property
    def seed(self) -> int:
        return self._first_seed + self.draws

    def add_redraw_button(self, label: str = "Simulate again") -> None:
        self.add(controls.button(label), self._draw_again)

    def _draw_again(self) -> None:
        self.draws += 1

    def forget(self) -> None:
        self.draws = 0
