"""The competing tests on the same simulated data."""

import numpy as np

from nptests import simulate_power
from nptests.display import listed
from nptests.simulations.simulate_power import NOISE

from .common import controls
from .common.panel import Panel

_PATTERNS = {
    "steady rise": (0, 1 / 3, 2 / 3, 1),
    "last group up": (0, 0, 0, 1),
    "middle groups up": (0, 1, 1, 0),
}
_DESIGNS = ("equal groups", "last group smallest", "blocks")


def power(*, large: bool = False) -> Panel:
    """Compare the level and the power of the tests, on 2,000 simulated data sets of four groups."""
    return Power(large)


class Power(Panel):
    def __init__(self, large: bool) -> None:
        super().__init__("Level and power", large=large)
        for control in (
            controls.choice("Noise", list(NOISE)),
            controls.choice("Pattern", _PATTERNS),
            controls.choice("Design", _DESIGNS),
            controls.slider("Effect", 0.0, 2.0, 1.0, 0.1),
            controls.slider("n", 4, 40, 10, 2),
            controls.slider("Last SD", 1.0, 4.0, 1.0, 0.5),
            controls.slider("Block SD", 0.0, 3.0, 1.0, 0.5),
        ):
            self.add(control, slow=True)
            if control.has_trait("readout"):
                control.layout.width = "15em"
        self.picture(
            "For each test, the share of data sets rejected with no effect (the level) and with "
            "the effect (the power), with error bars.",
            size=(5.3, 2.9),
        )
        self.arrange_beside(self.canvas, slow=True)

    def update(self) -> None:
        chosen = self.controls
        n, design = chosen["n"].value, chosen["Design"].value
        chosen["Block SD"].disabled = design != "blocks"
        sizes = [3 * n // 2, n, n, n // 2] if design == "last group smallest" else [n] * 4
        self.study = simulate_power(
            chosen["Effect"].value * np.array(chosen["Pattern"].value),
            n=sizes,
            distribution=chosen["Noise"].value,
            sds=[1, 1, 1, chosen["Last SD"].value],
            block_sd=chosen["Block SD"].value if design == "blocks" else None,
            rng=1,
        )
        [ax] = self.canvas.axes
        ax.clear()
        self.study.plot(ax=ax)
        self.canvas.rescale()
        self.canvas.paint()
        layout = (
            f"{n} blocks" if design == "blocks" else f"Groups of {listed(list(map(str, sizes)))}"
        )
        self.readout.show(f"{layout}.", *self.study.parts())
