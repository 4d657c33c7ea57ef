"""q-values and the local false discovery rate in words and steps."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from ..display import Formula, Part, Table, counted, frac, number, say, tex, tex_factor
from ..display.figures import BLUE, INK, PVALUE_BINS, REFERENCE, SKY, Axes, legend, new_axes
from ..methods.qvalues import TALLEST, QValues
from ..steps import Step
from .common import apa
from .common.pvalue_list import (
    PValueListExplanation,
    list_decision_step,
    list_notes,
    rejected_words,
    sorted_step,
    sorted_table,
    verdict,
)

_FEW = 200  # with fewer, the standard error of π₀ at λ = 0.5 can pass 0.07
_ROUGH = 0.075  # a standard error of π₀


class Explanation(PValueListExplanation):
    result: QValues
    title = "q-values and local false discovery rates"

    def findings(self) -> Iterator[Part]:
        result = self.result
        yield say(
            r"The share of true null hypotheses is estimated as $\hat{\pi}_0$ = #1.", result.pi0
        )
        yield _summary(result)
        yield say("**Result:** at q-values up to #1, #2.", result.alpha, verdict(result))

    def conventions(self) -> str:
        return (
            f"π₀ comes from the p-values above λ = {number(self.result.lam)}, and the local fdr "
            "from Grenander's decreasing density. All are estimates, not guarantees."
        )

    def notes(self) -> Iterator[str]:
        yield from list_notes(self.result.tests)
        yield from _pi0_notes(self.result.m, self.result.W, self.result.lam)

    def statement(self) -> Iterator[str]:
        result = self.result
        yield (
            f"At an estimated false discovery rate of {apa.level(result.alpha)} (Storey's "
            "q-values, "
            f"λ = {apa.level(result.lam)}, π₀ = {apa.bounded(result.pi0)}), "
            f"{rejected_words(result)}."
        )
        yield from self.rejections("q")

    def columns(self) -> dict[str, Any]:
        columns = super().columns() | {"local_fdr": self.result.local_fdr}
        return {"qvalue" if name == "adjusted" else name: x for name, x in columns.items()}

    def steps(self) -> Iterator[Step]:
        result, example = self.result, max(self.result.n_rejected - 1, 0)
        yield sorted_step(result)
        yield _pi0_step(result)
        yield _qvalues_step(result, example)
        yield _density_step(result, example)
        yield _local_step(result, example)
        why = (
            "Rejecting every test with a q-value up to #1 gives a list in which at most about "
            "that share is false. Its last entries are the likeliest to be false."
        )
        yield list_decision_step(result, say(why, result.alpha), _summary(result))

    def plot(self, ax: Axes | None) -> Axes:
        """The histogram of the p-values, with the level π₀ and the decreasing density."""
        result = self.result
        level = f"π₀ = {number(result.pi0)}"
        ax = ax or new_axes(
            f"A histogram of {counted(result.m, 'p-value')}, with a line at {level}."
        )
        p, density = result.tests.rising, result.density
        bars = np.histogram(p, PVALUE_BINS, density=True)[0]
        top = 1.3 * bars.max()
        ends = np.append(np.flatnonzero(np.diff(density)), len(p) - 1)
        heights = np.minimum(density[ends], 2 * top)
        ax.stairs(bars, PVALUE_BINS, fill=True, color=SKY, alpha=0.7, label="p-values")
        ax.stairs(
            heights, [0, *p[ends]], baseline=None, color=BLUE, lw=1.5, label="decreasing density"
        )
        ax.axhline(result.pi0, **REFERENCE, label=level)
        ax.axvline(result.lam, color=INK, lw=1, label=f"λ = {number(result.lam)}")
        ax.set(xlabel="p-value", ylabel="density", xlim=(0, 1), ylim=(0, top))
        return legend(ax, "upper right")


def _pi0_notes(m: int, above: int, lam: float) -> Iterator[str]:
    if not above:
        yield apa.Caveat(
            "No p-value is above λ, so π₀ cannot be estimated and is taken as 1. The q-values are "
            "then the Benjamini-Hochberg values.",
            "If these are only the smallest p-values of a longer list, use adjust_pvalues with m=.",
        )
    elif above > m * (1 - lam) + 3 * math.sqrt(m * lam * (1 - lam)):
        yield apa.Caveat(
            "More p-values are above λ than even true null hypotheses would give, so the tests may "
            "be one-sided, discrete or strongly related.",
            "Look at the histogram.",
        )
    if m < _FEW:
        yield apa.Caveat(
            f"With as few as {counted(m, 'p-value')}, π₀ and the density are poorly estimated, and "
            "the q-values and local fdr may be too small.",
            "adjust_pvalues controls the false discovery rate for any number of tests.",
        )
    elif math.sqrt(above * (1 - above / m)) / (m * (1 - lam)) > _ROUGH:
        yield apa.Caveat(
            f"The estimate of π₀ rests on only {counted(above, 'p-value')} above λ, so it is "
            "rough.",
            "A smaller lam would use more.",
        )


def _summary(result: QValues) -> Table:
    order = result.tests.order
    columns = {"q-value": result.qvalues[order], "Local fdr": result.local_fdr[order]}
    return sorted_table(result, columns, decided=True)


def _pi0_step(result: QValues) -> Step:
    why = say(
        r"The p-values of true null hypotheses are spread evenly, so a share $1 - \lambda$ of "
        rf"them lies above $\lambda = {tex(result.lam)}$, where few others do. The number above "
        rf"$\lambda$ is $W = {result.W}$."
    )
    share = frac(result.W, rf"{result.m} \times (1 - {tex(result.lam)})")
    numbers = rf"\min\left({share},\; 1\right)"
    symbols = r"\min\left(\frac{W}{m\,(1 - \lambda)},\; 1\right)"
    body: Part = Formula(r"\hat{\pi}_0", symbols, numbers, result.pi0)
    if not result.W:
        body = say(r"An estimate of 0 would call every test a discovery: take $\hat{\pi}_0 = 1$.")
    return Step("pi0", "Estimate the share of true null hypotheses", why, result.pi0, body)


def _qvalues_step(result: QValues, i: int) -> Step:
    q, p, m = result.qvalues[result.tests.order], result.tests.rising, result.m
    numbers = rf"{tex(result.pi0)} \times {tex_factor(result.bh[i])}"
    columns = {r"$m\,p_i/i$": m * p / np.arange(1, m + 1), r"$\mathrm{FDR}_i$": result.bh}
    return Step(
        "qvalues",
        "Scale the Benjamini-Hochberg values",
        say(
            r"$\mathrm{FDR}_i$, the smallest $m\,p_j/j$ from row $i$ on, counts all $m$ null "
            rf"hypotheses as true. The q-value counts only their share. For $i = {i + 1}$:"
        ),
        q,
        Formula(r"\text{q-value}", r"\hat{\pi}_0\,\mathrm{FDR}_i", numbers, q[i]),
        sorted_table(result, columns | {"q-value": q}),
    )


def _height(result: QValues, i: int) -> float | str:
    return 1 / result.sparsity[i] if result.sparsity[i] > 1 / TALLEST else "unbounded"


def _density_step(result: QValues, example: int) -> Step:
    p, sparsity = result.tests.rising, result.sparsity
    is_last = ~np.isclose(sparsity[:-1], sparsity[1:], rtol=1e-9, atol=0)
    lasts = np.append(np.flatnonzero(is_last), result.m - 1)
    edges, counts = np.append(0, p[lasts]), np.diff(lasts, prepend=-1)
    bar = int(np.searchsorted(lasts, example))
    shown = range(max(bar - 4, 0), min(max(bar + 4, 10), len(lasts)))
    body: list[Part] = []
    if not isinstance(height := _height(result, lasts[bar]), str):
        width = f"{tex(edges[bar + 1])} - {tex_factor(edges[bar])}"
        numbers = frac(counts[bar], rf"{result.m} \times ({width})")
        symbols = r"\frac{\text{count}}{m \times \text{width}}"
        body.append(Formula(r"\hat{f}", symbols, numbers, height))
    part = f"Bars {shown[0] + 1} to {shown[-1] + 1} of {len(lasts)} are shown."
    table = Table.of(
        ["Bar", "From", "To", "Count", say(r"$\hat{f}$")],
        [[b + 1, edges[b], edges[b + 1], counts[b], _height(result, lasts[b])] for b in shown],
        caption=part if len(shown) < len(lasts) else "",
    )
    why = (
        "Draw a histogram with a bar that ends at each p-value. Real effects give small "
        "p-values, so the density should only fall: pool any bar with a lower one on its left, "
        f"until none is left to pool. For bar {bar + 1}:"
    )
    return Step("density", "Estimate the density", why, result.density, *body, table)


def _local_step(result: QValues, i: int) -> Step:
    local, height = result.local_fdr[result.tests.order], _height(result, i)
    ratio = frac(result.pi0, r"\infty" if isinstance(height, str) else height)
    symbols, numbers = r"\min(\hat{\pi}_0/\hat{f},\; 1)", rf"\min\left({ratio},\; 1\right)"
    return Step(
        "local_fdr",
        "Find the local false discovery rate",
        say(
            r"True null hypotheses make up $\hat{\pi}_0$ of the height $\hat{f}$. Their share "
            f"is the chance that $H_0$ is true for a test with this p-value. For $i = {i + 1}$:"
        ),
        local,
        Formula(r"\mathrm{fdr}_i", symbols, numbers, local[i]),
        sorted_table(result, {r"$\hat{f}$": partial(_height, result), "Local fdr": local}),
    )
