"""Matplotlib's lines, areas and text as SVG, for a browser to draw many times a second."""

from collections.abc import Sequence
from functools import cache
from html import escape
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.colors import to_hex, to_rgba
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.markers import MarkerStyle
from matplotlib.patches import Polygon
from matplotlib.text import Text

from nptests.data import Floats
from nptests.display.figures import INK

_THEMED = {INK: "currentColor", "#000000": "currentColor"}
_THEMED["#ffffff"] = "var(--jp-layout-color1,#fff)"
_DASHES: dict[object, Sequence[float]] = {
    "--": (3.7, 1.6),
    ":": (1, 1.65),
}  # in line widths
_ANCHORS = {"left": "start", "center": "middle", "right": "end"}
_DROPS = {"top": 0.8, "center": 0.35, "bottom": -0.25}  # of the baseline, in ems
TAG_SIZE = 9
# For a handle's tag: its offset in points, and how it is aligned.
SIDES = {
    "top": ((0, 9), "center", "bottom"),
    "bottom": ((0, -9), "center", "top"),
    "right": ((11, 0), "left", "center"),
    "left": ((-11, 0), "right", "center"),
    "middle": ((0, 0), "center", "center"),
}


class Svg:
    """Writes the artists of a figure in one layout. Their looks are read once, and remembered."""

    def __init__(self, figure: Figure) -> None:
        self._height, self._point = figure.bbox.height, figure.dpi / 72
        self._hatch = f"nptests-hatch-{id(self)}"
        for method in ("_stroke", "_dot", "_fill", "_window", "glyph"):
            setattr(self, method, cache(getattr(self, method)))

    def flipped(self, pixels: Any) -> Floats:
        """From Matplotlib's pixels, counted from the bottom, to those of SVG, or back."""
        return np.clip(pixels, -1e5, 1e5) * (1, -1) + (0, self._height)

    def marks(self, artists: Sequence[Artist], origins: dict[Artist, Floats]) -> str:
        """The dots of a line in `origins` glide from there to their places."""
        drawn = []
        for artist in artists:
            if isinstance(artist, Line2D):
                mark = self._line(artist, origins.get(artist))
            else:
                mark = self._text(artist) if isinstance(artist, Text) else self._area(artist)
            is_clipped = artist.get_clip_on() and not isinstance(artist, Text)
            drawn.append(f"{self._window(artist.axes)}{mark}</svg>" if is_clipped else mark)
        return "".join(drawn)

    def glyph(self, mark: Line2D, tag: str, side: str) -> str:
        """A handle, at the origin."""
        outline, looks = self._dot(mark)
        radius = self._point * max(8, mark.get_markersize() / 2 + 2)
        drawn = f'<circle class="nptests-halo" r="{radius:.1f}"/><path d="M0 0{outline}" {looks}/>'
        (x, y), *alignment = SIDES[side]
        words = self._words(tag, x * self._point, -y * self._point, TAG_SIZE, INK, *alignment)
        return drawn + words

    def _window(self, ax: Any) -> str:
        left, bottom, width, height = ax.bbox.bounds
        x, y = f"{left:.1f}", f"{self._height - bottom - height:.1f}"
        size = f'width="{width:.1f}" height="{height:.1f}"'
        return f'<svg x="{x}" y="{y}" {size} viewBox="{x} {y} {width:.1f} {height:.1f}">'

    def _line(self, line: Line2D, origins: Floats | None) -> str:
        if not len(places := line.get_xydata()):  # type: ignore[arg-type]
            return ""
        points, drawn = self.flipped(line.get_transform().transform(places)), ""
        if line.get_linestyle() != "None":
            drawn = f'<path d="{_path(points)}" {self._stroke(line)}/>'
        if line.get_marker() == "None":
            return drawn
        (outline, looks), dots = self._dot(line), points[~np.isnan(points).any(axis=1)]
        if origins is None:
            return f'{drawn}<path d="{_each(f"M%.1f %.1f{outline}", dots)}" {looks}/>'
        starts = self.flipped(line.get_transform().transform(origins)) - dots
        dot = f'<path class="nptests-glide" d="M%.1f %.1f{outline}" style="--from:%.1fpx,%.1fpx"/>'
        return f"{drawn}<g {looks}>{_each(dot, np.hstack([dots, starts]))}</g>"

    def _stroke(self, line: Line2D) -> str:
        width = line.get_linewidth() * self._point
        dashes = " ".join(f"{x * width:.1f}" for x in _DASHES.get(line.get_linestyle(), ()))
        paint = _paint("stroke", line.get_color(), line.get_alpha())
        looks = f"fill:none;{paint}stroke-width:{width:.1f};stroke-linejoin:round"
        return f'style="{looks};stroke-dasharray:{dashes or "none"}"'

    def _dot(self, line: Line2D) -> tuple[str, str]:
        """The marker's outline in relative steps, so that one path can hold many; and its looks."""
        marker: Any = MarkerStyle(line.get_marker())
        size, width = line.get_markersize() * self._point, line.get_markeredgewidth() * self._point
        edge = _paint("stroke", line.get_markeredgecolor(), line.get_alpha())
        if line.get_marker() == "o" and line.get_markerfacecolor() == line.get_markeredgecolor():
            # A round end of no length, since there may be thousands.
            return "h0", f'style="{edge}stroke-width:{size + width:.1f};stroke-linecap:round"'
        shape = marker.get_transform().frozen().scale(size, -size)
        steps, here, start = [], np.zeros(2), np.zeros(2)
        for vertices, code in marker.get_path().iter_segments(shape, simplify=False):
            letter, points = {1: "m", 2: "l", 3: "q", 4: "c"}.get(code), vertices.reshape(-1, 2)
            steps.append(letter + _each("%.2f %.2f ", points - here) if letter else "z")
            here = points[-1] if letter else start
            start = here if letter == "m" else start
        face = line.get_markerfacecolor() if marker.is_filled() else "none"
        looks = _paint("fill", face, line.get_alpha()) + edge
        return "".join(steps), f'style="{looks}stroke-width:{width:.1f}"'

    def _area(self, area: Any) -> str:
        outline = _path(self.flipped(area.axes.transData.transform(area.get_xy())))
        return "".join(
            f'{before}<path d="{outline}z" {looks}/>' for before, looks in self._fill(area)
        )

    def _fill(self, area: Polygon) -> list[tuple[str, str]]:
        edge, width = _paint("stroke", area.get_edgecolor()), area.get_linewidth() * self._point
        layers = [("", f'style="{_paint("fill", area.get_facecolor())}{edge}stroke-width:{width}"')]
        if area.get_hatch():
            pattern = (
                f'<pattern id="{self._hatch}" width="6" height="6" patternUnits="userSpaceOnUse" '
                f'patternTransform="rotate(45)"><path d="M3 0v6" style="{edge}"/></pattern>'
            )
            layers.append((pattern, f'fill="url(#{self._hatch})"'))
        return layers

    def _text(self, text: Text) -> str:
        x, y = self.flipped(text.get_transform().transform(text.get_position()))
        alignment = text.get_horizontalalignment(), text.get_verticalalignment()
        size = float(text.get_fontsize())
        return self._words(text.get_text(), x, y, size, text.get_color(), *alignment)

    def _words(self, words: str, x: float, y: float, size: float, colour: Any, *how: str) -> str:
        if not words:
            return ""
        size, typed = size * self._point, escape(words.replace(r"\$", "$"))
        place = f'x="{x:.1f}" y="{y + size * _DROPS.get(how[1], 0):.1f}"'
        looks = f"{_paint('fill', colour)}font-size:{size:.1f}px;text-anchor:{_ANCHORS[how[0]]}"
        return f'<text {place} style="{looks}">{typed}</text>'


def _paint(part: str, colour: Any, alpha: float | None = None) -> str:
    *rgb, opacity = to_rgba(colour, alpha)
    shade = to_hex((rgb[0], rgb[1], rgb[2]))
    return f"{part}:{_THEMED.get(shade, shade)};{part}-opacity:{opacity:.2g};"


def _each(template: str, rows: Floats) -> str:
    return template * len(rows) % tuple(rows.ravel().tolist())


def _path(points: Floats) -> str:
    """A line through the points, which NaN breaks."""
    points[np.isnan(points).any(axis=1)] = np.nan
    return "".join(f"M{run}" for run in _each("%.1f %.1f ", points).split("nan nan ") if run)
