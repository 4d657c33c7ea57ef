"""The Kruskal-Wallis test in words and steps."""

from collections.abc import Iterator

import numpy as np

from ...data import Floats, Samples
from ...display import Formula, Part, listed, say, tex, tex_sum
from ...null import Method
from ...steps import Step
from .. import common_steps, ranking_steps
from ..ranking import Ranking
from ..results import Hypotheses, TestResult, immutable


def small_group_notes(samples: Samples, method: Method) -> tuple[str, ...]:
    if not method.is_asymptotic or samples.sizes.min() >= 5:
        return ()
    small = listed([samples.names[i] for i in np.flatnonzero(samples.sizes < 5)])
    return (
        f"The χ² curve is only a rough guide when a group has fewer than 5 values (here: {small}). "
        "Check it with method='exact' or method='montecarlo'.",
    )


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
        N, ranking, H_star = len(self.data.pooled), self._ranking, self._uncorrected
        correcting = ranking.has_ties and self._corrected
        body: list[Part] = [
            Formula(
                "H^*" if correcting else "H",
                r"\frac{12\, S_k}{N(N+1)} - 3(N+1)",
                rf"\frac{{12 \times {tex(S_k)}}}{{{N} \times {N + 1}}} - 3 \times {N + 1}",
                H_star,
            )
        ]
        why = "Rescaled like this, equal mean ranks give 0, and chance alone gives about $k - 1$."
        if correcting:
            yield Step("uncorrected", "Compute the statistic before ties", say(why), H_star, *body)
            yield from ranking_steps.tie_correction_steps(ranking)
            numbers = rf"\frac{{{tex(H_star)}}}{{{tex(ranking.tie_correction)}}}"
            yield Step(
                "statistic",
                "Correct the statistic for ties",
                say("Ties made $H^*$ too small. Dividing by $D$ restores its scale."),
                self.statistic,
                Formula("H", r"\frac{H^*}{D}", numbers, self.statistic),
            )
            return
        if ranking.has_ties:
            corrected = H_star / ranking.tie_correction
            body.append(say("As asked, ties are not corrected for. That would give #1.", corrected))
        else:
            body.append("There are no ties, so no correction is needed.")
        yield Step("statistic", "Compute the statistic", say(why), self.statistic, *body)

    def _effect_step(self) -> Step:
        numbers = rf"\frac{{{tex(self.statistic)}}}{{{len(self.data.pooled)} - 1}}"
        return Step(
            "effect_size",
            "Measure the effect",
            say(
                r"A p-value does not say how large a difference is. $\varepsilon^2$ is the share "
                "of the variation in the ranks that lies between the groups, from 0 to 1."
            ),
            self.effect_size.value,
            Formula(r"\varepsilon^2", r"\frac{H}{N - 1}", numbers, self.effect_size),
        )
