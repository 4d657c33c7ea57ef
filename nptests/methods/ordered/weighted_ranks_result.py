"""The trend rank test in words and steps."""

from collections.abc import Iterator

from ...data import Floats, Integers, Samples
from ...display import Cell, Formula, Part, Table, say, tex, tex_sum
from ...steps import Step
from .. import ranking_steps
from ..ranking import Ranking
from ..results import immutable
from ..trend import TrendResult


@immutable
class TrendRankResult(TrendResult):
    title = "Trend rank test"
    _symbol = "T"

    data: Samples
    _ranking: Ranking
    _rank_sums: Floats
    _weights: Integers
    _weight_spread: float

    @property
    def _has_ties(self) -> bool:
        return self._ranking.has_ties

    def _statistic_steps(self) -> Iterator[Step]:
        S, w, N = self._rank_sums, self._weights, len(self.data.pooled)
        yield ranking_steps.order_step(self._ranking)
        yield ranking_steps.ranks_step(self.data, self._ranking, S)
        yield ranking_steps.rank_sums_step(self.data, S)
        yield self._weights_step()
        terms = tex_sum(len(w), lambda i: rf"{w[i]} \times {tex(S[i])}", most=5)
        yield Step(
            "statistic",
            "Weight the rank sums",
            say("$T$ is large when the high ranks meet the large weights, in the later groups."),
            self.statistic,
            Formula("T", r"\sum_i w_i S_i", terms, self.statistic),
        )
        numbers = rf"\frac{{{N}^2 \times {N + 1}}}{{2}}"
        yield self._expected_step(
            say("With no trend, every group's mean rank would be about $(N+1)/2$."),
            r"\frac{N^2 (N+1)}{2}",
            numbers,
        )

    def _weights_step(self) -> Step:
        n, w = self.data.sizes, self._weights

        def row(i: int) -> list[Cell]:
            working = f"{w[i - 1]} + {n[i - 1]} + {n[i]}" if i else None
            return [i + 1, self.data.names[i], n[i], working, w[i]]

        header = [say(x) for x in ("$i$", "Group", "$n_i$", "$w_{i-1} + n_{i-1} + n_i$", "$w_i$")]
        why = say(
            "The first weight is $w_1 = n_1$, and each next one adds the sizes of two neighbouring "
            "groups. So the weights rise as the mean ranks would in a perfect trend."
        )
        table = Table.build(header, len(n), row, text_columns=2)
        return Step("weights", "Give each group a weight", why, w, table)

    def _plain_variance_working(self, name: str) -> list[Part]:
        n, w, N = self.data.sizes, self._weights, len(self.data.pooled)
        terms = tex_sum(len(n), lambda i: rf"{n[i]} \times {w[i]}^2", most=5)
        return [
            Formula(r"\sum n_i w_i^2 - N^3", "", f"{terms} - {N}^3", self._weight_spread),
            Formula(
                name,
                r"\frac{N(N^2 - 1) (\sum n_i w_i^2 - N^3)}{12(N - 1)}",
                rf"\frac{{{N} \times {N**2 - 1} \times {tex(self._weight_spread)}}}"
                rf"{{12 \times {N - 1}}}",
                self._plain_variance,
            ),
        ]

    def _tie_steps(self) -> Iterator[Step]:
        yield from ranking_steps.tie_correction_steps(self._ranking)
        yield self._scaled_variance_step(self._ranking.tie_correction)

    def _effect_step(self) -> Step:
        between = "the values' ranks and their groups' weights"
        return self._spearman_step(between, "(N - 1)", len(self.data.pooled) - 1)
