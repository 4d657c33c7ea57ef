"""The chance of a false alarm as tests are added."""

from functools import lru_cache, partial

import numpy as np

from nptests import DataError
from nptests.data import Seed, check_alpha, check_count
from nptests.display import Table, counted, number, say
from nptests.display.figures import (
    BLUE,
    GREY,
    INK,
    ORANGE,
    RED,
)
from nptests.simulations.false_alarms import by_formula, by_simulation

from .common import controls
from .common.panel import Panel
from .common.simulating_panel import SimulatingPanel

_LEVELS = (0.001, 0.01, 0.025, 0.05, 0.1, 0.2)
_MOST_TESTS = 100
_STUDIES = 2000


def many_tests(*, m: int = 10, alpha: float = 0.05, rng: Seed = 1, large: bool = False) -> Panel:
    """Add tests of true null hypotheses, and watch the chance that at least one is rejected.

    It is shown by formula and by simulation, with and without Bonferroni's adjustment. The panel
    starts at `m` tests, and `rng` seeds the simulation.
    """
    m = check_count("m", m)
    if m > _MOST_TESTS:
        raise DataError(f"This panel goes up to {_MOST_TESTS} tests, so m={m} is too many.")
    return ManyTests(m, check_alpha(alpha), rng, large)


class ManyTests(SimulatingPanel):
    hint = "Drag the number of tests, or α."

    def __init__(self, m: int, alpha: float, rng: Seed, large: bool) -> None:
        super().__init__("Many tests", rng, large)
        self.correlation = self.add(controls.slider("Correlation", 0.0, 1.0, 0.0, 0.05))
        self.add_redraw_button()

        self.picture(
            "The chance of at least one false alarm against the number of tests. Unadjusted it "
            "climbs towards 1, and with Bonferroni's adjustment it stays below α.",
            size=(4.9, 3.4),
        )
        [ax] = self.canvas.axes
        ax.set(xlim=(0, _MOST_TESTS + 1), ylim=(-0.02, 1.14), xlabel="number of tests, m")
        ax.set_ylabel("chance of a false alarm")
        self._now = self.canvas.line(ax, color=GREY, lw=0.8)
        self._curves = [
            self.canvas.line(ax, color=ORANGE, lw=2, label="unadjusted"),
            self.canvas.line(ax, color=BLUE, lw=2, label="Bonferroni"),
        ]
        self._dots = self.canvas.line(ax, "o", color=INK, ms=3, label="simulated")
        self._marks = self.canvas.line(ax, "o", color=INK, ms=10, mfc="none", label="at m")
        black, red = (self.canvas.grip(ax, "D", color=each) for each in (INK, RED))
        self.m = self.handle(black, "Tests", range(1, _MOST_TESTS + 1), m, lambda m: (m, 1.08))
        self.alpha = self.handle(red, "α", _LEVELS, alpha, lambda level: (_MOST_TESTS - 8, level))
        self._simulate = lru_cache(1)(partial(by_simulation, _MOST_TESTS, studies=_STUDIES))
        self.arrange_beside("17em")

    def update(self) -> None:
        m, alpha, correlation = self.m.value, self.alpha.value, self.correlation.value
        self.formula = by_formula(_MOST_TESTS, alpha)
        self.simulated = self._simulate(alpha, correlation=correlation, rng=self.seed)
        tests, simulated = np.arange(1, _MOST_TESTS + 1), np.array(self.simulated)
        for curve, chances in zip(self._curves, self.formula, strict=True):
            curve.set_data(tests, chances)
        self._dots.set_data(np.tile(tests[::3], 2), simulated[:, ::3].ravel())
        self._marks.set_data([m, m], simulated[:, m - 1])
        self._now.set_data([m, m], [0, 1.08])
        self.m.tag, self.m.side = f"m = {m}", "left" if m > 50 else "right"
        self.alpha.tag = f"α = {number(alpha)}"

        rows = [
            ["Level", number(alpha), f"{alpha / m:.2g}"],
            ["Formula", *(f"{chances[m - 1]:.3f}" for chances in self.formula)],
            ["Simulated", *(f"{chances[m - 1]:.3f}" for chances in simulated)],
        ]
        if correlation:
            moral = "These tests are correlated, so the formula overstates the chance."
        else:
            moral = "These tests are independent, as the formula needs."
        self.readout.show(
            say("The chance of a false alarm in #1, with every $H_0$ true:", counted(m, "test")),
            Table.of(["", "Unadjusted", "Bonferroni"], rows),
            say(r"The formula is $1 - (1 - \text{level})^m$. #1", moral if m > 1 else ""),
            f"Dots: {_STUDIES:,} simulated studies.",
        )
