"""The exact, simulated and approximate p-values of one statistic, side by side."""

from typing import Any

import numpy as np

from nptests.data import Seed
from nptests.display import Marked, Table, number, say
from nptests.display.figures import (
    BLUE,
    CUT_OFF,
    INK,
    OBSERVED,
    ORANGE,
    SKY,
)
from nptests.null import ChiSquare
from nptests.simulations.three_ways import three_ways

from .common import controls
from .common.handles import grid
from .common.panel import Panel
from .common.shapes import fill_bars
from .common.simulating_panel import SimulatingPanel

_ALPHA = 0.05
_RIGHT, _LOWEST = 12.0, 0.0008
_EDGES = np.arange(0, _RIGHT + 0.5, 0.5)
_TIES = {"none": 0, **{f"{count} distinct values": count for count in (5, 3, 2)}}
_WAYS = ("Exact", "Simulated", "χ² curve")


def three_pvalues(*, rng: Seed = 1, large: bool = False) -> Panel:
    """Overlay the exact, simulated and χ² distributions of H, for three groups of 2 to 10 values.

    A table gives the three p-values, and the true size of each "5%" test. `rng` seeds the shuffles.
    """
    return ThreePvalues(rng, large)


class ThreePvalues(SimulatingPanel):
    hint = "Drag the observed H."

    def __init__(self, rng: Seed, large: bool) -> None:
        super().__init__("Three p-values", rng, large)
        sliders = (controls.slider(f"n{i}", 2, 10, 3, width="12em") for i in "₁₂₃")
        self.sizes = [self.add(slider, slow=True) for slider in sliders]
        self.ties = self.add(controls.choice("Ties", _TIES), slow=True)
        counts = {f"{count:,}": count for count in (99, 999, 9999, 99_999)}
        self.shuffles = self.add(controls.choice("Shuffles", counts, 999), slow=True)
        self.add_redraw_button()

        self.picture(
            "Left, the exact and the simulated distribution of H under the chi-square curve. "
            "Right, the p-value that each gives to every H, with the observed H marked.",
            size=(6.0, 3.2),
            shares=(1, 1),
        )
        self._draw_axes()
        self._setting: tuple[Any, ...] = ()
        self.arrange_beside("16em")

    def _draw_axes(self) -> None:
        canvas, curve, x = self.canvas, ChiSquare(2), np.linspace(0, _RIGHT, 100)
        bars, tails = canvas.axes
        bars.set(xlim=(0, _RIGHT), ylim=(0, 0.7), xlabel="H", ylabel="density")
        tails.set(xlim=(0, _RIGHT), yscale="log", ylim=(_LOWEST, 1.1), xlabel="H", ylabel="p-value")
        tails.set_yticks([0.001, 0.01, _ALPHA, 0.2, 1], ["0.001", "0.01", "0.05", "0.2", "1"])
        tails.minorticks_off()
        tails.axhline(_ALPHA, **CUT_OFF, lw=0.8, label=f"α = {_ALPHA}")
        self._bars = [
            canvas.area(bars, color=SKY),
            canvas.area(bars, fill=False, color=ORANGE, linewidth=1.2),
        ]
        self._tails = [
            canvas.line(tails, color=SKY, lw=4, label="exact"),
            canvas.line(tails, color=ORANGE, lw=1.2, label="simulated"),
        ]
        canvas.line(bars, color=BLUE).set_data(x, curve.density(x))
        canvas.line(tails, color=BLUE, label="χ² curve").set_data(x, curve.pvalue(x))
        self._marks = [canvas.line(ax, **OBSERVED, label="observed") for ax in canvas.axes]
        grip, stops = canvas.grip(tails, "D", color=INK), grid(0, _RIGHT, 0.1)
        self.observed = self.handle(grip, "Observed H", stops, 5.6, lambda H: (H, 0.7))

    def _recount(self) -> None:
        """Count and simulate, unless only the observed H has moved."""
        sizes = [slider.value for slider in self.sizes]
        setting = (sizes, self.ties.value, self.shuffles.value, self.seed)
        if setting == self._setting:
            return
        self.ways, self._setting = three_ways(*setting), setting
        self.true_sizes = self.ways.true_sizes(_ALPHA)
        x, top = np.linspace(0, _RIGHT, 600), 0.7
        shuffled = (self.ways.exact, self.ways.simulated)
        for null, bars, tail in zip(shuffled, self._bars, self._tails, strict=True):
            heights = np.histogram(null.values + 1e-9, _EDGES, weights=null.probabilities)[0]
            heights /= np.diff(_EDGES)
            fill_bars(bars, heights, _EDGES)
            tail.set_data(x, np.maximum(null.pvalue(x), _LOWEST / 2))
            if heights.max() > top:
                top = float(np.ceil(2.1 * heights.max()) / 2)
        if top != self.canvas.axes[0].get_ylim()[1]:
            self.canvas.axes[0].set_ylim(0, top)
            self.canvas.rescale()

    def update(self) -> None:
        self._recount()
        H = self.ways.nearest(self.observed.value)
        self.pvalues = [null.pvalue(H) for null in self.ways.nulls]
        for mark, ax in zip(self._marks, self.canvas.axes, strict=True):
            mark.set_data([H, H], ax.get_ylim())

        rows = [
            (way, p, Marked(f"{size:.1%}") if round(size, 3) > _ALPHA else f"{size:.1%}")
            for way, p, size in zip(_WAYS, self.pvalues, self.true_sizes, strict=True)
        ]
        self.readout.show(
            f"H can take {len(self.ways.exact.values):,} values. "
            f"The nearest to the diamond is {number(H)}.",
            Table.of(["", say("$p$"), "True size"], rows),
            say("The true size is how often the “5%” test rejects a true $H_0$."),
        )
