"""Shuffle the ranks among the groups, and build the null distribution of H."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from nptests import Samples, kruskal_wallis
from nptests.data import SamplesLike, Seed, generator
from nptests.display import Part, Table, counted, number, say
from nptests.display.figures import (
    BLUE,
    OBSERVED,
    ORANGE,
    RED,
    SKY,
    colour,
    marker,
)
from nptests.null import ChiSquare

from .common import controls
from .common.dots import DotRows, ranks_in_words, small_samples
from .common.panel import Panel
from .common.shapes import fill_bars

_SEEN_MOVING = 5
_FULL_HISTOGRAM = 100  # until then each shuffle adds a brick of one size


def shuffle(data: SamplesLike | None = None, *, rng: Seed = 1, large: bool = False) -> Panel:
    """Deal the values out again at random: once in full view, then hundreds of times.

    The data are the medicine data unless others are given. `rng` seeds the shuffles.
    """
    return Shuffle(small_samples(data), int(generator(rng).integers(2**62)), large)


class Shuffle(Panel):
    def __init__(self, samples: Samples, seed: int, large: bool) -> None:
        super().__init__("Shuffle", large=large)
        self.samples, self._seed, self.observed = samples, seed, kruskal_wallis(samples)
        self.forget()
        for label, times in (("once", 1), ("100 times", 100), ("1,000 times", 1000)):
            button = controls.button(f"Shuffle {label}")
            self.add(button, partial(self._shuffle, times), slow=times > 100)

        self.picture(
            "Above, the label on each rank in the latest shuffle, and the ranks of each group. "
            "Below, a histogram of H over all the shuffles, under the chi-square curve.",
            size=(5.6, 3.7),
            shares=(1.2, 1),
            direction="down",
        )
        ranks, ax = self.canvas.axes
        ranks.set(xlim=(0, len(samples.pooled) + 1), xlabel="rank")
        self._rows = DotRows(self.canvas, ranks, samples.names)
        self._labels = [
            self.canvas.line(ranks, marker=shape, ls="", color=colour(i), ms=8, mew=0.4)
            for i, shape in enumerate(_initials(samples.names))
        ]
        names = [label.get_text() for label in ranks.get_yticklabels()]
        ranks.set_yticks(range(-1, len(names)), ["labels", *names])
        ranks.set_ylim(top=-1.6)

        curve, H = ChiSquare(self.observed.df), self.observed.statistic
        right = max(curve.critical_value(0.002), 1.1 * H)
        # The observed H falls on an edge, so that the bars beyond it are the p-value.
        width = H / round(H / right * 28) if right / 28 < H else right / 28
        self._edges = np.arange(0, right + width, width)
        x = np.linspace(right / 200, right, 200)
        self._density = curve.density(x)
        ax.set(xlim=(0, right), ylim=(0, 1.4 * self._density[4:].max()), xlabel="H", yticks=[])
        self._bars = self.canvas.area(ax, color=SKY, label="shuffles")
        self._hits = self.canvas.area(ax, color=ORANGE, label="as large as ours")
        self._curve = self.canvas.line(ax, color=BLUE, label="χ² curve")
        self._curve.set_data(x, self._density)
        self.canvas.line(ax, **OBSERVED, label="observed").set_data([H, H], ax.get_ylim())
        self._latest_mark = self.canvas.line(
            ax, "D", color=RED, ms=6, clip_on=False, label="latest"
        )
        self.arrange_beside()

    def forget(self) -> None:
        self._rng = generator(self._seed)
        self.statistics: list[float] = []
        self.latest = self.observed

    def _shuffle(self, times: int) -> None:
        if times == 1 and len(self.statistics) < _SEEN_MOVING:
            for line in (*self._labels, *self._rows.dots, self._rows.means):
                self.canvas.glide(line)
        for _ in range(times):
            self.latest = kruskal_wallis(self.samples.shuffled(rng=self._rng))
            self.statistics.append(self.latest.statistic)

    def update(self) -> None:
        ranks = self.samples.split(self.latest.ranking.ranks)
        H, edges = np.array(self.statistics), self._edges
        hits = H[self.observed.statistic - 1e-9 <= H]
        for area, values in ((self._bars, H), (self._hits, hits)):
            counts = np.histogram(values + 1e-9, edges)[0]
            fill_bars(area, counts / (edges[1] * max(len(H), _FULL_HISTOGRAM)), edges)
        # The curve waits, or it would tell what the shuffles are going to do.
        self._curve.set_ydata(
            self._density if len(H) >= _FULL_HISTOGRAM else self._density * np.nan
        )
        self._latest_mark.set_data(np.minimum(H[-1:], edges[-2]), np.zeros(len(H[-1:])))
        self._rows.place(ranks)
        for labels, own in zip(self._labels, ranks, strict=True):
            labels.set_data(own, np.full(len(own), -1))

        rows = list(zip(self.samples, map(ranks_in_words, ranks), self.latest.S, strict=True))
        which = f"Shuffle {len(H):,}" if len(H) else "The real data"
        self.readout.show(
            say(f"**{which}: H = {number(self.latest.statistic)}**"),
            Table.of(["Group", "Ranks", say("$S_i$")], rows, text_columns=2),
            self._score(len(hits), len(H)),
        )

    def _score(self, hits: int, shuffles: int) -> Part:
        if not shuffles:
            return "Shuffle to give the same ranks to the groups again, at random."
        return say(
            "#1 of #2 reached the real $H$ = #3: a share of #4."
            + " The curve says #5." * (shuffles >= _FULL_HISTOGRAM),
            *(hits, counted(shuffles, "shuffle"), self.observed.statistic),
            *(hits / shuffles, self.observed.pvalue),
        )


def _initials(names: Sequence[str]) -> list[str]:
    """Markers in the shape of the groups' first letters, if those tell them apart."""
    letters = [name[:1] for name in names]
    if len(set(letters)) == len(names) and all(x.isascii() and x.isalnum() for x in letters):
        return [rf"$\mathrm{{{letter}}}$" for letter in letters]
    return [marker(i) for i in range(len(names))]
