"""Groups as rows of dots."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from nptests import DataError, Samples, datasets
from nptests.data import Floats, SamplesLike, as_samples
from nptests.data.plots import side_by_side
from nptests.data.samples import check_replicated
from nptests.display import number
from nptests.display.figures import INK, colour, label_categories, marker

from .canvas import Canvas

_MOST_GROUPS, _MOST_VALUES = 8, 200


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


class DotRows:
    """A row of moving dots for each group, with a bar at the group's mean."""

    def __init__(self, canvas: Canvas, ax: Axes, names: Sequence[str]) -> None:
        self._dots = [
            canvas.line(ax, marker(i), color=colour(i), ms=6, clip_on=False)
            for i in range(len(names))
        ]
        self._means = canvas.line(ax, "|", color=INK, ms=14, mew=2)
        label_categories(ax, names, axis="y")
        ax.set_ylim(len(names) - 0.4, -0.6)
        self._ax = ax

    def place(self, groups: Sequence[Floats]) -> None:
        for i, (dots, values) in enumerate(zip(self._dots, groups, strict=True)):
            dots.set_data(
                np.clip(values, *self._ax.get_xlim()), i + 2 * side_by_side(values, width=0.35)
            )
        self._means.set_data([values.mean() for values in groups], range(len(groups)))

    def positions(self, places: Any) -> Floats:
        """Where the dots are, as (x, y), for these places among the pooled values."""
        return np.concatenate([dots.get_xydata() for dots in self._dots])[places].T
