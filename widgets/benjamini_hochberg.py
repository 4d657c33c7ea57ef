"""Sorted p-values against the Benjamini-Hochberg line and Bonferroni's."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from matplotlib.ticker import NullLocator, StrMethodFormatter

from nptests import DataError, adjust_pvalues, datasets, simulate_genes
from nptests.data import Columns, PValuesLike, Seed, check_count
from nptests.display import Part, Table, number, say
from nptests.display.figures import (
    BLUE,
    CUT_OFF,
    GREY,
    INK,
    ORANGE,
    RED,
    whole_ticks,
)
from nptests.explain.common.pvalue_list import list_notes, names_in_words
from nptests.methods.adjust_pvalues import AdjustedPValues
from nptests.simulations.simulate_genes import SimulatedGenes

from .common import controls
from .common.handles import Handle, Point, grid, round_step
from .common.panel import Panel
from .common.simulating_panel import SimulatingPanel

_LEVELS = (0.001, 0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.125, 0.15, 0.175, 0.2, 0.25, 0.3)
_ROUND_COUNTS = [
    step * 10**power // 10 for power in range(1, 9) for step in (10, 15, 20, 30, 50, 70)
]
_SNP_TESTS = 50
_FEW = 30  # so many p-values can be told apart on plain scales
_QUICK = 10_000  # so many keep up with a slider
_MOST_POINTS = 2000


def benjamini_hochberg(
    p: PValuesLike | SimulatedGenes | None = None,
    *,
    m: int | None = None,
    alpha: float = 0.05,
    rng: Seed = 1,
    large: bool = False,
) -> Panel:
    """Move α and the number of tests m, and see which p-values fall under the line iα/m.

    `p` holds p-values as for `adjust_pvalues`, the smallest of `m`: by default, the snp data.
    Or it is the result of `simulate_genes`: then the first m genes are tested, the decisions are
    counted against the truth, and `rng` seeds further simulations like it.
    """
    if isinstance(p, SimulatedGenes):
        start = adjust_pvalues(p.pvalues, alpha=alpha)
        m = p.m if m is None else check_count("m", m)
        if m > p.m:
            raise DataError(f"m={m} is more than the {p.m:,} simulated genes. Simulate more.")
        return BenjaminiHochberg(start, m, p, rng, large)
    if p is None:
        p, m = datasets.load("snp"), _SNP_TESTS if m is None else m
    start = adjust_pvalues(p, m=m, alpha=alpha)
    return BenjaminiHochberg(start, start.m, None, rng, large)


class BenjaminiHochberg(SimulatingPanel):
    hint = "Drag the line by its diamond."

    def __init__(
        self, start: AdjustedPValues, m: int, genes: SimulatedGenes | None, rng: Seed, large: bool
    ) -> None:
        super().__init__("Benjamini-Hochberg", rng, large)
        self._start, self._first_genes = start, genes
        self.genes, self._genes_draw = genes, 0
        self._count = count = len(start.tests)
        low, high = (min(10, m), count) if genes else (count, max(10 * count, m))
        sizes = sorted({low, m, high, *(size for size in _ROUND_COUNTS if low < size < high)})
        levels, slow = sorted({*_LEVELS, start.alpha}), count > _QUICK
        self._lowest_limit = levels[0] / high
        self.m = self.add(controls.stops("Tests, m", sizes, m), slow=slow)
        self.m.layout.width = "18em"
        self.log_scales = self.add(controls.tick("Log scales", count > _FEW), slow=True)
        if genes:
            self.add_redraw_button()
        self._make_canvas(levels)
        self.arrange_beside("19em")

    def _make_canvas(self, levels: list[float]) -> None:
        canvas = self.picture(
            "Sorted p-values against their ranks, with the rising Benjamini-Hochberg line and the "
            "level Bonferroni line. The ranks that are rejected are shaded.",
            size=(4.4, 3.3),
        )
        [ax] = canvas.axes
        ax.set(xlabel="rank i", ylabel="p-value")
        self._is_log: bool | None = None
        self._band = canvas.area(ax, color=ORANGE, alpha=0.25, label="ranks rejected")
        is_movable = self._count <= _FEW and not self.genes
        self._kept, self._rejected = (
            canvas.grip(ax, "o", color=shade, ms=6, label=label)
            if is_movable
            else canvas.line(ax, "o", color=shade, ms=3, label=label)
            for shade, label in ((GREY, "not rejected"), (BLUE, "rejected"))
        )
        self._line = canvas.line(ax, **CUT_OFF, lw=2, label="BH: iα/m")
        self._floor = canvas.line(ax, color=INK, lw=1, label="Bonferroni: α/m")
        self._false = canvas.line(ax, "x", color=INK, ms=7, label="false" if self.genes else "_")
        grip = canvas.grip(ax, "D", color=RED)
        self.alpha = self.handle(grip, "α", levels, self._start.alpha, self._line_at)
        self._dots: dict[int, Handle] = {}  # by place among the p-values as given
        if is_movable:
            self.hint = "Drag a p-value, or the line by its diamond."
            tests = self._start.tests
            for rank, (i, p) in enumerate(zip(tests.order, tests.rising.tolist(), strict=True), 1):
                name, at = f"p {rank}, of {tests.name(i)}", partial(self._dot_at, i)
                self._dots[i] = self.handle(self._kept, name, (), p, at)

    def _line_at(self, alpha: float) -> Point:
        """The furthest point of the line that is in view at every α."""
        m, top = self.m.value, self.canvas.axes[0].get_ylim()[1]
        rank = min(len(self.result.tests), 0.97 * top * m / self.alpha.stops[-1])
        return rank, alpha * rank / m

    def _dot_at(self, test: int, p: float) -> Point:
        return self._ranks[test], max(p, 1e-300)

    def _set_scales(self) -> None:
        """The limits suit every α and m, so that a move changes only the lines and points."""
        [ax], p = self.canvas.axes, self._start.tests.rising
        self._is_log = self.log_scales.value
        scale = "log" if self._is_log else "linear"
        ax.set(xscale=scale, yscale=scale)
        if self._is_log:
            bottom = min(max(p[0], self._lowest_limit / 1000), self._lowest_limit) / 2
            ax.set(xlim=(0.8, 1.2 * self._count), ylim=(bottom, 1.5))
            ax.xaxis.set_major_formatter(StrMethodFormatter("{x:,.0f}"))
            ax.xaxis.set_minor_locator(NullLocator())
            ax.yaxis.set_minor_locator(NullLocator())
        else:
            top = 1.1 * max(p[-1], self._start.alpha * self._count / self._start.m)
            ax.set(xlim=(0, self._count + 0.5), ylim=(-0.03 * top, top))
            whole_ticks(ax, 6)
        low, high = ax.get_ylim()[0], min(ax.get_ylim()[1], 1)
        if self._is_log:
            stops = [float(f"{x:.2g}") for x in np.geomspace(low, high, 200)]
        else:
            stops = grid(0, high, round_step(high / 50))
        for i, dot in self._dots.items():
            dot.stops = sorted({*stops, float(self._start.pvalues[i])})
        self.canvas.rescale()

    def _current_genes(self) -> SimulatedGenes | None:
        first = self._first_genes
        if first and self._genes_draw != self.draws:
            self.genes, self._genes_draw = first, self.draws
            if self.draws:
                self.genes = simulate_genes(
                    first.m, pi0=first.pi0, effect=first.effect, n=first.n, rng=self.seed
                )
        return self.genes.first(self.m.value) if self.genes else None

    def update(self) -> None:
        genes = self._current_genes()
        p: PValuesLike = genes.pvalues if genes else self._start.data
        if self._dots:
            moved = self._start.tests.as_given(np.array([dot.value for dot in self._dots.values()]))
            p = Columns({**self._start.data, "p": moved})
        self.result, self.bonferroni = (
            adjust_pvalues(p, method=method, m=self.m.value, alpha=self.alpha.value)
            for method in ("bh", "bonferroni")
        )
        if self._is_log != self.log_scales.value:
            self._set_scales()
        self._draw(genes)
        self.readout.show(*(self._truth(genes) if genes else self._findings()))

    def _draw(self, genes: SimulatedGenes | None) -> None:
        [ax], result = self.canvas.axes, self.result
        tests, k, (bottom, top) = result.tests, result.n_rejected, ax.get_ylim()
        ranks = np.arange(1, len(tests) + 1)
        if len(tests) > _MOST_POINTS:
            ranks = np.unique(np.geomspace(1, len(tests), _MOST_POINTS).round().astype(int))
        places = tests.order[ranks - 1]
        p = np.maximum(result.pvalues[places], 1.3 * bottom)  # a log scale has no place for 0
        rejected = result.reject[places]
        false = rejected & (genes.is_null[places] if genes else False)
        for dots, which in (
            (self._kept, ~rejected),
            (self._rejected, rejected),
            (self._false, false),
        ):
            dots.set_data(ranks[which], p[which])
        self._ranks = dict(zip(places.tolist(), ranks.tolist(), strict=True))
        for i, dot in self._dots.items():
            dot.mark = self._rejected if result.reject[i] else self._kept
        self.alpha.tag = f"α = {number(self.alpha.value)}"
        self._line.set_data(ranks[[0, -1]], result.thresholds[places[[0, -1]]])
        self._floor.set_data(ax.get_xlim(), [self.bonferroni.thresholds[places[0]]] * 2)
        left = ax.get_xlim()[0]
        right = k + 0.5 if k else left
        self._band.set_xy([(left, bottom), (left, top), (right, top), (right, bottom)])

    def _findings(self) -> Iterator[Part]:
        result, k = self.result, self.result.n_rejected
        counts = [("Benjamini-Hochberg", k), ("Bonferroni", self.bonferroni.n_rejected)]
        yield Table.of(["", "Rejected"], counts)
        if k:
            last = result.tests.order[k - 1]
            yield say(
                f"The last point on or under the line is $p_{{{k}}}$ = #1, with a limit of #2. "
                "**Reject** #3.",
                result.pvalues[last],
                result.thresholds[last],
                names_in_words(result.tests, result.tests.order[:k], most=6),
            )
        else:
            yield "No point is on or under the line, so nothing is rejected."
        if unseen := result.m - self._count:
            yield f"With {unseen:,} of the p-values unseen, the full list might reject more."
        yield from list_notes(self._start.tests)

    def _truth(self, genes: SimulatedGenes) -> Iterator[Part]:
        found, strict = genes.outcomes(self.result), genes.outcomes(self.bonferroni)
        yield found.table
        yield say(
            r"In this simulation $V/R$ = #1. On average it is at most $\alpha$ = #2.",
            f"{found.false_discovery_proportion:.3f}",
            number(self.alpha.value),
        )
        yield say("Bonferroni would give $V$ = #1 and $S$ = #2.", strict.V, strict.S)
