"""Coordinates for the marks of a canvas."""

from typing import Any

import numpy as np
from matplotlib.patches import Polygon

from nptests.data import Floats


def fill_under(area: Polygon, x: Any, y: Any) -> None:
    """Make `area` the region between a curve and 0."""
    area.set_xy(np.column_stack([np.r_[x[0], x, x[-1]], np.r_[0, y, 0]]))


def fill_bars(area: Polygon, heights: Any, edges: Any) -> None:
    """Make `area` a histogram."""
    fill_under(area, np.repeat(edges, 2)[1:-1], np.repeat(heights, 2))


def fill_columns(area: Polygon, heights: Any, width: float) -> None:
    """Make `area` a bar chart, with its bars at 0, 1, 2, …."""
    edges = np.arange(len(heights))[:, None] + np.array([-width, width]) / 2
    fill_bars(area, np.insert(heights, range(1, len(heights)), 0), edges.ravel())


def strokes(starts: Floats, ends: Floats) -> Floats:
    """Coordinates for many separate strokes of one line."""
    return np.column_stack([starts, ends, np.full(len(starts), np.nan)]).ravel()
