"""Move the data, and watch what the ranks make of it."""

import math

import numpy as np

from nptests import Samples, kruskal_wallis
from nptests.data import Floats, SamplesLike
from nptests.display import Marked, Table, datum, number, p_equals, say
from nptests.display.figures import RED, literal

from .common import controls
from .common.dots import DotRows, ranks_in_words, small_samples
from .common.panel import Panel


def move_the_data(data: SamplesLike | None = None, *, large: bool = False) -> Panel:
    """Slide one value or a whole group; the ranks, rank sums, H and p follow.

    The data are the medicine data unless others are given.
    """
    return MoveTheData(small_samples(data), large)


class MoveTheData(Panel):
    def __init__(self, samples: Samples, large: bool) -> None:
        super().__init__("Move the data", large=large)
        self.samples = samples
        self._group_of = np.repeat(np.arange(len(samples)), samples.sizes)
        self._targets = self._list_targets()
        self._shifts: dict[int, float] = {}  # by target, so that earlier moves stay

        low, high = samples.pooled.min(), samples.pooled.max()
        step = _round_step((high - low) / 100)
        reach = step * math.ceil(1.3 * (high - low) / step)
        options = [(name, i) for i, (name, _) in enumerate(self._targets)]
        self.target = self.add(controls.choice("Move", options, self._first_target()), self._pick)
        self.shift = self.add(controls.slider("Shift by", -reach, reach, 0.0, step), self._slide)

        self.picture(
            "Each group's values as a row of dots, and below them the same rows on the scale of "
            "ranks. A bar marks each mean, and rings mark what is being moved.",
            size=(5.6, 3.7),
            rows=2,
        )
        values, ranks = self.canvas.axes
        values.set(xlim=(low - 0.4 * reach, high + 0.75 * reach))
        values.set_xlabel(f"{literal(samples.quantity)} (the bar is the mean)")
        ranks.set(xlim=(0, len(samples.pooled) + 1), xlabel="rank (the bar is the mean rank)")
        self._rows = [DotRows(self.canvas, ax, samples.names) for ax in self.canvas.axes]
        self._rings = [
            self.canvas.line(ax, "o", ms=13, mfc="none", mec=RED, mew=1.5, clip_on=False)
            for ax in self.canvas.axes
        ]
        self.arrange_beside(self.canvas)

    def _list_targets(self) -> list[tuple[str, np.ndarray]]:
        """What can be moved, each with its places among the pooled values."""
        x, targets = self.samples.pooled, []
        for i, name in enumerate(self.samples.names):
            places = np.flatnonzero(self._group_of == i)
            targets.append((f"all of {name}", places))
            rising = places[np.argsort(x[places], kind="stable")]
            targets += [(f"{name}: {datum(x[j])}", np.array([j])) for j in rising]
        return targets

    def _first_target(self) -> int:
        """The top value of the lowest group, which has the most to gain."""
        lowest = int(np.argmin([values.mean() for values in self.samples.values()]))
        return int(self.samples.sizes[: lowest + 1].sum()) + lowest

    def _pick(self) -> None:
        self.shift.value = self._shifts.get(self.target.value, 0.0)

    def _slide(self) -> None:
        self._shifts[self.target.value] = self.shift.value

    def forget(self) -> None:
        self._shifts.clear()

    def _moved(self) -> Floats:
        x = self.samples.pooled.copy()
        for target, shift in self._shifts.items():
            if shift:
                places = self._targets[target][1]
                # Rounded, so that a value slid onto another ties with it.
                x[places] = np.round(x[places] + shift, 7 - math.floor(math.log10(self.shift.step)))
        return x

    def update(self) -> None:
        samples, x = self.samples, self._moved()
        self.result = kruskal_wallis(dict(zip(samples.names, samples.split(x), strict=True)))
        ranks, S = self.result.ranking.ranks, self.result.S
        chosen = self._targets[self.target.value][1]
        for rows, rings, scale in zip(self._rows, self._rings, (x, ranks), strict=True):
            rows.place(samples.split(scale))
            rings.set_data(*rows.positions(chosen))
        self.canvas.paint()

        group = self._group_of[chosen[0]]
        table = Table.of(
            ["Group", "Ranks", say("$S_i$")],
            [
                [name, ranks_in_words(part), Marked(S[i]) if i == group else S[i]]
                for i, (name, part) in enumerate(zip(samples, samples.split(ranks), strict=True))
            ],
            text_columns=2,
        )
        if len(chosen) == 1:
            now = say("The value is now #1, with rank #2.", datum(x[chosen[0]]), ranks[chosen[0]])
        else:
            now = say("The group's mean is now #1.", x[chosen].mean())
        figures = f"**H = {number(self.result.statistic)}, {p_equals(self.result.pvalue)}**"
        self.readout.show(now, table, say(figures))


def _round_step(size: float) -> float:
    """The largest of 1, 2 or 5 times a power of ten that is at most `size`."""
    power = 10.0 ** math.floor(math.log10(size))
    return power * next(m for m in (5, 2, 1, 0.5) if m * power <= size)
