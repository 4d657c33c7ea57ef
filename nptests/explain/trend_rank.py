"""The trend rank test in words and steps."""

from collections.abc import Iterator

from ..display import Formula, Table, TableColumns, frac, say, tex, tex_sum
from ..methods.trend_rank import TrendRankResult
from ..steps import Step
from .common.ranking import ranking_steps, tie_correction_steps
from .common.trend import TrendExplanation


class Explanation(TrendExplanation):
    result: TrendRankResult
    symbol = "T"

    def statistic_steps(self) -> Iterator[Step]:
        result = self.result
        S, w, N = result.S, result.w, len(result.data.pooled)
        yield from ranking_steps(result.data, result.ranking, S)
        yield _weights_step(result)
        terms = tex_sum(len(w), lambda i: rf"{w[i]} \times {tex(S[i])}", most=5)
        yield Step.of(
            "statistic",
            "Weight the rank sums",
            say(
                "$T$ is large when the high ranks are multiplied by the large weights, in the "
                "later groups."
            ),
            Formula("T", r"\sum_i w_i S_i", terms, result.statistic),
        )
        why = say("With no trend, every group's mean rank would be about $(N+1)/2$.")
        yield self.expected_step(why, r"\frac{N^2 (N+1)}{2}", frac(rf"{N}^2 \times {N + 1}", 2))

    def plain_variance_working(self, name: str) -> list[Formula]:
        result = self.result
        n, w, N, spread = result.data.sizes, result.w, len(result.data.pooled), result.weight_spread
        terms = tex_sum(len(n), lambda i: rf"{n[i]} \times {w[i]}^2", most=5)
        symbols = r"\frac{N(N^2 - 1) (\sum n_i w_i^2 - N^3)}{12(N - 1)}"
        numbers = frac(rf"{N} \times {N**2 - 1} \times {tex(spread)}", rf"12 \times {N - 1}")
        return [
            Formula(r"\sum n_i w_i^2 - N^3", "", f"{terms} - {N}^3", spread),
            Formula(name, symbols, numbers, result.moments.plain_variance),
        ]

    def tie_steps(self) -> Iterator[Step]:
        yield from tie_correction_steps(self.result.ranking)
        yield self.scaled_variance_step()

    def afterwards(self) -> Iterator[Step]:
        between = "the values' ranks and their groups' weights"
        yield self.spearman_step(between, "(N - 1)", len(self.result.data.pooled) - 1)


def _weights_step(result: TrendRankResult) -> Step:
    n, w = result.data.sizes, result.w
    columns: TableColumns = {
        "Group": result.data.names,
        "$n_i$": n,
        "$w_{i-1} + n_{i-1} + n_i$": lambda i: f"{w[i - 1]} + {n[i - 1]} + {n[i]}" if i else None,
        "$w_i$": w,
    }
    why = say(
        "The first weight is $w_1 = n_1$, and each next one adds the sizes of two neighbouring "
        "groups. So the weights rise as the mean ranks would in a perfect trend."
    )
    table = Table.of_columns(columns, numbered="i")
    return Step("weights", "Give each group a weight", why, w, table)
