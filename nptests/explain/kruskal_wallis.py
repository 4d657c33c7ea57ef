"""The Kruskal-Wallis test in words and steps."""

from collections.abc import Iterator

import numpy as np

from ..display import Formula, frac, listed, say, tex, tex_sum
from ..methods.kruskal_wallis import KruskalWallisResult
from ..steps import Step
from .common.ranking import ranking_steps, tie_convention, tie_correction_steps
from .common.rules_of_thumb import heavy_tie_notes, rough_curve_notes
from .common.testing import NOT_A_SIZE, Hypotheses, TestExplanation, df_step
from .common.ties import corrected_statistic_steps, round_off_notes


class Explanation(TestExplanation):
    result: KruskalWallisResult
    symbol = "H"

    def hypotheses(self) -> Hypotheses:
        return Hypotheses(
            f"all {len(self.result.data)} groups have the same distribution.",
            "at least one group tends to give larger values than another.",
            "some groups tend to give larger values than others",
        )

    def conventions(self) -> str:
        return tie_convention(self.result.ranking, self.result.correct_ties)

    def notes(self) -> Iterator[str]:
        result, samples = self.result, self.result.data
        yield from round_off_notes(result.ranking)
        if small := [samples.names[i] for i in np.flatnonzero(samples.sizes < 5)]:
            condition = f"when a group has fewer than 5 values (here: {listed(small)})"
            yield from rough_curve_notes(result, condition)
        else:
            yield from heavy_tie_notes(result, result.ranking, samples.sizes)

    def working(self) -> Iterator[Step]:
        result = self.result
        ranking, S, n, N = result.ranking, result.S, result.data.sizes, len(result.data.pooled)
        yield from ranking_steps(result.data, ranking, S)
        terms = tex_sum(len(n), lambda i: frac(f"{tex(S[i])}^2", n[i]))
        yield Step.of(
            "s_k",
            "Combine the rank sums",
            "This total is smallest when all the mean ranks are equal, and grows as they move "
            "apart.",
            Formula("S_k", r"\sum_i \frac{S_i^2}{n_i}", terms, result.S_k),
        )
        scaled = frac(rf"12 \times {tex(result.S_k)}", rf"{N} \times {N + 1}")
        numbers = rf"{scaled} - 3 \times {N + 1}"
        why = "Rescaled like this, equal mean ranks give 0, and chance alone gives about $k - 1$."
        yield from corrected_statistic_steps(
            ranking,
            Formula("H", r"\frac{12\, S_k}{N(N+1)} - 3(N+1)", numbers, result.H_star),
            say(why),
            corrected=result.correct_ties,
            correction=tie_correction_steps(ranking),
            without_ties="There are no ties",
        )
        why = "The rank sums have a fixed total, so the last one is known from the others."
        yield df_step(result, why)

    def afterwards(self) -> Iterator[Step]:
        why = (
            rf"{NOT_A_SIZE} $\varepsilon^2$ is the share of the variation in the ranks that lies "
            "between the groups, from 0 to 1."
        )
        numbers = frac(self.result.statistic, f"{len(self.result.data.pooled)} - 1")
        yield self.effect_step(why, r"\varepsilon^2", r"\frac{H}{N - 1}", numbers)
