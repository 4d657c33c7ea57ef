"""The rejection region and the p-value, as two areas under one curve."""

import numpy as np

from nptests import DataError
from nptests.data import as_numbers, check_alpha, check_count
from nptests.display import Table, number, say
from nptests.display.figures import BLUE, CUT_OFF, INK, OBSERVED, ORANGE, RED
from nptests.null import ChiSquare

from .common import controls
from .common.handles import Point, grid, round_step
from .common.panel import Panel
from .common.shapes import fill_under

_LEVELS = (0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.2)


def rejection_region(
    *, df: int = 3, alpha: float = 0.05, observed: float = 8.0, large: bool = False
) -> Panel:
    """Move the degrees of freedom, α and the observed statistic under the χ² curve."""
    [statistic] = as_numbers([observed], "observed=").tolist()
    if not statistic >= 0:
        raise DataError(f"A χ² statistic is 0 or more, but observed={observed!r}.")
    return RejectionRegion(check_count("df", df), check_alpha(alpha), statistic, large)


class RejectionRegion(Panel):
    hint = "Drag the observed value, or the critical value."

    def __init__(self, df: int, alpha: float, observed: float, large: bool) -> None:
        super().__init__("Rejection region", large=large)
        most_df, levels = max(8, df), sorted({*_LEVELS, alpha})
        self._right = np.ceil(max(ChiSquare(most_df).critical_value(levels[0]), observed))
        self.df = self.add(controls.slider("df", 1, most_df, df))

        self.picture(
            "The chi-square curve. The rejection region is shaded, and the area beyond the "
            "observed statistic, which is the p-value, is hatched.",
        )
        [ax] = self.canvas.axes
        ax.set(xlim=(0, self._right), ylim=(0, 0.26), xlabel="statistic", ylabel="density")
        self._region = self.canvas.area(ax, color=ORANGE, label="rejection region")
        self._beyond = self.canvas.area(
            ax, fill=False, edgecolor=INK, hatch="////", label="p-value"
        )
        self._curve = self.canvas.line(ax, color=BLUE, lw=2, label="χ² curve")
        self._critical = self.canvas.line(ax, **CUT_OFF, lw=2, label="critical value")
        self._seen = self.canvas.line(ax, **OBSERVED, label="observed")
        red, black = (self.canvas.grip(ax, "D", color=each) for each in (RED, INK))
        self.alpha = self.handle(red, "α", levels, alpha, self._critical_point)
        stops = grid(0, self._right, round_step(self._right / 200))
        self.observed = self.handle(black, "Observed", stops, observed, lambda x: (x, 0.2))
        self.arrange_beside()

    def _critical_point(self, alpha: float) -> Point:
        return ChiSquare(self.df.value).critical_value(alpha), 0.13

    def update(self) -> None:
        curve, alpha, observed = ChiSquare(self.df.value), self.alpha.value, self.observed.value
        critical, p = curve.critical_value(alpha), curve.pvalue(observed)
        x = np.linspace(0.01, self._right, 300)
        self._curve.set_data(x, curve.density(x))
        for area, line, (start, height) in (
            (self._region, self._critical, self.alpha.at(alpha)),
            (self._beyond, self._seen, self.observed.at(observed)),
        ):
            x = np.linspace(max(start, 0.01), self._right, 200)
            fill_under(area, x, curve.density(x))
            line.set_data([start, start], [0, height])
        self.observed.tag, self.alpha.tag = number(observed), f"α = {number(alpha)}"
        self.alpha.side = "right" if observed < critical or critical < 4 else "left"
        self.alpha.spoken = f"{self.alpha.tag}, critical value {critical:.2f}"

        rows = [("Observed", observed, p), ("Critical", critical, alpha)]
        if p <= alpha:
            verdict = r"The statistic is in the region, and $p \le \alpha$: **reject** $H_0$."
        else:
            verdict = r"The statistic is too small, and $p > \alpha$: **do not reject** $H_0$."
        self.readout.show(Table.of(["", "Value", "Area beyond"], rows), say(verdict))
