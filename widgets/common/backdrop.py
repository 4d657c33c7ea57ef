"""The part of a picture that stays (axes, labels and key), laid out and drawn for one screen."""

from collections.abc import Iterable, Sequence
from io import BytesIO
from itertools import chain
from typing import NamedTuple

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine
from PIL import Image

from nptests.display.figures import style

_LEAST_DPI, _DPI, _LARGE_DPI = 80, 96, 118
_NARROW = 0.72  # of the full width. Below it, axes stand above one another.


class Screen(NamedTuple):
    width: int
    ratio: float = 1  # the screen's pixels to one of the page
    dark: bool = False


class Backdrop:
    """The `figure` is measured in the page's pixels. `shares` divide it among the axes."""

    def __init__(
        self, size: tuple[float, float], shares: Sequence[float], direction: str, large: bool
    ) -> None:
        self.size, self._shares, self._direction = size, shares, direction
        self._dpi = _LARGE_DPI if large else _DPI
        self.figure = Figure(size, dpi=self._dpi, facecolor="none")
        self.axes = [style(self.figure.add_subplot(facecolor="none")) for _ in shares]
        for ax in self.axes:  # so that labels can be fitted to about the right room
            ax.set_position((0, 0, 1 if direction == "down" else 0.8 / len(shares), 1))
            ax.set_in_layout(True)

    @property
    def widest(self) -> int:
        return round(self.size[0] * self._dpi)

    def lay_out(self, pixels: int) -> None:
        """A narrow picture keeps its type readable, and gets taller where it must."""
        figure, (width, height), count = self.figure, self.size, len(self.axes)
        pixels = self.widest if self._direction == "whole" else min(max(pixels, 200), self.widest)
        dpi = max(_LEAST_DPI, round(pixels / width))
        figure.set_dpi(dpi)
        is_narrow = pixels / dpi < _NARROW * width
        if self._direction == "down":
            places = figure.add_gridspec(count, 1, height_ratios=self._shares)
        elif is_narrow and count > 1 and self._direction == "across":
            places, height = figure.add_gridspec(count, 1), height * count * 0.75
        else:
            places = figure.add_gridspec(1, count, width_ratios=self._shares)
        for i, ax in enumerate(self.axes):
            ax.set_subplotspec(places[i])
        figure.set_size_inches(pixels / dpi, round(height * dpi + self._add_key(pixels)) / dpi)
        ConstrainedLayoutEngine().execute(figure)

    def _add_key(self, pixels: int) -> float:
        """Name all labelled marks, in as many columns as fit. Returns the height taken."""
        named = {
            label: mark
            for ax in self.axes
            for mark, label in zip(*ax.get_legend_handles_labels(), strict=True)
        }
        for columns in sorted({-(-len(named) // (i + 1)) for i in range(len(named))}, reverse=True):
            self.figure.legends.clear()
            key = self.figure.legend(
                named.values(),
                named.keys(),
                loc="outside lower center",
                ncols=columns,
                frameon=False,
                fontsize=9,
                columnspacing=1,
                handletextpad=0.4,
                borderpad=0,
                labelspacing=0.3,
                handlelength=1.6,
            )
            for sample in key.legend_handles:
                sample.set_animated(False)  # type: ignore[union-attr]
            if (extent := key.get_window_extent()).width <= pixels - 8 or columns == 1:
                return extent.height + 4
        return 0

    def for_screen(self, screen: Screen) -> bytes:
        """On a clear ground. In a dark theme, greys are turned round and colours are kept."""
        pixels = self._draw(screen.ratio, ())
        if screen.dark:
            is_grey = (pixels[..., 0] == pixels[..., 1]) & (pixels[..., 1] == pixels[..., 2])
            pixels[is_grey, :3] ^= 255
        return _png(Image.fromarray(pixels))

    def still(self, marks: Iterable[Artist]) -> bytes:
        """On white, with the marks that move."""
        picture = Image.fromarray(self._draw(1, marks))
        paper = Image.new("RGBA", picture.size, "white")
        return _png(Image.alpha_composite(paper, picture).convert("RGB"))

    def _draw(self, ratio: float, marks: Iterable[Artist]) -> np.ndarray:
        figure, dpi = self.figure, self.figure.dpi
        figure.set_dpi(dpi * ratio)
        try:
            renderer = RendererAgg(*map(round, figure.bbox.size), figure.dpi)  # type: ignore[call-arg]
            for artist in chain([figure], marks):  # one at a time, as a mark may come again, moved
                artist.draw(renderer)
            return np.array(renderer.buffer_rgba())
        finally:
            figure.set_dpi(dpi)


def _png(picture: Image.Image) -> bytes:
    file = BytesIO()
    picture.save(file, "PNG", compress_level=3)
    return file.getvalue()
