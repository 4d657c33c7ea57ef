"""Pull the blocks apart, and see which tests can still find the treatments' effect."""

from functools import partial
from typing import Any

import numpy as np

from nptests import Blocks, aligned_ranks, friedman, kruskal_wallis, page
from nptests.data import Floats, Seed, check_choice, generator
from nptests.display import Marked, Table, say
from nptests.display.figures import (
    INK,
    RED,
    colour,
    label_categories,
    marker,
)

from .common import controls
from .common.canvas import Canvas
from .common.handles import Handle, Point, grid
from .common.panel import Panel

_NAMES = ("A", "B", "C", "D")
_B, _K, _SAMPLES = 6, len(_NAMES), 20
_NOISE_SD, _MOST_GAP, _MOST_EFFECT, _MOST_OUTLIER = 2, 20, 8, 12
_LEVELS = np.linspace(-0.5, 0.5, _B)[:, None]
# Each block stands a little to one side, or equal ranks would hide each other.
_PLACES = np.arange(_K) + 0.4 * _LEVELS
# Each treatment's share of the effect. All are the same four numbers, in another order.
_PATTERNS = {
    "rising": (-1 / 2, -1 / 6, 1 / 6, 1 / 2),
    "up, then down": (-1 / 6, 1 / 2, 1 / 6, -1 / 2),
    "zigzag": (1 / 6, -1 / 2, 1 / 2, -1 / 6),
    "falling": (1 / 2, 1 / 6, -1 / 6, -1 / 2),
}
# What the second picture can show: the test, and its step that holds the numbers.
_VIEWS = {
    "ranks of all values": ("Kruskal-Wallis", "ranks"),
    "ranks within blocks": ("Friedman", "ranks"),
    "aligned values": ("Aligned ranks", "aligned"),
    "aligned ranks": ("Aligned ranks", "ranks"),
}
_FIRST_VIEWS = {
    "friedman": "ranks within blocks",
    "aligned_ranks": "aligned values",
    "page": "ranks within blocks",
}


def block_effects(test: str = "friedman", *, rng: Seed = 1, large: bool = False) -> Panel:
    """Turn up the differences between simulated blocks; only Kruskal-Wallis loses the effect.

    `test="aligned_ranks"` starts on the aligned values, and adds an outlier to drag.
    `test="page"` adds Page's test, and a choice of the effect's pattern. `rng` seeds the noise.
    """
    noise = generator(rng).normal(0, _NOISE_SD, (_SAMPLES, _B, _K))
    return BlockEffects(check_choice("test", test, list(_FIRST_VIEWS)), noise, large)


