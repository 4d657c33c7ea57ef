"""Unequal variances of the differences, and what they do to repeated-measures ANOVA."""

from functools import cache
from itertools import combinations

import numpy as np
from matplotlib.axes import Axes

from nptests.data import Floats, Seed, generator
from nptests.display import Table, say
from nptests.display.figures import BLUE, GREY, INK, ORANGE, REFERENCE
from nptests.methods.common.results import ALPHA
from nptests.simulations.sphericity import NullStudies, true_epsilon

from .common import controls
from .common.canvas import Canvas
from .common.handles import grid, upright
from .common.panel import Panel
from .common.shapes import fill_columns

_NAMES = "ABCD"
_PAIRS = list(combinations(range(len(_NAMES)), 2))
_RUNS, _MOST_SD = 20_000, 5
_CORRECTIONS = {
    "none": ("none", "None"),
    "greenhouse-geisser": ("GG", "Greenhouse-Geisser"),
    "huynh-feldt": ("HF", "Huynh-Feldt"),
}


def sphericity(*, rng: Seed = 1, large: bool = False) -> Panel:
    """Drag the SDs of four treatments with equal means; ε and the type I error rates follow.

    `rng` seeds the simulated studies.
    """
    return Sphericity(int(generator(rng).integers(2**32)), large)


class Sphericity(Panel):
    hint = "Drag a treatment's SD up or down."

    def __init__(self, seed: int, large: bool) -> None:
        super().__init__("Sphericity (simulated data)", large=large)
        self._studies = cache(lambda b: NullStudies(b, len(_NAMES), _RUNS, generator(seed + b)))
        self.subjects = self.add(controls.stops("Subjects", (6, 12, 30, 100), 12))

        self.picture(
            "Three bar charts: the SD of the noise under each of four treatments; the variance of "
            "the difference for each of the six pairs; and the type I error rate without and with "
            "a correction, beside a line at 5%.",
            size=(6.2, 3.3),
            shares=(4, 8, 4.4),
        )
        noise, pairs, errors = self.canvas.axes
        self._noise = _Bars(self.canvas, noise, list(_NAMES), GREY)
        noise.set(ylim=(0, _MOST_SD + 0.8), xlabel="treatment", ylabel="SD of the noise")
        self._pairs = _Bars(
            self.canvas, pairs, [f"{_NAMES[i]}−{_NAMES[j]}" for i, j in _PAIRS], BLUE
        )
        pairs.tick_params("x", labelsize="small")
        pairs.set(ylim=(0, 58), xlabel="pair", ylabel="variance of the difference")
        self._errors = _Bars(self.canvas, errors, [x for x, _ in _CORRECTIONS.values()], ORANGE)
        errors.set(ylim=(0, 16), xlabel="correction", ylabel="type I error rate (%)")
        errors.set_yticks(range(0, 16, 5))
        self.canvas.line(errors, **REFERENCE, label="α = 5%").set_data(
            [-0.5, 2.5], [100 * ALPHA] * 2
        )
        grip = self.canvas.grip(noise, "D", color=INK)
        self.sds = [
            self.handle(grip, f"SD of {name}", grid(0.5, _MOST_SD, 0.5), 1, upright(j))
            for j, name in enumerate(_NAMES)
        ]
        self.arrange_beside()

    def update(self) -> None:
        b, sds = self.subjects.value, np.array([handle.value for handle in self.sds], float)
        self.rates = self._studies(b).type_one_errors(sds, ALPHA)
        variances = np.array([sds[i] ** 2 + sds[j] ** 2 for i, j in _PAIRS])

        self._noise.place(sds)
        for handle in self.sds:
            handle.tag = f"{handle.value:g}"
        self._pairs.place(variances, ".3g")
        self._errors.place(100 * np.array([self.rates[name] for name in _CORRECTIONS]))

        if np.ptp(variances) == 0:
            verdict = "The six variances are equal: **sphericity holds**"
        else:
            verdict = "The six variances differ: **sphericity fails**"
        rows = [(label, f"{self.rates[name]:.1%}") for name, (_, label) in _CORRECTIONS.items()]
        caption = f"Of {_RUNS:,} studies with equal true means. The last digit is partly chance."
        self.readout.show(
            say(verdict + r", and the true $\varepsilon$ is #1.", f"{true_epsilon(sds):.2f}"),
            Table.of(["Correction", "Rejected"], rows, caption=caption),
        )


class _Bars:
    """Moving bars, which may have their heights written above them."""

    def __init__(self, canvas: Canvas, ax: Axes, names: list[str], colour: str) -> None:
        places = np.arange(len(names))
        ax.set(xlim=(-0.6, len(names) - 0.4), xticks=places, xticklabels=names)
        self._area = canvas.area(ax, color=colour)
        self._labels = [
            canvas.text(ax, x, ha="center", va="bottom", size="small") for x in places.tolist()
        ]

    def place(self, heights: Floats, written: str = "") -> None:
        fill_columns(self._area, heights, 0.7)
        if written:
            for label, height in zip(self._labels, heights, strict=True):
                label.set(y=height + 0.5, text=format(height, written))
