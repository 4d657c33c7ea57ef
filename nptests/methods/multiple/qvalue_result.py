"""q-values and the local false discovery rate in words and steps."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from ...data import Floats
from ...display import Formula, Part, Table, counted, number, say, tex, tex_factor
from ...steps import Step
from ..results import immutable
from .list_result import PValueListResult

if TYPE_CHECKING:
    from matplotlib.axes import Axes

FEW = 200  # with fewer, the standard error of π₀ at λ = 0.5 can pass 0.07
_TALLEST = 1e300


def pi0_notes(m: int, above: int, lam: float) -> tuple[str, ...]:
    notes = []
    if not above:
        notes.append(
            f"No p-value is above λ = {number(lam)}, so π₀ cannot be estimated and is taken as 1. "
            "The q-values are then the Benjamini-Hochberg values. If these are only the smallest "
            "p-values of a longer list, use adjust_pvalues with m=."
        )
    elif above > m * (1 - lam) + 3 * math.sqrt(m * lam * (1 - lam)):
        notes.append(
            f"More p-values are above λ = {number(lam)} than even true null hypotheses would give. "
            "The tests may be one-sided, discrete or strongly related: look at the histogram."
        )
    if m < FEW:
        notes.append(
            f"With as few as {counted(m, 'p-value')}, π₀ and the density are poorly estimated, and "
            "the q-values and local fdr may be too small. adjust_pvalues keeps its promise for "
            "any number of tests."
        )
    elif 0 < above < 20:
        notes.append(f"π₀ rests on only {counted(above, 'p-value')} above λ, so it is rough.")
    return tuple(notes)


@immutable
class QValues(PValueListResult):
    """`pi0`, and each test's `qvalues` and `local_fdr` in the order given."""

    title = "q-values and local false discovery rates"

    lam: float
    pi0: float
    local_fdr: Floats
    _above: int
    _bh: Floats
    _sparsity: Floats  # 1/f, by rising p

    @property
    def qvalues(self) -> Floats:
        return self.adjusted

    @property
    def _density(self) -> Floats:
        return 1 / np.maximum(self._sparsity, 1 / _TALLEST)

    def _at(self, x: float) -> tuple[float, float]:
        """The q-value and the local fdr of the test whose p-value is nearest to `x`."""
        nearest = np.nanargmin(np.abs(self.pvalues - x))
        return float(self.qvalues[nearest]), float(self.local_fdr[nearest])

    def plot(self, *, ax: Axes | None = None) -> Axes:
        """The histogram of the p-values, with the level π₀ and the decreasing density."""
        from .plots import draw_mixture

        return draw_mixture(self, ax)

    def _summary(self) -> Table:
        order = self._list.order
        return self._table(
            ["q-value", "Local fdr", "Decision"],
            lambda i: [self.adjusted[order[i]], self.local_fdr[order[i]], self._decision(i)],
        )

    def _findings(self) -> Iterator[Part]:
        yield say(
            r"The share of true null hypotheses is estimated as $\hat{\pi}_0$ = #1.", self.pi0
        )
        yield self._summary()
        yield say("**Result:** at q-values up to #1, #2.", self.alpha, self._verdict())

    def _conventions(self) -> str:
        return (
            f"π₀ comes from the p-values above λ = {number(self.lam)}, and the local fdr from "
            "Grenander's decreasing density. All are estimates, not guarantees."
        )

    def _report(self) -> str:
        return (
            f"At an estimated false discovery rate of {number(self.alpha)} (Storey's q-values, "
            f"λ = {number(self.lam)}, π₀ = {number(self.pi0)}), {self._verdict()}."
        )

    def _steps(self) -> Iterator[Step]:
        yield self._sorted_step()
        yield self._pi0_step()
        yield self._qvalues_step()
        yield self._density_step()
        yield self._local_step()
        yield Step(
            "decision",
            "Decide",
            say(
                "Rejecting every test with a q-value up to #1 gives a list in which at most about "
                "that share is false. Its last entries are the likeliest to be false.",
                self.alpha,
            ),
            self.reject[self._list.order],
            self._summary(),
            f"So {self._verdict()}.",
        )

    @property
    def _example(self) -> int:
        """The last rejected row, or the first row."""
        return max(self.n_rejected - 1, 0)

    def _pi0_step(self) -> Step:
        why = say(
            r"The p-values of true null hypotheses are spread evenly, so a share $1 - \lambda$ of "
            rf"them lies above $\lambda = {tex(self.lam)}$, where few others do. The number above "
            rf"$\lambda$ is $W = {self._above}$."
        )
        share = rf"\frac{{{self._above}}}{{{self.m} \times (1 - {tex(self.lam)})}}"
        numbers = rf"\min\left({share},\; 1\right)"
        symbols = r"\min\left(\frac{W}{m\,(1 - \lambda)},\; 1\right)"
        body: Part = Formula(r"\hat{\pi}_0", symbols, numbers, self.pi0)
        if not self._above:
            body = say(
                r"An estimate of 0 would call every test a discovery: take $\hat{\pi}_0 = 1$."
            )
        return Step("pi0", "Estimate the share of true null hypotheses", why, self.pi0, body)

    def _qvalues_step(self) -> Step:
        q, p, i = self.adjusted[self._list.order], self._list.rising, self._example
        return Step(
            "qvalues",
            "Scale the Benjamini-Hochberg values",
            say(
                r"$\mathrm{FDR}_i$, the smallest $m\,p_j/j$ from row $i$ on, counts all $m$ null "
                rf"hypotheses as true. The q-value counts only their share. For $i = {i + 1}$:"
            ),
            q,
            Formula(
                r"\text{q-value}",
                r"\hat{\pi}_0\,\mathrm{FDR}_i",
                rf"{tex(self.pi0)} \times {tex_factor(self._bh[i])}",
                q[i],
            ),
            self._table(
                [say(r"$m\,p_i/i$"), say(r"$\mathrm{FDR}_i$"), "q-value"],
                lambda j: [self.m * p[j] / (j + 1), self._bh[j], q[j]],
            ),
        )

    def _height(self, i: int) -> float | str:
        return 1 / self._sparsity[i] if self._sparsity[i] > 1 / _TALLEST else "unbounded"

    def _density_step(self) -> Step:
        p, sparsity = self._list.rising, self._sparsity
        is_last = ~np.isclose(sparsity[:-1], sparsity[1:], rtol=1e-9, atol=0)
        lasts = np.append(np.flatnonzero(is_last), self.m - 1)
        edges, counts = np.append(0, p[lasts]), np.diff(lasts, prepend=-1)
        bar = int(np.searchsorted(lasts, self._example))
        shown = range(max(bar - 4, 0), min(max(bar + 4, 10), len(lasts)))
        body: list[Part] = []
        if not isinstance(height := self._height(lasts[bar]), str):
            width = f"{tex(edges[bar + 1])} - {tex_factor(edges[bar])}"
            numbers = rf"\frac{{{counts[bar]}}}{{{self.m} \times ({width})}}"
            symbols = r"\frac{\text{count}}{m \times \text{width}}"
            body.append(Formula(r"\hat{f}", symbols, numbers, height))
        part = f"Bars {shown[0] + 1} to {shown[-1] + 1} of {len(lasts)} are shown."
        table = Table.of(
            ["Bar", "From", "To", "Count", say(r"$\hat{f}$")],
            [[b + 1, edges[b], edges[b + 1], counts[b], self._height(lasts[b])] for b in shown],
            caption=part if len(shown) < len(lasts) else "",
        )
        why = (
            "Draw a histogram with a bar that ends at each p-value. Real effects give small "
            "p-values, so the density should only fall: pool any bar with a lower one on its left, "
            f"until none is left to pool. For bar {bar + 1}:"
        )
        return Step("density", "Estimate the density", why, self._density, *body, table)

    def _local_step(self) -> Step:
        local, i = self.local_fdr[self._list.order], self._example
        height = self._height(i)
        divisor = r"\infty" if isinstance(height, str) else tex(height)
        return Step(
            "local_fdr",
            "Find the local false discovery rate",
            say(
                r"True null hypotheses make up $\hat{\pi}_0$ of the height $\hat{f}$. Their share "
                f"is the chance that a test with this very p-value is null. For $i = {i + 1}$:"
            ),
            local,
            Formula(
                r"\mathrm{fdr}_i",
                r"\min(\hat{\pi}_0/\hat{f},\; 1)",
                rf"\min\left(\frac{{{tex(self.pi0)}}}{{{divisor}}},\; 1\right)",
                local[i],
            ),
            self._table([say(r"$\hat{f}$"), "Local fdr"], lambda j: [self._height(j), local[j]]),
        )
