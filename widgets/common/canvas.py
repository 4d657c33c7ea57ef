"""A picture to take hold of, and the words beside it. Each move is answered by one message."""

from base64 import b64encode
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, Literal, TypeVar

import numpy as np
from anywidget import AnyWidget
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon
from matplotlib.text import Annotation, Text
from traitlets import Dict

from nptests.data import Floats
from nptests.display import Html, Part
from nptests.display.described import image_tag
from nptests.display.figures import INK

from .backdrop import Backdrop, Screen
from .handles import Control, Handle
from .svg import SIDES, TAG_SIZE, Svg

_Artist = TypeVar("_Artist", bound=Artist)
_HTML = Html.quick()


class Canvas(AnyWidget):
    """Draw what stays on `axes`. Declare what moves as a `line`, `area` or `text`.

    Marks keep the looks that they start with; one with a `label` is named in the key. Axes run
    "down" or "across", and then go down on a narrow screen, unless they are "joined". A
    "whole" picture is only made smaller.
    """

    _esm = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
    backdrop = Dict().tag(sync=True)
    frame = Dict().tag(sync=True)

    def __init__(
        self,
        description: str,
        *,
        size: tuple[float, float] = (6.0, 3.2),
        shares: Sequence[float] = (1,),
        direction: Literal["across", "down", "joined", "whole"] = "across",
        large: bool = False,
    ) -> None:
        super().__init__()
        self.description, self.words, self.beside = description, "", "15em"
        self._picture = Backdrop(size, shares, direction, large)
        self.axes: Sequence[Axes] = self._picture.axes
        self.handles: list[Control] = []
        self._screen = Screen(self._picture.widest)
        self._moving: list[Artist] = []
        self._origins: dict[Artist, Floats] = {}
        self._svg: Svg | None = None
        self._ticket = ""
        self.on_msg(self._receive)

    def line(self, ax: Axes, *shape: str, **looks: Any) -> Line2D:
        """A moving line or set of points, to be placed with `set_data`."""
        return self._move(ax.plot([], [], *shape, **looks)[0])

    def area(self, ax: Axes, **looks: Any) -> Polygon:
        """A moving area, to be placed with `set_xy` or one of the `shapes`."""
        polygon = Polygon(np.zeros((1, 2)), **{"linewidth": 0, **looks})
        ax.add_artist(polygon)
        return self._move(polygon)

    def text(self, ax: Axes, x: float = 0, y: float = 0, **looks: Any) -> Text:
        return self._move(ax.text(x, y, "", **{"color": INK, **looks}))

    def grip(self, ax: Axes, shape: str = "o", **looks: Any) -> Line2D:
        """The looks of one or more handles."""
        looks = {"ms": 7, "ls": "", "clip_on": False, **looks}
        return ax.plot([], [], marker=shape, animated=True, in_layout=False, **looks)[0]

    def _move(self, artist: _Artist) -> _Artist:
        artist.set(animated=True, in_layout=False)
        self._moving.append(artist)
        return artist

    def glide(self, line: Line2D) -> None:
        """In the next frame, let the dots of `line` be seen to travel from where they are now."""
        self._origins[line] = np.array(line.get_xydata())

    def show(self, *parts: Part) -> None:
        self.words = _HTML.render(parts)

    def rescale(self) -> None:
        """Say that the limits, ticks or labels have changed. They are slow to draw again."""
        self._svg = None

    def paint(self) -> None:
        with self.hold_sync():
            svg = self._svg = self._svg or self._draw_backdrop()
            self.frame = {
                "marks": svg.marks(self._moving, self._origins),
                "handles": [self._state(*placed, svg) for placed in self._placed_handles()],
                "words": self.words,
                "ticket": self._ticket,
            }
        self._origins.clear()

    def _draw_backdrop(self) -> Svg:
        picture = self._picture
        picture.lay_out(self._screen.width)
        width, height = map(round, picture.figure.bbox.size)
        self.backdrop = {
            "source": "data:image/png;base64,"
            + b64encode(picture.for_screen(self._screen)).decode(),
            "width": width,
            "height": height,
            "widest": picture.widest,
            "beside": self.beside,
            "description": self.description,
        }
        return Svg(picture.figure)

    def _placed_handles(self) -> Iterator[tuple[int, Floats]]:
        """The number of each handle in sight, and its points in pixels, kept inside its axes."""
        for ax in self.axes:
            own = [i for i, x in enumerate(self.handles) if x.visible and x.mark.axes is ax]
            if points := [self.handles[i].points() for i in own]:
                pixels = ax.transData.transform(np.array(sum(points, []), float))
                pixels, start = pixels.clip(*ax.bbox.get_points()), 0
                for i, count in zip(own, map(len, points), strict=True):
                    yield i, pixels[start : (start := start + count)]

    def _state(self, index: int, pixels: Floats, svg: Svg) -> dict[str, Any]:
        handle, (x, y, *track) = self.handles[index], svg.flipped(pixels).round(1).ravel().tolist()
        attributes = {"tabindex": "0", "aria-label": handle.description, **handle.attributes()}
        if track:
            is_upright = abs(track[3] - track[1]) > abs(track[2] - track[0])
            attributes["aria-orientation"] = "vertical" if is_upright else "horizontal"
        glyph = svg.glyph(handle.mark, handle.tag, handle.side)
        return {"id": index, "at": [x, y], "track": track or None} | {
            "attributes": attributes,
            "glyph": glyph,
        }

    def _receive(self, widget: object, message: dict[str, Any], buffers: object) -> None:
        with self.hold_sync():
            self._ticket = message["ticket"]
            try:
                for move in message["moves"]:
                    self._make(move)
            finally:  # or the browser would wait for an answer to a move that changed nothing
                self.frame = self.frame | {"ticket": self._ticket}

    def _make(self, move: dict[str, Any]) -> None:
        if move["kind"] == "screen":
            screen = Screen(**move["screen"])
            screen = screen._replace(ratio=min(max(screen.ratio, 1), 3))
            if screen != self._screen:
                self._screen, self._svg = screen, None
                self.paint()
        elif not isinstance(handle := self.handles[move["handle"]], Handle):
            handle.value = not handle.value
        elif move["kind"] == "step":
            handle.step(move["by"])
        elif self._svg:
            handle.drag(tuple(self._svg.flipped(move["to"])))

    def static_html(self) -> str:
        return image_tag(self._picture.still(self._still_marks()), self.description)

    def _still_marks(self) -> Iterator[Artist]:
        yield from self._moving
        for index, pixels in list(self._placed_handles()):
            handle = self.handles[index]
            handle.mark.set_data(*handle.mark.get_transform().inverted().transform(pixels[:1]).T)
            yield handle.mark
            if handle.tag:
                offset, across, up = SIDES[handle.side]
                looks: dict[str, Any] = {"ha": across, "va": up, "size": TAG_SIZE, "color": INK}
                place, ax = tuple(pixels[0]), handle.mark.axes
                tag = Annotation(
                    handle.tag, place, offset, "figure pixels", "offset points", **looks
                )
                tag.set(figure=self._picture.figure, axes=ax)
                yield tag
