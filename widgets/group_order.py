"""Rearrange the groups or tilt the trend, and see which tests notice."""

from functools import partial

import numpy as np
from matplotlib.axes import Axes

from nptests import DataError, Samples, datasets, jonckheere_terpstra, kruskal_wallis, trend_rank
from nptests.data import SamplesLike, Seed
from nptests.data.plots import side_by_side
from nptests.display import Cell, Table, number, say
from nptests.display.figures import CUT_OFF, INK, ORANGE, SKY, colour, literal, marker, shortened
from nptests.methods.jonckheere_terpstra_counts import pair_count_table
from nptests.simulations.hindsight import best_order, false_alarms

from .common import controls
from .common.dots import small_samples
from .common.handles import Point, grid, round_step
from .common.panel import Panel
from .common.shapes import fill_bars

_MOST_GROUPS = 5
_MOST_TILT = 1.25
_SHUFFLES = 4000


def group_order(data: SamplesLike | None = None, *, rng: Seed = 1, large: bool = False) -> Panel:
    """Drag the groups into order, or tilt the trend: trend tests follow the order, and H does not.

    Shuffles, seeded by `rng`, show the false alarms that come of choosing the order after seeing
    the data. The data are the lipoprotein data unless others are given, in up to five groups.
    """
    samples = small_samples(datasets.load("lipoprotein") if data is None else data)
    if len(samples) > _MOST_GROUPS:
        raise DataError(
            f"This panel tries every order of the groups, so it takes at most {_MOST_GROUPS}. "
            "Give it a part of the data."
        )
    return GroupOrder(samples, rng, large)


