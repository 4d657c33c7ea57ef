"""What unequal spreads and sizes do to the true level of three tests."""

import numpy as np

from nptests.display import Marked, Table, say
from nptests.display.figures import BLUE, CUT_OFF, GREY, INK, SKY
from nptests.methods.common.results import ALPHA
from nptests.simulations.unequal_spreads import EqualMeans, expected_mean_squares

from .common.handles import grid, upright
from .common.panel import Panel
from .common.shapes import fill_columns, strokes

_SIZES = {"A": 20, "B": 10, "C": 5}
_TESTS = ("Ordinary F", "Welch's F", "Kruskal-Wallis")
_LARGEST, _STUDIES = 25, 10_000
_NEAR = (0.035, 0.065)  # wider than the error of the simulation, which is about 0.004
_PLACES = np.arange(3.0)


def unequal_spreads(*, large: bool = False) -> Panel:
    """Drag three groups' SDs and sizes, and see how often each test rejects a true H₀."""
    return UnequalSpreads(large)


class UnequalSpreads(Panel):
    hint = "Drag a group's SD, or its size."

    def __init__(self, large: bool) -> None:
        super().__init__("Unequal spreads", large=large)
        self._studies = EqualMeans(len(_SIZES), _LARGEST, _STUDIES, rng=1)
        canvas = self.picture(
            "Left, the SD of three populations with one mean. Middle, the size of each group. "
            "Right, the share of simulated studies in which each of three tests rejects.",
            size=(6.2, 3.2),
            shares=(1, 1, 1.25),
            direction="joined",
        )
        spreads, sizes, rates = canvas.axes
        for ax, title, names, limits in (
            (spreads, "Population SD", list(_SIZES), (-4.3, 5.2)),
            (sizes, "Group size", list(_SIZES), (0, _LARGEST + 3.5)),
            (rates, "Type I errors (%)", ["F", "Welch", "K-W"], (0, 60)),
        ):
            ax.set_title(title, fontsize="medium")
            ax.set(xlim=(-0.55, 2.55), ylim=limits, xticks=_PLACES, xticklabels=names)
        self._spreads = canvas.line(
            spreads, color=SKY, lw=10, solid_capstyle="butt", label="mean ± SD"
        )
        canvas.line(spreads, color=INK, lw=1, label="the one true mean").set_data(
            [-0.5, 2.5], [0, 0]
        )
        self._sizes = canvas.area(sizes, color=GREY, alpha=0.5)
        self._rates = canvas.area(rates, color=BLUE)
        canvas.line(rates, **CUT_OFF, lw=1.2, label=f"α = {ALPHA:.0%}").set_data(
            [-0.5, 2.5], [100 * ALPHA] * 2
        )
        self._figures = [canvas.text(rates, ha="center", va="bottom") for _ in _TESTS]

        on_spreads, on_sizes = (canvas.grip(ax, "D", color=INK, ms=6) for ax in (spreads, sizes))
        self.sds = [
            self.handle(on_spreads, f"SD of {name}", grid(1, 4, 0.25), 1, upright(i))
            for i, name in enumerate(_SIZES)
        ]
        self.sizes = [
            self.handle(on_sizes, f"Size of {name}", range(3, _LARGEST + 1), n, upright(i))
            for i, (name, n) in enumerate(_SIZES.items())
        ]
        self.arrange_beside()

    def update(self) -> None:
        sds, sizes = ([x.value for x in handles] for handles in (self.sds, self.sizes))
        self.rates = self._studies.rates(sds, sizes, ALPHA)
        shares = np.array([rate.share for rate in self.rates.values()])
        for handle in (*self.sds, *self.sizes):
            handle.tag = f"{handle.value:g}"
        self._spreads.set_data(_PLACES.repeat(3), strokes(-np.array(sds), np.array(sds)))
        fill_columns(self._sizes, sizes, 0.6)
        fill_columns(self._rates, 100 * shares, 0.6)
        for place, text, share in zip(_PLACES, self._figures, shares, strict=True):
            text.set(text=f"{100 * share:.1f}", position=(place, 100 * max(share, ALPHA) + 1))

        msb, msw = expected_mean_squares(sds, sizes)
        self.readout.show(
            Table.of(
                ["Test", "Rejects", ""],
                [
                    (test, f"{rate.share:.1%}", _verdict(rate.share))
                    for test, rate in self.rates.items()
                ],
                caption=f"In {_STUDIES:,} simulated studies of normal values. The population "
                "means are equal, so to find that they differ is a type I error.",
            ),
            say(
                "The ordinary $F$ is MSB/MSW. On average, MSB is #1 and MSW is #2.",
                f"{msb:.1f}",
                f"{msw:.1f}",
            ),
        )


def _verdict(share: float) -> Marked | str:
    if _NEAR[0] <= share <= _NEAR[1]:
        return f"near {ALPHA:.0%}"
    return Marked("too often") if share > ALPHA else "too rarely"
