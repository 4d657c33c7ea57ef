"""Simulated rejection rates, with their error."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..display import Displayable, Marked, Part, Table
from ..display.figures import BLUE, CUT_OFF, ORANGE, Axes, label_categories, new_axes
from ..display.frames import as_frame
from ..null.discrete import share_interval


class Rate(NamedTuple):
    rejections: int
    datasets: int

    @property
    def share(self) -> float:
        return self.rejections / self.datasets

    @property
    def interval(self) -> tuple[float, float]:
        """A 95% interval for the true rate."""
        return share_interval(self.rejections, self.datasets)


@dataclass(frozen=True, repr=False)
class PowerStudy(Displayable):
    """Each test's rate of rejection with no effect (`level`) and with one (`power`)."""

    level: dict[str, Rate]
    power: dict[str, Rate]
    alpha: float

    def to_frame(self) -> Any:
        """A pandas frame, with a row for each test: its two rates, and their 95% intervals."""
        columns: dict[str, Any] = {"test": list(self.level)}
        for name, rates in (("level", self.level.values()), ("power", self.power.values())):
            low, high = np.transpose([rate.interval for rate in rates])
            columns |= {name: [x.share for x in rates], f"{name}_low": low, f"{name}_high": high}
        return as_frame(columns)

    def plot(self, *, ax: Axes | None = None) -> Axes:
        """Each test's level and power, with 95% error bars."""
        ax = ax or new_axes("Each test's simulated level and power, with error bars.")
        for rates, shape, colour, label in (
            (self.level, "s", ORANGE, "level"),
            (self.power, "o", BLUE, "power"),
        ):
            shares = [rate.share for rate in rates.values()]
            errors = np.abs(np.transpose([rate.interval for rate in rates.values()]) - shares)
            rows = np.arange(len(shares)) + (0.12 if label == "power" else -0.12)
            ax.errorbar(
                shares, rows, xerr=errors, fmt=shape, c=colour, ms=4, capsize=4, label=label
            )
        ax.axvline(self.alpha, **CUT_OFF, lw=1, label=f"α = {self.alpha:g}")
        label_categories(ax, list(self.power), axis="y")
        ax.set(xlim=(0, 1.02), ylim=(len(self.power) - 0.5, -0.5), xlabel="share rejected")
        ax.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=3, frameon=False)
        return ax

    def parts(self) -> Iterator[Part]:
        rows = []
        for test, level in self.level.items():
            shown, too_high = f"{level.share:.1%}", level.interval[0] > self.alpha
            rows.append(
                (test, Marked(shown) if too_high else shown, f"{self.power[test].share:.1%}")
            )
        yield Table.of(
            ["Test", "Level", "Power"],
            rows,
            caption=f"Each from {level.datasets:,} simulated data sets. A level is marked if its "
            f"95% interval lies above α = {self.alpha:g}.",
        )
