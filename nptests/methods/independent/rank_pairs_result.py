"""Dunn's and Conover's comparisons in words and steps."""

from abc import abstractmethod
from collections.abc import Iterator

from ...data import Floats, Samples
from ...display import Formula, Text, say, tex
from ...steps import Step
from .. import ranking_steps
from ..pairwise import PairwiseResult
from ..pairwise.steps import Notation
from ..ranking import Ranking
from ..results import immutable


@immutable
class _RankPairs(PairwiseResult):
    data: Samples
    _ranking: Ranking
    _rank_sums: Floats
    _corrected: bool = True

    @abstractmethod
    def _variance_steps(self) -> Iterator[Step]: ...

    def _opening_steps(self) -> Iterator[Step]:
        yield ranking_steps.order_step(self._ranking)
        yield ranking_steps.ranks_step(self.data, self._ranking, self._rank_sums)
        yield ranking_steps.rank_sums_step(self.data, self._rank_sums)
        yield from self._variance_steps()

    def _conventions(self) -> Text:
        ties = ranking_steps.tie_convention(self._ranking, self._corrected)
        return say("#1; all groups are ranked together; #2", self._family(), ties)


@immutable
class DunnResult(_RankPairs):
    title = "Dunn's test"
    _notation = Notation("mean rank", r"\bar{R}", "S^2", "z")

    def _variance_steps(self) -> Iterator[Step]:
        N, ranking = len(self.data.pooled), self._ranking
        symbols, numbers = r"\frac{N(N+1)}{12}", rf"\frac{{{N} \times {N + 1}}}{{12}}"
        why = "Under $H_0$ every group draws its ranks from the same pool, whose variance is $S^2$."
        if ranking.has_ties and self._corrected:
            yield from ranking_steps.tie_correction_steps(ranking)
            why += f" Without ties it would be ${tex(N * (N + 1) / 12)}$."
            symbols += r" \times D"
            numbers += rf" \times {tex(ranking.tie_correction)}"
        elif ranking.has_ties:
            corrected = tex(self._pairs.variance * ranking.tie_correction)
            why += f" As asked, ties are not corrected for. That would give ${corrected}$."
        variance = self._pairs.variance
        formula = Formula("S^2", symbols, numbers, variance)
        yield Step("variance", "Find the variance of the ranks", say(why), variance, formula)


@immutable
class ConoverResult(_RankPairs):
    title = "Conover's test"
    _notation = Notation("mean rank", r"\bar{R}", "s_w^2", "t")

    _rank_variance: float
    _overall: float

    def _variance_steps(self) -> Iterator[Step]:
        N, k, S2, H = len(self.data.pooled), len(self.data), self._rank_variance, self._overall
        C = N * (N + 1) ** 2 / 4
        S_r, S_k = C + (N - 1) * S2, C + H * S2
        yield Step(
            "rank_variance",
            "Find the variance of all the ranks",
            say(
                f"The squares of all the ranks add up to $S_r = {tex(S_r)}$. Mid-ranks allow for "
                "any ties by themselves."
            ),
            S2,
            Formula("C", r"\frac{N(N+1)^2}{4}", rf"\frac{{{N} \times {N + 1}^2}}{{4}}", C),
            Formula(
                "S^2", r"\frac{S_r - C}{N - 1}", rf"\frac{{{tex(S_r)} - {tex(C)}}}{{{N - 1}}}", S2
            ),
        )
        yield Step(
            "overall",
            "Find the Kruskal-Wallis statistic",
            say(
                "It measures how much of that variance lies between the groups. Here "
                rf"$S_k = \sum S_i^2/n_i = {tex(S_k)}$."
            ),
            H,
            Formula(
                "H", r"\frac{S_k - C}{S^2}", rf"\frac{{{tex(S_k)} - {tex(C)}}}{{{tex(S2)}}}", H
            ),
        )
        yield Step(
            "variance",
            "Keep the variance within the groups",
            say(f"What is left is the noise, estimated on $N - k = {N - k}$ degrees of freedom."),
            self._pairs.variance,
            Formula(
                "s_w^2",
                r"S^2 \times \frac{N - 1 - H}{N - k}",
                rf"{tex(S2)} \times \frac{{{N} - 1 - {tex(H)}}}{{{N} - {k}}}",
                self._pairs.variance,
            ),
        )