class GroupOrder(Panel):
    hint = "Drag a group's name sideways, or its median up and down."

    def __init__(self, samples: Samples, rng: Seed, large: bool) -> None:
        super().__init__("Order", large=large)
        self.samples, self.order = samples, tuple(range(len(samples)))
        self.alarms = false_alarms(samples, _SHUFFLES, rng)
        self.add(controls.button("Best order"), self._take_best_order)
        self.tilt = self.add(
            controls.slider("Tilt", -_MOST_TILT, _MOST_TILT, 0.0, 0.05, width="15em")
        )
        self.chosen = self.add(controls.choice("Chosen after looking", list(self.alarms)))

        self.picture(
            "Left, the groups in the chosen order, with a line through their medians. Right, J "
            "over many shuffles, with the false alarms beyond the critical value.",
            size=(5.2, 3.3),
            shares=(1.3, 1),
        )
        self._draw_groups(self.canvas.axes[0])
        self._draw_shuffles(self.canvas.axes[1])
        self.arrange_beside("17em")

    def _draw_groups(self, ax: Axes) -> None:
        k = len(self.samples)
        reach = np.concatenate([self._tilted(end).pooled for end in (-_MOST_TILT, _MOST_TILT)])
        margin = np.ptp(reach) / 30
        foot, span = reach.min() - 2.5 * margin, np.ptp(self.samples.pooled)
        ax.set(xlim=(-0.5, k - 0.5), ylim=(foot - 2 * margin, reach.max() + margin), xticks=[])
        ax.set(ylabel=literal(self.samples.quantity), xlabel="group")
        ax.set_title("The data", fontsize="medium")
        self._line = self.canvas.line(ax, color=INK, lw=1)
        self._dots = [self.canvas.line(ax, marker(i), color=colour(i), ms=5) for i in range(k)]
        self._offsets = [side_by_side(values) for values in self.samples.values()]
        self._places, self._lifts = [], []
        bar = self.canvas.grip(ax, "_", color=INK, ms=16, mew=2.5, label="median")
        lifts, tags = grid(-span, span, round_step(span / 30)), shortened(self.samples.names, 6)
        for i, name in enumerate(self.samples.names):
            plate = self.canvas.grip(ax, "o", ms=19, mfc="none", mec=colour(i), mew=2)
            move = partial(self._move, i)
            place = self.handle(
                plate, f"Place of {name}", range(1, k + 1), i + 1, lambda x: (x - 1, foot), move
            )
            place.tag, place.side = literal(tags[i]), "middle"
            self._places.append(place)
            at = partial(self._median_at, i)
            self._lifts.append(self.handle(bar, f"Median of {name}", lifts, 0, at))

    def _median_at(self, group: int, lift: float) -> Point:
        return self.order.index(group), self._unlifted[group] + lift

    def _move(self, group: int) -> None:
        others = [i for i in self.order if i != group]
        others.insert(self._places[group].value - 1, group)
        self.order = tuple(others)

    def forget(self) -> None:
        self.order = tuple(range(len(self.samples)))

    def _draw_shuffles(self, ax: Axes) -> None:
        honest, greedy = self.alarms["nothing"], self.alarms["the order"]
        low, high = honest.statistics.min(), greedy.statistics.max()
        # Bars of whole width, one of which starts at the first J that is rejected.
        width, start = max(1, round((high - low) / 24)), np.ceil(2 * honest.critical_value) / 2
        first, last = (low - start) // width, (high - start) // width
        self._edges = start - 0.25 + width * np.arange(first, last + 2)
        self._counts = {
            chosen: np.histogram(alarms.statistics, self._edges)[0]
            for chosen, alarms in self.alarms.items()
        }
        self._rejected = self._edges[1:] > start
        top = 1.05 * max(counts.max() for counts in self._counts.values())
        ax.set(xlim=self._edges[[0, -1]], ylim=(0, top), yticks=[], xlabel="J")
        ax.set_title(f"{_SHUFFLES:,} shuffles", fontsize="medium")
        self._kept = self.canvas.area(ax, color=SKY, label="not rejected")
        self._alarms = self.canvas.area(ax, color=ORANGE, label="false alarms")
        self.canvas.line(ax, **CUT_OFF, label="critical value").set_data(
            [start - 0.25] * 2, [0, top]
        )

    def _tilted(self, tilt: float, lifts: float | list[float] = 0) -> Samples:
        """The last group gains `tilt` times the data's range on the first, and the rest in step."""
        shifts = tilt * np.ptp(self.samples.pooled) * np.linspace(-0.5, 0.5, len(self.samples))
        moved = zip(self.samples.items(), shifts + lifts, strict=True)
        return Samples({name: values + shift for (name, values), shift in moved})

    def _moved(self) -> Samples:
        return self._tilted(round(self.tilt.value, 2), [lift.value for lift in self._lifts])

    def _take_best_order(self) -> None:
        self.order = best_order(self._moved())

    def update(self) -> None:
        order, tilted = self.order, self._moved()
        data = Samples(tilted, order=[tilted.names[i] for i in order])
        self.results = [test(data) for test in (jonckheere_terpstra, trend_rank, kruskal_wallis)]
        self._paint(data, order)
        labels = ("Jonckheere $J$", "Trend rank $T$", "Kruskal-Wallis $H$")
        rows = [
            (say(label), result.statistic, result.pvalue)
            for label, result in zip(labels, self.results, strict=True)
        ]
        rate = self.alarms[self.chosen.value].rate
        self.readout.show(
            _pair_counts(data),
            Table.of(["Test", "Value", say("$p$")], rows),
            say(
                f"With {self.chosen.value} chosen after looking, the 5% test of $J$ rejects "
                f"**{rate:.1%}** of the shuffles."
            ),
        )

    def _paint(self, data: Samples, order: tuple[int, ...]) -> None:
        medians, self._unlifted = [np.median(values) for values in data.values()], {}
        for place, (i, values) in enumerate(zip(order, data.values(), strict=True)):
            self._dots[i].set_data(place + self._offsets[i], values)
            self._places[i].value = place + 1
            self._unlifted[i] = medians[place] - self._lifts[i].value
            self._lifts[i].spoken = number(medians[place])
        self._line.set_data(range(len(data)), medians)
        counts = self._counts[self.chosen.value]
        fill_bars(self._kept, counts * ~self._rejected, self._edges)
        fill_bars(self._alarms, counts * self._rejected, self._edges)


def _pair_counts(data: Samples) -> Table:
    """Each U_ij out of its n_i n_j pairs, with the earlier group down the side."""
    U, n, k = pair_count_table([np.sort(x) for x in data.values()], 0.5), data.sizes, len(data)
    rows: list[list[Cell]] = [
        [name, *(f"{U[i, j]:g}/{n[i] * n[j]}" if i < j else None for j in range(1, k))]
        for i, name in enumerate(data.names[:-1])
    ]
    return Table.of([say("$U_{ij}$/pairs"), *data.names[1:]], rows)
