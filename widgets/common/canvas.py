"""A picture that follows a slider: the axes are drawn once, and only what moves is drawn again."""

from collections.abc import Sequence
from typing import Any, TypeVar

import ipywidgets as widgets
import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon
from traitlets import Unicode

from nptests.data import Floats
from nptests.display.described import image_tag
from nptests.display.figures import style

from . import png

_Artist = TypeVar("_Artist", bound=Artist)


class Canvas(widgets.Image):
    """Draw what stays on `axes`, declare what is `moving`, and call `paint` after each change."""

    # The tooltip is the picture's accessible name. The browser sets it only if this is there too.
    description = Unicode("").tag(sync=True)

    def __init__(
        self,
        description: str,
        *,
        size: tuple[float, float] = (6.0, 3.2),
        rows: int = 1,
        columns: int = 1,
        large: bool = False,
    ) -> None:
        layout = {"max_width": "100%", "margin": "0.3em 1em 0.3em 0", "object_fit": "contain"}
        super().__init__(format="png", tooltip=description, layout=layout)
        self.figure = Figure(size, dpi=118 if large else 96, facecolor="white")
        self._agg = FigureCanvasAgg(self.figure)
        self.axes: Sequence[Axes] = [
            style(self.figure.add_subplot(rows, columns, i + 1)) for i in range(rows * columns)
        ]
        self._moving: list[Artist] = []
        self._background: Any = None

    def moving(self, artist: _Artist) -> _Artist:
        """Have `artist` drawn anew by every `paint`."""
        artist.set(animated=True, in_layout=False)
        self._moving.append(artist)
        return artist

    def line(self, ax: Axes, *shape: str, **looks: Any) -> Line2D:
        """A moving line or set of points, to be placed with `set_data`."""
        return self.moving(ax.plot([], [], *shape, **looks)[0])

    def area(self, ax: Axes, **looks: Any) -> Polygon:
        """A moving area, to be placed with `fill_under` or `fill_bars`."""
        looks.setdefault("linewidth", 0)
        polygon = Polygon(np.zeros((1, 2)), **looks)
        ax.add_artist(polygon)
        return self.moving(polygon)

    def rescale(self) -> None:
        """Say that the limits, ticks or labels have changed, so that `paint` draws them again."""
        self._background = None

    def paint(self) -> None:
        if self._background is None:
            for ax in self.axes:  # or the layout would depend on the one before it
                if place := ax.get_subplotspec():
                    ax.set_subplotspec(place)
            self.figure.set_layout_engine("constrained")
            self._agg.draw()
            self._background = self._agg.copy_from_bbox(self.figure.bbox)
        self._agg.restore_region(self._background)
        for artist in self._moving:
            self.figure.draw_artist(artist)
        self.value = png.encode(np.asarray(self._agg.buffer_rgba()))

    def static_html(self) -> str:
        return image_tag(bytes(self.value), self.tooltip)


def fill_under(area: Polygon, x: Any, y: Any) -> None:
    """Make `area` the region between a curve and 0."""
    area.set_xy(np.column_stack([np.r_[x[0], x, x[-1]], np.r_[0, y, 0]]))


def fill_bars(area: Polygon, heights: Any, edges: Any) -> None:
    """Make `area` a histogram."""
    fill_under(area, np.repeat(edges, 2)[1:-1], np.repeat(heights, 2))


def strokes(starts: Floats, ends: Floats) -> Floats:
    """Coordinates for many separate strokes of one line."""
    return np.column_stack([starts, ends, np.full(len(starts), np.nan)]).ravel()
