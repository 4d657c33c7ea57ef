"""The look of every figure. Matplotlib is loaded only when one is made."""

from collections import Counter
from collections.abc import Sequence
from os.path import commonprefix
from typing import TYPE_CHECKING, Any
from weakref import WeakSet

import numpy as np

if TYPE_CHECKING:
    from matplotlib.axes import Axes as Axes
else:
    Axes = Any  # so that annotations anywhere can name it without loading Matplotlib

# Okabe and Ito's palette, which stays distinct under the common kinds of colour blindness.
BLUE, ORANGE, GREEN, RED = "#0072b2", "#e69f00", "#009e73", "#d55e00"
PURPLE, SKY, GREY, INK = "#cc79a7", "#56b4e9", "#8c8c8c", "#222222"
COLOURS = (BLUE, ORANGE, GREEN, PURPLE, SKY, RED, INK, GREY)
# Three kinds of line, each with one meaning throughout the course.
OBSERVED: dict[str, Any] = {"color": INK, "linestyle": "--"}  # what the real data gave
CUT_OFF: dict[str, Any] = {"color": RED, "linestyle": "-"}  # where a decision changes
REFERENCE: dict[str, Any] = {"color": GREY, "linestyle": ":"}  # a centre, or no effect
PVALUE_BINS = np.linspace(0, 1, 21)
_MARKERS = "os^DvPX"
_MOST_TICKS = 24
LONGEST_TICK = 40  # characters; more would leave no room for the picture
_BEGUN: WeakSet[Axes] = WeakSet()  # which may yet get a label that needs another font


def colour(index: int) -> str:
    return COLOURS[index % len(COLOURS)]


def marker(index: int) -> str:
    return _MARKERS[index % len(_MARKERS)]


def literal(label: str) -> str:
    """A label that Matplotlib will not read as math, and has a font for if one is installed."""
    if not (label.isascii() and label.isprintable()):
        from .fonts import provide_for

        label = label.encode(errors="replace").decode()  # half a surrogate pair cannot be drawn
        provide_for(label, _BEGUN)
    return label.replace("$", r"\$")


def style(ax: Axes) -> Axes:
    _BEGUN.add(ax)
    ax.spines[["top", "right"]].set_visible(False)
    ax.set_prop_cycle(color=COLOURS)
    return ax


def new_axes(description: str, *, size: tuple[float, float] = (6.4, 3.4)) -> Axes:
    """Axes in the course's style. `description` is the figure's alternative text."""
    return new_axes_row(description, 1, size=size)[0]


def new_axes_row(
    description: str, count: int = 2, *, size: tuple[float, float] = (8.6, 3.2)
) -> list[Axes]:
    """Several axes side by side. `description` is the figure's alternative text."""
    from matplotlib import pyplot

    from .described import DescribedFigure

    figure = pyplot.figure(FigureClass=DescribedFigure, figsize=size, layout="constrained")
    figure.set_label(description)
    return [style(figure.add_subplot(1, count, i + 1)) for i in range(count)]


def legend(ax: Axes, place: Any = "best", **looks: Any) -> Axes:
    ax.legend(fontsize="small", framealpha=0.9, edgecolor="none", loc=place, **looks)
    return ax


def legend_above(ax: Axes, columns: int, *entries: Any, **looks: Any) -> Axes:
    above: dict[str, Any] = {"loc": "lower center", "bbox_to_anchor": (0.5, 1), "frameon": False}
    ax.legend(*entries, ncols=columns, **above, **looks)
    return ax


def whole_ticks(ax: Axes, most: int = 10, **rules: Any) -> None:
    from matplotlib.ticker import MaxNLocator

    ax.xaxis.set_major_locator(MaxNLocator(most, integer=True, **rules))


def label_categories(ax: Axes, names: Sequence[str], *, axis: str = "x") -> None:
    """Put `names` at 0, 1, 2, ..., thinned out or slanted where they would collide."""
    _BEGUN.add(ax)
    places = range(0, len(names), -(-len(names) // _MOST_TICKS))
    labels = [literal(label) for label in shortened([names[i] for i in places])]
    if axis == "y":
        ax.set_yticks(places, labels)
        return
    inches = ax.bbox.width / ax.figure.dpi
    if len(labels) * (max(map(len, labels)) + 1) > 14 * inches:
        ax.set_xticks(places, labels, rotation=30, ha="right", rotation_mode="anchor")
    else:
        ax.set_xticks(places, labels)


def shortened(names: Sequence[str], longest: int = LONGEST_TICK) -> list[str]:
    """Labels of at most `longest` characters, which differ wherever the `names` do.

    A long name keeps its ends; if that is not enough, the place where it parts from its like; and
    if even that is not, it is numbered.
    """

    def ends(name: str, room: int = longest) -> str:
        tail = room // 2
        return name if len(name) <= room else f"{name[: room - tail - 1]}…{name[-tail:]}"

    def parting(name: str) -> str:
        shared = len(commonprefix([other for other in names if ends(other) == ends(name)]))
        head = longest // 4
        start = max(name.rfind(" ", 0, shared) + 1, shared - head, head)
        rest, room = name[start:], longest - head - 1
        return f"{name[:head]}…{rest if len(rest) <= room else rest[: room - 1] + '…'}"

    def numbered(name: str) -> str:
        number = f" ({names.index(name) + 1})"
        return ends(name, longest - len(number)) + number

    labels = {name: ends(name) for name in names}
    for mend in (parting, numbered):
        uses = Counter(labels.values())
        labels |= {x: mend(x) for x in labels if uses[labels[x]] > 1 and len(x) > longest}
    return [labels[name] for name in names]