class BlockEffects(Panel):
    hint = "Drag a block by its large dot."

    def __init__(self, test: str, noise: Floats, large: bool) -> None:
        super().__init__("Blocks (simulated data)", large=large)
        self._noise = noise
        slider = partial(controls.slider, width="17em")
        self.gap = self.add(slider("Block gap", 0, _MOST_GAP, 0 if test == "friedman" else 16))
        self.effect = self.add(slider("Effect", 0.0, _MOST_EFFECT, 4.0, 0.5))
        self.sample = self.add(slider("Sample", 1, _SAMPLES, 1))
        self.pattern = controls.choice("Pattern", _PATTERNS)
        self._has_outlier, self._has_page = test == "aligned_ranks", test == "page"
        if self._has_page:
            self.add(self.pattern)
        self.view = self.add(controls.choice("Show", list(_VIEWS), _FIRST_VIEWS[test]))

        self.picture(
            "On the left, a line for each of six blocks across the treatments A to D. On the "
            "right, the same lines after ranking or aligning. A bar marks each treatment's mean.",
            size=(5.3, 3.3),
            shares=(1, 1),
        )
        self._lines = [_BlockLines(self.canvas, side) for side in range(2)]
        reach = (_MOST_GAP + _MOST_EFFECT) / 2 + np.abs(noise).max()
        self.canvas.axes[0].set(ylim=(50 - reach, 50 + reach))
        self.canvas.axes[0].set_title("the values", fontsize="medium")
        self._view_drawn = ""
        self._add_handles()
        self.arrange_beside()

    def _add_handles(self) -> None:
        ax, self.lifts = self.canvas.axes[0], []
        for i in range(_B):
            # Each is held by another treatment's dot, so that the handles stand apart.
            grip, at = self.canvas.grip(ax, marker(i), color=colour(i), ms=9), partial(self._at, i)
            self.lifts.append(self.handle(grip, f"Block {i + 1}", grid(-15, 15, 0.5), 0, at))
        ring = self.canvas.grip(ax, "o", ms=11, mfc="none", mec=RED, mew=1.5)
        self.outlier = Handle(ring, "Outlier", range(_MOST_OUTLIER + 1), 0, self._outlier_at)
        if self._has_outlier:
            ring.set_label("outlier")
            self.add(self.outlier)
            self.hint = "Drag the ringed value, or a block by its large dot."

    def _at(self, block: int, lift: float) -> Point:
        j = 1 + block % (_K - 1)
        return _PLACES[block, j], self.data.table[block, j] - self._lifted[block, 0] + lift

    def _outlier_at(self, added: float) -> Point:
        return _PLACES[0, 0], self.data.table[0, 0] - self._added + added

    def _simulate(self) -> Blocks:
        table = self._noise[self.sample.value - 1] + self.effect.value * np.array(
            self.pattern.value
        )
        self._added, self._lifted = self.outlier.value, np.array([[x.value] for x in self.lifts])
        table[0, 0] += self._added
        self.outlier.tag = f"+{self._added}"
        # Rounded after the noise and again after the gap, so the gap moves a block as a whole.
        table = (table.round(2) + 50 + self.gap.value * _LEVELS + self._lifted).round(2)
        return Blocks(dict(zip(_NAMES, table.T, strict=True)))

    def update(self) -> None:
        self.data = data = self._simulate()
        self.results: dict[str, Any] = {
            "Kruskal-Wallis": kruskal_wallis(data.as_samples()),
            "Friedman": friedman(data),
            "Aligned ranks": aligned_ranks(data),
        }
        if self._has_page:
            self.results["Page"] = page(data)
        self._draw()
        self._tell()

    def _draw(self) -> None:
        test, step = _VIEWS[self.view.value]
        seen = np.ravel(self.results[test].steps[step].value)
        # Kruskal-Wallis lists its ranks treatment after treatment.
        self.shown = seen.reshape((_B, _K), order="F" if test == "Kruskal-Wallis" else "C")
        if self._view_drawn != self.view.value:
            self._view_drawn = self.view.value
            self._scale_second_picture()
        for lines, table in zip(self._lines, (self.data.table, self.shown), strict=True):
            lines.place(table)

    def _scale_second_picture(self) -> None:
        ax, view = self.canvas.axes[1], self.view.value
        if view == "aligned values":
            reach = _MOST_EFFECT / 2 + np.abs(self._noise).max()
            top = reach + _MOST_OUTLIER / 2 * self._has_outlier
            ax.set(yticks=range(-20, 21, 5), ylim=(-reach, top))
        elif view == "ranks within blocks":
            ax.set(yticks=range(1, _K + 1), ylim=(0.7, _K + 0.3))
        else:
            ax.set(yticks=(1, *range(_B, _B * _K + 1, _B)), ylim=(0, _B * _K + 1))
        ax.set_title(view, fontsize="medium")
        self.canvas.rescale()

    def _tell(self) -> None:
        rows = [
            [test, f"{result.statistic:.2f}", _marked_if_small(result.pvalue)]
            for test, result in self.results.items()
        ]
        table = Table.of(["Test", "Statistic", "p"], rows, caption=say(r"Marked: $p \le 0.05$."))
        truth = "The treatments truly differ." if self.effect.value else "The treatments are alike."
        self.readout.show(truth, table)


def _marked_if_small(p: float) -> Marked | str:
    shown = f"{p:.4f}" if p >= 0.0001 else "< 0.0001"
    return Marked(shown) if p <= 0.05 else shown


class _BlockLines:
    """A moving line for each block, with a bar at each treatment's mean."""

    def __init__(self, canvas: Canvas, side: int) -> None:
        ax = canvas.axes[side]
        self._blocks = [
            canvas.line(ax, marker=marker(i), color=colour(i), lw=1.2, ms=5) for i in range(_B)
        ]
        self._blocks[0].set_label("a block")
        self._means = canvas.line(ax, "_", color=INK, ms=24, mew=2, label="mean")
        label_categories(ax, _NAMES)
        ax.set(xlim=(-0.45, _K - 0.55), xlabel="treatment")

    def place(self, table: Floats) -> None:
        for line, places, row in zip(self._blocks, _PLACES, table, strict=True):
            line.set_data(places, row)
        self._means.set_data(range(_K), table.mean(axis=0))
