"""Controls that stand in the picture. Like a slider, each has a `description` and a `value`."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from matplotlib.lines import Line2D
from traitlets import Any as AnyTrait, HasTraits

from nptests.display import number

Point = tuple[float, float]


class Control(HasTraits):
    """It is drawn as one point of `mark`, with its `tag` beside it on the given `side`."""

    value = AnyTrait()
    tag, side, visible = "", "top", True

    def __init__(self, mark: Line2D, description: str, value: Any) -> None:
        super().__init__(value=value)
        self.mark, self.description = mark, description

    def points(self) -> list[Point]:
        """Where it is, on the scales of its axes; and then the two ends of its track, if any."""
        raise NotImplementedError

    def attributes(self) -> dict[str, str]:
        """For a screen reader."""
        raise NotImplementedError


class Handle(Control):
    """Dragged or stepped along its rising `stops`. `at` gives the place of any value."""

    def __init__(
        self,
        mark: Line2D,
        description: str,
        stops: Sequence[float],
        value: float,
        at: Callable[[Any], Point],
    ) -> None:
        super().__init__(mark, description, value)
        self.stops, self.at = sorted({*stops, value}), at
        self.spoken = ""  # if there is more to say than the value

    def points(self) -> list[Point]:
        return [self.at(self.value), self.at(self.stops[0]), self.at(self.stops[-1])]

    def attributes(self) -> dict[str, str]:
        return {
            "role": "slider",
            "aria-valuemin": f"{self.stops[0]:.12g}",
            "aria-valuemax": f"{self.stops[-1]:.12g}",
            "aria-valuenow": f"{self.value:.12g}",
            "aria-valuetext": self.spoken or number(self.value),
        }

    def pixels(self, values: Sequence[float]) -> Any:
        return self.mark.get_transform().transform(np.array([self.at(x) for x in values], float))

    def drag(self, to: Point) -> None:
        self.value = self.stops[np.hypot(*(self.pixels(self.stops) - to).T).argmin()]

    def step(self, by: int) -> None:
        """Go so many stops to the right or upwards, whichever way the values run."""
        first, last = self.pixels([self.stops[0], self.stops[-1]])
        by = by if (last - first).sum() >= 0 else -by
        beyond = [x for x in self.stops[:: 1 if by > 0 else -1] if (x - self.value) * by > 0]
        if beyond:
            self.value = beyond[min(abs(by), len(beyond)) - 1]


class Switch(Control):
    """Clicked on and off. `marks` are its looks when off and when on."""

    def __init__(self, marks: Sequence[Line2D], description: str, value: bool, at: Point) -> None:
        super().__init__(marks[value], description, value)
        self._marks, self._at, self.side = marks, at, "middle"
        self.observe(self._change_looks, "value")
        self._change_looks(None)

    def _change_looks(self, change: object) -> None:
        self.mark, self.tag = self._marks[self.value], "✓" * self.value

    def points(self) -> list[Point]:
        return [self._at]

    def attributes(self) -> dict[str, str]:
        return {"role": "button", "aria-pressed": str(self.value).lower()}


def upright(x: float) -> Callable[[float], Point]:
    """The places of a handle that goes up and down at `x`."""
    return lambda value: (x, value)


def level(y: float) -> Callable[[float], Point]:
    """The places of a handle that goes from side to side at the height `y`."""
    return lambda value: (value, y)


def grid(low: float, high: float, step: float) -> list[float]:
    """The multiples of `step` from `low` to `high`, as they would be typed.

    >>> grid(0.05, 0.3, 0.1)
    [0.1, 0.2, 0.3]
    """
    counts = range(int(np.ceil(low / step - 1e-9)), int(np.floor(high / step + 1e-9)) + 1)
    return [float(f"{count * step:.15g}") for count in counts]


def round_step(size: float) -> float:
    """The largest of 1, 2 or 5 times a power of ten that is at most `size`."""
    power = 10.0 ** np.floor(np.log10(size))
    return float(power * next(m for m in (5, 2, 1, 0.5) if m * power <= size))
