"""Page's test in words and steps."""

from collections.abc import Iterator

from ..display import Formula, frac, say, tex, tex_sum
from ..methods.page import PageResult
from ..steps import Step
from .common.block_ranking import block_ranking_steps, block_tie_steps
from .common.trend import TrendExplanation


class Explanation(TrendExplanation):
    result: PageResult
    symbol = "L"

    def conventions(self) -> str:
        return f"ranks rise from 1 within each block; {super().conventions()}"

    def statistic_steps(self) -> Iterator[Step]:
        result = self.result
        S, (b, k) = result.ranking.sums, result.data.table.shape
        yield from block_ranking_steps(result.data, result.ranking)
        terms = tex_sum(k, lambda j: rf"{j + 1} \times {tex(S[j])}")
        yield Step.of(
            "statistic",
            "Weight the rank sums",
            say(
                "Each treatment's weight is its place $j$ in the order. $L$ is large when the "
                "large rank sums come late."
            ),
            Formula("L", r"\sum_j j\, S_j", terms, result.statistic),
        )
        why = say("With no trend, every rank sum would be about $b(k+1)/2$.")
        numbers = frac(rf"{b} \times {k} \times {k + 1}^2", 4)
        yield self.expected_step(why, r"\frac{bk(k+1)^2}{4}", numbers)

    def plain_variance_working(self, name: str) -> list[Formula]:
        (b, k), variance = self.result.data.table.shape, self.result.moments.plain_variance
        numbers = frac(rf"{b} \times {k}^2 \times {k + 1}^2 \times {k - 1}", 144)
        return [Formula(name, r"\frac{bk^2 (k+1)^2 (k-1)}{144}", numbers, variance)]

    def tie_steps(self) -> Iterator[Step]:
        yield from block_tie_steps(self.result.data, self.result.ranking)
        yield self.scaled_variance_step()

    def afterwards(self) -> Iterator[Step]:
        b, k = self.result.data.table.shape
        between = "the ranks within the blocks and the treatments' places"
        yield self.spearman_step(between, "b(k - 1)", b * (k - 1))
