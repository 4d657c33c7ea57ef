"""Adjusted p-values in words, and against their limits."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..display import Part, counted, say
from ..display.figures import BLUE, CUT_OFF, GREY, INK, Axes, legend, new_axes, whole_ticks
from ..methods.adjust_pvalues import AdjustedPValues
from ..methods.common.adjustments import ADJUSTMENTS
from ..steps import Step
from .adjust_pvalues_steps import adjustment_steps, textbook_table
from .common import apa
from .common.pvalue_list import (
    PValueListExplanation,
    list_decision_step,
    list_notes,
    rejected_words,
    sorted_step,
    verdict,
)

_FAMILY = "The chance of even one false rejection is at most α, however the tests are related."
_RATE = "On average at most a share α of the rejections are false"
_PROMISES = {
    "bonferroni": _FAMILY,
    "holm": _FAMILY,
    "bh": f"{_RATE}, if the tests are independent or positively dependent.",
    "by": f"{_RATE}, however the tests are related.",
    "none": "Each true null hypothesis is rejected with chance α, so type I errors become likely.",
}

_MOST_POINTS = 2000


class Explanation(PValueListExplanation):
    result: AdjustedPValues

    @property
    def title(self) -> str:
        method = self.result.method
        return "Unadjusted p-values" if method == "none" else f"{ADJUSTMENTS[method]} adjustment"

    def findings(self) -> Iterator[Part]:
        yield textbook_table(self.result)
        yield say(r"**Result:** at $\alpha$ = #1, #2.", self.result.alpha, verdict(self.result))
        yield _PROMISES[self.result.method]

    def conventions(self) -> str:
        return "an adjusted value is at most 1, and one that equals α rejects."

    def notes(self) -> Iterator[str]:
        result, unseen = self.result, self.result.m - len(self.result.tests)
        yield from list_notes(result.tests)
        if unseen and result.method not in ("bonferroni", "none"):
            fact = f"The {counted(unseen, 'unseen p-value')} must be no smaller than those given."
            bounds = (
                " These adjusted values are upper bounds: the full list could lower them, and "
                "reject more."
            )
            yield apa.Caveat(fact if result.method == "holm" else fact + bounds)

    def statement(self) -> Iterator[str]:
        result = self.result
        rates = {"bh": "false discovery rate", "by": "false discovery rate", "none": "level"}
        rate = rates.get(result.method, "family-wise error rate")
        yield (
            f"With {ADJUSTMENTS[result.method]} adjustment, at a {rate} of "
            f"{apa.level(result.alpha)}, {rejected_words(result)}."
        )
        yield from self.rejections("p" if result.method == "none" else "adjusted p")

    def columns(self) -> dict[str, Any]:
        return super().columns() | {"threshold": self.result.thresholds}

    def steps(self) -> Iterator[Step]:
        result = self.result
        yield sorted_step(result)
        yield from adjustment_steps(result)
        value = "p-value" if result.method == "none" else "adjusted value"
        rule = say(r"Reject where the #1 is at most $\alpha$ = #2. ", value, result.alpha)
        yield list_decision_step(result, rule + _PROMISES[result.method], textbook_table(result))

    def plot(self, ax: Axes | None) -> Axes:
        """The sorted p-values against the method's limits."""
        result = self.result
        ax = ax or new_axes(f"Sorted p-values against their limits: {verdict(result)}.")
        p, limits, k = result.tests.rising, result.limits, result.n_rejected
        count = min(len(p), max(30, 2 * k))  # the decision is made among the smallest
        rows = np.unique(np.linspace(0, count - 1, min(count, _MOST_POINTS)).round().astype(int))
        size = 6 if count <= 60 else 3
        yes, no = rows[rows < k], rows[rows >= k]
        ax.plot(yes + 1, p[yes], "o", ms=size, color=BLUE, clip_on=False, label=f"rejected ({k:,})")
        ax.plot(no + 1, p[no], "o", ms=size, color=GREY, mfc="none", label="not rejected")
        name = "α" if result.method == "none" else f"{ADJUSTMENTS[result.method]} limit"
        ax.plot(rows + 1, limits[rows], **CUT_OFF, marker="_" if count == 1 else "", label=name)
        if result.method != "bonferroni":
            ax.axhline(result.alpha / result.m, color=INK, lw=1, label="Bonferroni limit")
        top = max(
            limits[count - 1], min(p[count - 1], max(6 * limits[count - 1], p[min(k, count - 1)]))
        )
        shown = np.count_nonzero(p[:count] <= 1.1 * top)
        part = f" (the smallest {shown:,} of {result.m:,} are in view)" if shown < result.m else ""
        ax.set(xlabel=f"rank i{part}", ylabel="p-value", ylim=(-0.03 * top, 1.1 * top))
        whole_ticks(ax, 6, min_n_ticks=1)
        return legend(ax, "upper left")
