"""Pull the group means towards their centre, and see who moves most."""

from functools import partial

import numpy as np

from nptests import DataError, Samples, mixed_model
from nptests.data import Floats, SamplesLike, Seed, as_samples, generator
from nptests.display import Part, number, say
from nptests.display.figures import (
    BLUE,
    GREY,
    INK,
    ORANGE,
    REFERENCE,
    SKY,
    label_categories,
    literal,
    shortened,
)
from nptests.methods.common.partition import partition
from nptests.simulations.shrinking import shrink, typical_error

from .common.estimated import Estimated
from .common.handles import Handle, Point, grid, round_step
from .common.panel import Panel
from .common.shapes import fill_under, strokes
from .common.simulating_panel import SimulatingPanel

_SIZES = np.array([1, 1, 1, 2, 2, 2, 3, 3, 5, 8, 12, 20])
_MEAN, _SD_BETWEEN, _SD_WITHIN = 50, 4, 8
_MOST_GROUPS = 24


def shrinkage(data: SamplesLike | None = None, *, rng: Seed = 1, large: bool = False) -> Panel:
    """Move the intraclass correlation, and watch each group's mean shrink towards the centre.

    Without `data` (as for `Samples`), groups are simulated with the seed `rng`. Their true means
    are then known, so you can see whether shrinking comes nearer to them.
    """
    samples = None if data is None else as_samples(data)
    if samples is not None and len(samples) > _MOST_GROUPS:
        raise DataError(
            f"This panel shows every group, so it takes at most {_MOST_GROUPS}. Give it a part of "
            "the data."
        )
    return Shrinkage(samples, rng, large)


class Shrinkage(SimulatingPanel):
    hint = "Drag the ICC, or a group's own mean."

    def __init__(self, given: Samples | None, rng: Seed, large: bool) -> None:
        super().__init__("Shrinkage", rng, large)
        self._given = given
        self.truth: Floats | None = None
        self._lifts: list[Handle] = []
        self._draw_sample()
        self._make_canvas()
        if given is None:
            self.add_redraw_button("New sample")
        self.arrange_beside("14em")

    def _make_canvas(self) -> None:
        canvas = self.picture(
            "Each group's own mean, joined to its shrunken mean, which lies nearer the centre. "
            "The smallest groups move most. A bar below shows the ICC.",
            size=(6.0, 3.7),
            shares=(10, 1),
            direction="down",
        )
        (ax, share), split = canvas.axes, self.split
        self._centre = canvas.line(ax, **REFERENCE, label="centre")
        self._moves = canvas.line(ax, color=GREY)
        self._shrunk = canvas.line(ax, "D", color=BLUE, ms=6, label="shrunken mean")
        if self._given is None:
            self._true = canvas.line(ax, "_", color=ORANGE, ms=18, mew=2.5, label="true mean")
            label_categories(ax, [str(n) for n in split.sizes])
            ax.set(xlabel="size of the group", ylabel="simulated value")
        else:
            names = zip(shortened(split.names, 14), split.sizes, strict=True)
            label_categories(ax, [f"{name} ({n})" for name, n in names])
            ax.set(xlabel="group (size)", ylabel=literal(self._given.quantity))
        ax.set_xlim(-0.5, split.k - 0.5)
        share.set(xlim=(0, 1), ylim=(0, 1), yticks=[], xlabel="ICC: the share between groups")
        self._share = canvas.area(share, color=SKY)
        grip, stops = canvas.grip(share, "D", color=INK), [*grid(0, 0.98, 0.02), 0.99]
        self._icc = Estimated(self, Handle(grip, "ICC", stops, 0.5, lambda icc: (icc, 0.5)))
        grip = canvas.grip(ax, "o", color=INK, mfc="none", ms=8, label="own mean")
        for i in range(split.k):
            name = f"Mean of {'group ' + str(i + 1) if self._given is None else split.names[i]}"
            self._lifts.append(self.handle(grip, name, (), 0, partial(self._mean_at, i), self._fit))
        self._keep_in_view()

    def _mean_at(self, group: int, lift: float) -> Point:
        return group, self._unlifted[group] + lift

    def forget(self) -> None:
        super().forget()
        self._draw_sample()

    def _draw_again(self) -> None:
        super()._draw_again()
        self._draw_sample()

    def _draw_sample(self) -> None:
        self._samples = self._simulate() if self._given is None else self._given
        for lift in self._lifts:
            lift.value = 0
        self._fit()
        self._unlifted = self.split.means
        if self._lifts:
            self._keep_in_view()

    def _simulate(self) -> Samples:
        rng = generator(self.seed)
        self.truth = rng.normal(_MEAN, _SD_BETWEEN, len(_SIZES))
        values = rng.normal(np.repeat(self.truth, _SIZES), _SD_WITHIN)
        return Samples(values, groups=np.repeat(range(len(_SIZES)), _SIZES))

    def _fit(self) -> None:
        samples = self._samples
        groups = np.repeat(range(len(samples)), samples.sizes)
        lifts = np.array([lift.value for lift in self._lifts] or [0] * len(samples))
        values = samples.pooled + lifts[groups]
        self.fit = mixed_model(values, groups=groups)
        self.split = partition(Samples(dict(zip(samples, samples.split(values), strict=True))))

    def update(self) -> None:
        means, n, icc = self.split.means, self.split.sizes, self._icc.value(self.fit.icc)
        # In units of the total variance, the two variances are ICC and 1 − ICC.
        centre, kept, self.shrunken = shrink(means, max(1 - icc, 1e-16) / n, icc)
        places = np.arange(len(n))
        self._centre.set_data([-0.5, len(n)], [centre] * 2)
        self._moves.set_data(np.repeat(places, 3), strokes(means, self.shrunken))
        fill_under(self._share, [0, icc], [1, 1])
        for lift, mean in zip(self._lifts, means, strict=True):
            lift.spoken = number(mean)
        self._shrunk.set_data(places, self.shrunken)
        if self.truth is not None:
            self._true.set_data(places, self.truth)

        shares = f"A group of {n.min()} keeps {kept.min():.0%} of its distance from the centre"
        if n.min() < n.max():
            shares += f"; a group of {n.max()} keeps {kept.max():.0%}"
        heading = say("**ICC** = #1, #2.", round(icc, 3), self._icc.source)
        self.readout.show(heading, shares + ".", *self._errors())

    def _keep_in_view(self) -> None:
        ax, means = self.canvas.axes[0], self.split.means
        if self.truth is None:
            room = 0.1 * (np.ptp(means) or self.fit.variance_within**0.5)
            limits = means.min() - room, means.max() + room
        else:
            shown = np.r_[means, self.truth, _MEAN - 10, _MEAN + 10]
            limits = 5 * np.floor(shown.min() / 5 - 0.2), 5 * np.ceil(shown.max() / 5 + 0.2)
        if limits != ax.get_ylim():
            ax.set_ylim(limits)
            self.canvas.rescale()
        step = round_step((limits[1] - limits[0]) / 60)
        for lift, mean in zip(self._lifts, means, strict=True):
            lift.stops = grid(limits[0] - mean, limits[1] - mean, step)

    def _errors(self) -> list[Part]:
        if self.truth is None:
            return []
        own, shrunken = (typical_error(x, self.truth) for x in (self.split.means, self.shrunken))
        return [
            f"Typical distance from the true means (root mean square): {own:.2f} for the groups' "
            f"own means, and {shrunken:.2f} for the shrunken ones."
        ]
