"""The Kruskal-Wallis test in words and steps."""

from collections.abc import Iterator

import numpy as np

from ...data import Floats, Samples
from ...display import Formula, say, tex, tex_sum
from ...steps import Step
from .. import common_steps, ranking_steps, tie_steps
from ..ranking import Ranking
from ..results import Hypotheses, TestResult, immutable


@immutable
class KruskalWallisResult(TestResult):
    title = "Kruskal-Wallis test"
    _symbol = "H"

    data: Samples
    _ranking: Ranking
    _rank_sums: Floats
    _uncorrected: float
    _corrected: bool

    def _hypotheses(self) -> Hypotheses:
        return Hypotheses(
            f"all {len(self.data)} groups have the same distribution.",
            "at least one group tends to give larger values than another.",
            "some groups tend to give larger values than others",
        )

    def _conventions(self) -> str:
        return ranking_steps.tie_convention(self._ranking, self._corrected)

    def _steps(self) -> Iterator[Step]:
        samples, ranking, S = self.data, self._ranking, self._rank_sums
        yield common_steps.hypotheses_step(self)
        yield ranking_steps.order_step(ranking)
        yield ranking_steps.ranks_step(samples, ranking, S)
        yield ranking_steps.rank_sums_step(samples, S)
        yield (s_k := self._s_k_step())
        yield from self._statistic_steps(s_k.value)
        why = "The rank sums have a fixed total, so the last one is known from the others."
        yield common_steps.df_step(self.df, len(samples), why)
        yield from common_steps.closing_steps(self)
        yield self._effect_step()

    def _s_k_step(self) -> Step:
        S, n = self._rank_sums, self.data.sizes
        S_k = float(np.sum(S**2 / n))
        terms = tex_sum(len(n), lambda i: rf"\frac{{{tex(S[i])}^2}}{{{n[i]}}}")
        return Step(
            "s_k",
            "Combine the rank sums",
            "This total is smallest when all the mean ranks are equal, and grows as they part.",
            S_k,
            Formula("S_k", r"\sum_i \frac{S_i^2}{n_i}", terms, S_k),
        )

    def _statistic_steps(self, S_k: float) -> Iterator[Step]:
        N = len(self.data.pooled)
        numbers = rf"\frac{{12 \times {tex(S_k)}}}{{{N} \times {N + 1}}} - 3 \times {N + 1}"
        return tie_steps.statistic_steps(
            self._ranking,
            Formula("H", r"\frac{12\, S_k}{N(N+1)} - 3(N+1)", numbers, self._uncorrected),
            say(
                "Rescaled like this, equal mean ranks give 0, and chance alone gives about $k - 1$."
            ),
            corrected=self._corrected,
            correction=ranking_steps.tie_correction_steps(self._ranking),
            without_ties="There are no ties",
        )

    def _effect_step(self) -> Step:
        return common_steps.effect_step(
            self,
            r"$\varepsilon^2$ is the share of the variation in the ranks that lies between the "
            "groups, from 0 to 1.",
            name=r"\varepsilon^2",
            symbols=r"\frac{H}{N - 1}",
            numbers=rf"\frac{{{tex(self.statistic)}}}{{{len(self.data.pooled)} - 1}}",
        )
