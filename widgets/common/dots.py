"""Groups as rows of dots."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from matplotlib.axes import Axes

from nptests import DataError, Samples, datasets
from nptests.data import Floats, SamplesLike, as_samples
from nptests.data.plots import side_by_side
from nptests.data.samples import check_replicated
from nptests.display import datum, number
from nptests.display.figures import INK, colour, label_categories, marker

from .canvas import Canvas
from .handles import Handle, Point, grid, level
from .panel import Panel

_MOST_GROUPS, _MOST_VALUES = 8, 200
_UNDER = 0.42  # how far below its row a mean stands


def small_samples(data: SamplesLike | None) -> Samples:
    """`data`, or the medicine data, if few enough for every value to be seen."""
    samples = as_samples(datasets.load("medicine") if data is None else data)
    if len(samples) > _MOST_GROUPS or len(samples.pooled) > _MOST_VALUES:
        raise DataError(
            f"This panel shows every value, so it takes at most {_MOST_GROUPS} groups and "
            f"{_MOST_VALUES} values. Give it a part of the data."
        )
    check_replicated(samples.sizes)
    return samples


def ranks_in_words(ranks: Floats) -> str:
    shown = [number(rank) for rank in np.sort(ranks)]
    return ", ".join(shown if len(shown) <= 10 else [*shown[:5], "…", *shown[-3:]])


def _label_rows(ax: Axes, names: Sequence[str]) -> None:
    label_categories(ax, names, axis="y")
    ax.set_ylim(len(names) - 0.25, -0.5)


class DotRows:
    """A row of moving dots for each group, over a bar at the group's mean."""

    def __init__(self, canvas: Canvas, ax: Axes, names: Sequence[str]) -> None:
        self.dots = [
            canvas.line(ax, marker(i), color=colour(i), ms=6, clip_on=False)
            for i in range(len(names))
        ]
        self.means = canvas.line(ax, "|", color=INK, ms=8, mew=2.5, label="mean")
        _label_rows(ax, names)

    def place(self, groups: Sequence[Floats]) -> None:
        for i, (dots, values) in enumerate(zip(self.dots, groups, strict=True)):
            dots.set_data(values, i + side_by_side(values, width=0.6))
        self.means.set_data([x.mean() for x in groups], np.arange(len(groups)) + _UNDER)

    def positions(self, places: list[int]) -> Floats:
        """Where the dots are, as (x, y), for these places among the pooled values."""
        return np.concatenate([dots.get_xydata() for dots in self.dots])[places].T


class MovableRows:
    """Rows in which each dot is a handle, and each mean one that takes its whole group along."""

    def __init__(self, panel: Panel, ax: Axes, samples: Samples, step: float) -> None:
        self._samples, self._step, self._limits = samples, step, ax.get_xlim()
        self._group_of = np.repeat(np.arange(len(samples)), samples.sizes)
        self._heights = [0.0] * len(samples.pooled)
        self.forget()
        _label_rows(ax, samples.names)
        stops = [*grid(*self._limits, step), *samples.pooled.tolist()]
        bar = panel.canvas.grip(ax, "|", color=INK, ms=8, mew=2.5)
        self.dots: list[Handle] = []
        self._means: list[Handle] = []
        for i, (name, values) in enumerate(samples.items()):
            at, shift = level(i + _UNDER), partial(self._shift, i)
            self._means.append(
                panel.handle(bar, f"Mean of {name}", (), float(values.mean()), at, shift)
            )
            dot = panel.canvas.grip(ax, marker(i), color=colour(i), ms=6)
            for j, value in enumerate(values.tolist()):
                at, note = partial(self._at, len(self.dots)), partial(self._note, len(self.dots))
                self.dots.append(
                    panel.handle(dot, f"{name}, value {j + 1}", stops, value, at, note)
                )

    def forget(self) -> None:
        self.last_group: int | None = None
        self.last_dot: int | None = None

    @property
    def groups(self) -> list[Floats]:
        return self._samples.split(np.array([dot.value for dot in self.dots], float))

    def _at(self, place: int, value: float) -> Point:
        return value, self._heights[place]

    def _note(self, place: int) -> None:
        self.last_group, self.last_dot = int(self._group_of[place]), place

    def _shift(self, group: int) -> None:
        self.last_group, self.last_dot = group, None
        steps = round((self._means[group].value - self.groups[group].mean()) / self._step)
        decimals = 7 - int(np.log10(self._step))  # so that a value slid onto another ties with it
        for place in np.flatnonzero(self._group_of == group):
            dot = self.dots[place]
            dot.value = round(dot.value + steps * self._step, decimals)

    def place(self, ranks: Floats) -> None:
        groups, (low, high) = self.groups, self._limits
        self._heights = np.concatenate(
            [i + side_by_side(values, width=0.6) for i, values in enumerate(groups)]
        ).tolist()
        for dot, rank in zip(self.dots, ranks.tolist(), strict=True):
            dot.spoken = f"{datum(dot.value)}, rank {rank:g}"
        for mean, values in zip(self._means, groups, strict=True):
            room = (values.min() - low) // self._step, (high - values.max()) // self._step
            mean.value = float(values.mean())
            mean.stops = (mean.value + self._step * np.arange(-room[0], room[1] + 1)).tolist()
