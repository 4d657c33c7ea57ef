"""What is said of comparisons of means."""

import math
from collections.abc import Iterable, Iterator

import numpy as np

from ...display import Formula, Part, Text, percent, root, say, tex, tex_factor, tex_interval
from ...methods.common.pairs import Comparisons, MeanPairsResult
from ...steps import Step
from .pair_steps import Notation, pair_table
from .pairs import PairsExplanation
from .partition import MSW, means_step, msw_formula, within_step
from .rules_of_thumb import spread_notes


class MeanPairsExplanation(PairsExplanation):
    result: MeanPairsResult
    by_means = True
    notation = Notation(
        "mean",
        r"\bar{y}",
        MSW,
        "t",
        "the two population means are equal",
        "the two population means differ",
    )

    def conventions(self) -> Text:
        return say("#1; the variance is pooled over all the groups.", self.family())

    def notes(self) -> Iterable[str]:
        return spread_notes(
            self.result.split, getattr(self.result.data, "pooled", None), remedy="games_howell"
        )

    def findings(self) -> Iterator[Part]:
        yield from super().findings()
        yield from (step.body[-1] for step in _interval_steps(self.result.pairs))

    def opening_steps(self) -> Iterator[Step]:
        split = self.result.split
        yield means_step(split)
        yield within_step(split)
        yield Step(
            "variance",
            "Pool the variance",
            say(
                "Every comparison uses the variance within all the groups, not just its own two. "
                f"That gives it $N - k = {split.N - split.k}$ degrees of freedom."
            ),
            split.msw,
            msw_formula(split),
            Formula("s", root(MSW), root(split.msw), math.sqrt(split.msw)),
        )

    def decision_steps(self) -> Iterator[Step]:
        yield from super().decision_steps()
        yield from _interval_steps(self.result.pairs)


def _interval_steps(pairs: Comparisons) -> Iterator[Step]:
    """One step, or none after a stepwise adjustment."""
    if (margins := pairs.critical_differences) is None:
        return
    differences, tail = pairs.differences, pairs.curve.tail
    low = differences - (np.inf if tail == "lower" else margins)
    high = differences + (np.inf if tail == "upper" else margins)
    sign = {"both": r"\pm", "upper": "-", "lower": "+"}[tail]
    how = "Each is the difference, plus or minus its critical difference."
    if tail != "both":
        how = (
            "The test is one-sided, so each has one end: a critical difference from the difference."
        )
    level = percent(1 - pairs.alpha)
    caption = f"With {level} confidence or more, all these intervals hold at once."
    if np.ndim(pairs.variance):  # Games and Howell's level is only approximate
        caption = f"With about {level} confidence, all these intervals hold at once."
    if pairs.adjustment.method == "none":
        caption = f"Each interval by itself has {level} confidence."
    yield Step(
        "intervals",
        "Give confidence intervals",
        f"{how} For the first pair:",
        np.column_stack([low, high]),
        Formula(
            r"\mathrm{CI}",
            rf"\bar{{y}}_i - \bar{{y}}_j {sign} \mathrm{{CD}}",
            rf"{tex(differences[0])} {sign} {tex_factor(margins[0])}",
            tex_interval((low[0], high[0])),
        ),
        pair_table(pairs, {"Difference": differences, "From": low, "To": high}, caption),
    )
