"""Set the two variances, and see how far their estimates wander from sample to sample."""

from functools import partial
from typing import Any

import numpy as np

from nptests import random_effects_anova
from nptests.data import Seed, generator
from nptests.display import Part, Table, say
from nptests.display.figures import (
    BLUE,
    INK,
    ORANGE,
    RED,
    SKY,
)
from nptests.methods.common.pooling import between_share

from .common import controls
from .common.handles import grid
from .common.panel import Panel
from .common.simulating_panel import SimulatingPanel

_MOST_GROUPS, _MOST_VALUES = 20, 12
_REACH = 11  # of the values that are in view
_VIEW = (5, 5)  # of the estimated SDs between and within


def two_variances(*, rng: Seed = 1, large: bool = False) -> Panel:
    """Simulate groups with a chosen spread between and within them, and estimate both again.

    `rng` seeds the samples.
    """
    return TwoVariances(rng, large)


class TwoVariances(SimulatingPanel):
    hint = "Drag either true SD."

    def __init__(self, rng: Seed, large: bool) -> None:
        super().__init__("Two variances", rng, large)
        self.estimates: list[tuple[float, float]] = []  # of earlier samples, at these settings
        slider, clear = partial(controls.slider, width="16em"), self.estimates.clear
        self._k = self.add(slider("Groups", 2, _MOST_GROUPS, 6), clear)
        self._n = self.add(slider("Group size", 2, _MOST_VALUES, 5), clear)
        self.add_redraw_button("New sample")
        self.add(controls.button("200 samples"), self._draw_many, slow=True)
        self._make_canvas()
        self.arrange_beside("14em")

    def _make_canvas(self) -> None:
        canvas = self.picture(
            "Left, simulated values in their groups, with each group's true mean. Right, the two "
            "standard deviations estimated from each sample, around the true ones.",
            size=(6.0, 3.1),
            shares=(1, 1),
        )
        left, right = canvas.axes
        left.set(xlim=(0, 1), ylim=(-_REACH, _REACH), xticks=[], xlabel="groups")
        left.set(ylabel="simulated value", yticks=range(-10, 11, 5))
        self._values = canvas.line(left, "o", color=BLUE, ms=4, mew=0, label="value")
        self._truths = canvas.line(left, "_", color=ORANGE, ms=11, mew=2.5, label="true mean")
        right.set(xlim=(-0.2, _VIEW[0]), ylim=(0, _VIEW[1]))
        right.set(xlabel="SD between", ylabel="SD within")
        self._cloud = canvas.line(right, "o", color=SKY, ms=3.5, mew=0, alpha=0.7, clip_on=False)
        self._cloud.set_label("earlier estimates")
        self._target = canvas.line(right, color=INK, lw=0.8, label="true SDs")
        self._latest = canvas.line(
            right, "o", color=RED, ms=6, clip_on=False, label="this estimate"
        )
        grip, clear, far = canvas.grip(right, "D", color=INK), self.estimates.clear, 4.4
        self._between = self.handle(
            grip, "SD between", grid(0, 3, 0.1), 1.5, lambda x: (x, far), clear
        )
        self._within = self.handle(
            grip, "SD within", grid(0.2, 3, 0.1), 2, lambda y: (far, y), clear
        )

    def forget(self) -> None:
        super().forget()
        self.estimates.clear()

    def _estimate(self) -> tuple[float, float]:
        # The sliders only stretch and trim the same chance, so that the picture moves smoothly.
        chance = generator(self.seed).standard_normal((_MOST_GROUPS, 1 + _MOST_VALUES))
        chance = chance[: self._k.value, : 1 + self._n.value]
        self.true_means = self._between.value * chance[:, 0]
        self.table = self.true_means[:, None] + self._within.value * chance[:, 1:]
        self.result = random_effects_anova(list(self.table))
        return self.result.variance_between**0.5, self.result.variance_within**0.5

    def _draw_again(self) -> None:
        self.estimates.append(self._estimate())
        super()._draw_again()

    def _draw_many(self) -> None:
        for _ in range(200):
            self._draw_again()

    def update(self) -> None:
        latest, (k, n) = self._estimate(), (self._k.value, self._n.value)
        truth, seen = (self._between.value, self._within.value), np.array([*self.estimates, latest])
        places = (np.arange(k) + 0.5) / k
        across = places[:, None] + np.linspace(-0.2, 0.2, n) / max(k, 6)
        self._values.set_data(across.ravel(), self.table.ravel().clip(-_REACH, _REACH))
        self._truths.set_data(places, self.true_means)
        self._cloud.set_data(np.minimum(seen[:-1], _VIEW).T)
        self._latest.set_data(np.minimum(seen[-1:], _VIEW).T)
        (x, top), (right, y) = self._between.at(truth[0]), self._within.at(truth[1])
        self._target.set_data([x, x, np.nan, -1, right], [0, top, np.nan, y, y])
        self._between.tag, self._within.tag = f"{x:g}", f"{y:g}"

        rows = [
            ("SD between", truth[0], latest[0]),
            ("SD within", truth[1], latest[1]),
            ("ICC", between_share(truth[0] ** 2, truth[1] ** 2), self.result.icc),
        ]
        shown = [[name, f"{true:.2f}", f"{found:.2f}"] for name, true, found in rows]
        self.readout.show(Table.of(["", "Truth", "Sample"], shown), self._wander(seen))

    def _wander(self, seen: Any) -> Part:
        if len(seen) == 1:
            return "Draw more samples to see which estimate varies more."
        between, within = (f"{sds.min():.2f} to {sds.max():.2f}" for sds in seen.T)
        return say(
            "In #1 samples the SD between ran from #2, and the SD within from #3. The SD between "
            "was set to 0 in #4 of them.",
            *(f"{len(seen):,}", between, within, int(np.sum(seen[:, 0] == 0))),
        )
