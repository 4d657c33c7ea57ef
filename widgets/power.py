"""The competing tests on the same simulated data."""

import numpy as np

from nptests import simulate_power
from nptests.data import Floats
from nptests.display import listed
from nptests.display.figures import (
    BLUE,
    CUT_OFF,
    INK,
    ORANGE,
    SKY,
    label_categories,
)
from nptests.methods.common.results import ALPHA
from nptests.simulations.simulate_power import NOISE

from .common import controls
from .common.handles import Point, grid
from .common.panel import Panel
from .common.shapes import strokes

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
    hint = "Drag the effect, or the last group's SD."

    def __init__(self, large: bool) -> None:
        super().__init__("Level and power", large=large)
        for control in (
            controls.choice("Noise", list(NOISE)),
            controls.choice("Pattern", _PATTERNS),
            controls.choice("Design", _DESIGNS),
            controls.slider("n", 4, 40, 10, 2, width="15em"),
            controls.slider("Block SD", 0.0, 3.0, 1.0, 0.5, width="15em"),
        ):
            self.add(control)
        self.picture(
            "Left, the true centre and SD of four groups. Right, the share of data sets that each "
            "test rejects with no effect (the level) and with the effect (the power).",
            size=(5.8, 3.2),
            shares=(1, 1.3),
        )
        self._make_marks()
        self._tests: list[str] = []
        self.arrange_beside()

    def _make_marks(self) -> None:
        canvas, (groups, rates) = self.canvas, self.canvas.axes
        groups.set(xlim=(0.4, 5.1), ylim=(-4.2, 7), xticks=range(1, 5), xlabel="group")
        rates.set(xlim=(0, 1.02), xlabel="share rejected")
        rates.axvline(ALPHA, **CUT_OFF, lw=1, label=f"α = {ALPHA}")
        self._spreads = canvas.line(groups, color=SKY, lw=6, label="± SD")
        self._centres = canvas.line(groups, "_", color=INK, ms=12, mew=2, label="median")
        self._errors = canvas.line(rates, color=INK, lw=1, label="95% interval")
        self._levels = canvas.line(rates, "s", color=ORANGE, ms=4, label="level")
        self._powers = canvas.line(rates, "o", color=BLUE, ms=4, label="power")
        grip = canvas.grip(groups, "D", color=INK, ms=6)
        self.effect = self.handle(grip, "Effect", grid(0, 2, 0.1), 1, self._effect_at)
        self.last_sd = self.handle(grip, "Last SD", grid(1, 4, 0.5), 1, self._sd_at)
        self.effect.side = "bottom"

    def _effect_at(self, effect: float) -> Point:
        return 1 + self.controls["Pattern"].value.index(1), effect

    def _sd_at(self, sd: float) -> Point:
        return 4.4, self.effect.value * self.controls["Pattern"].value[-1] + sd

    def _draw(self, shifts: Floats, sds: Floats) -> None:
        places, study = np.arange(1, 5), self.study
        self._centres.set_data(places, shifts)
        self._spreads.set_data(places.repeat(3), strokes(shifts - sds, shifts + sds))
        self.effect.tag, self.last_sd.tag = f"effect {self.effect.value:g}", f"SD {sds[-1]:g}"
        if self._tests != (tests := list(study.level)):
            self._tests = tests
            label_categories(self.canvas.axes[1], tests, axis="y")
            self.canvas.axes[1].set_ylim(len(tests) - 0.5, -0.5)
            self.canvas.rescale()
        rows = np.arange(len(tests)) + np.array([[-0.12], [0.12]])
        rates = [*study.level.values(), *study.power.values()]
        shares = np.reshape([rate.share for rate in rates], rows.shape)
        self._levels.set_data(shares[0], rows[0])
        self._powers.set_data(shares[1], rows[1])
        self._errors.set_data(strokes(*np.transpose([x.interval for x in rates])), rows.repeat(3))

    def update(self) -> None:
        chosen = self.controls
        n, design = chosen["n"].value, chosen["Design"].value
        chosen["Block SD"].disabled = design != "blocks"
        sizes = [3 * n // 2, n, n, n // 2] if design == "last group smallest" else [n] * 4
        shifts = self.effect.value * np.array(chosen["Pattern"].value)
        sds = np.array([1, 1, 1, self.last_sd.value])
        self.study = simulate_power(
            shifts,
            n=sizes,
            distribution=chosen["Noise"].value,
            sds=sds,
            block_sd=chosen["Block SD"].value if design == "blocks" else None,
            rng=1,
        )
        self._draw(shifts, sds)
        layout = f"{n} blocks" if design == "blocks" else f"Groups of {listed(sizes)}"
        self.readout.show(f"{layout}.", *self.study.parts())
