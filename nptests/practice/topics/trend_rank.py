"""Practice on the trend rank test."""

from collections.abc import Iterator

import numpy as np

from ...methods.trend_rank import TrendRankResult, trend_rank
from ..topic import Topic
from ..working import Ask, Item, Line, Slip
from .common import ranking, trend


def _working(result: TrendRankResult) -> Iterator[Item]:
    n, N = result.data.sizes, len(result.data.pooled)
    yield from trend.opening(result)
    yield from ranking.rank_sums(result.data)
    rule = "Start with $w_1 = n_1$. Then $w_i = w_{i-1} + n_{i-1} + n_i$."
    yield Ask(
        "weights",
        lambda: 2 * np.cumsum(n) - n,
        "Find the weight $w_i$ of each group.",
        ["The weights depend only on the sizes of the groups.", rule],
        labels=result.data.names,
    )
    yield Slip("1, 2, 3 as weights", rule, weights=lambda: np.arange(1, len(n) + 1))
    yield Slip("only one size added to each weight", rule, weights=lambda: np.cumsum(n))
    hints = ["Multiply each rank sum by its weight, and add up."]
    yield Ask(
        "statistic",
        lambda weights, rank_sums: weights @ rank_sums,
        "Find $T$.",
        hints,
        called="$T$",
    )
    yield trend.expected(result, N**2 * (N + 1) / 2, "N^2 (N+1)/2")
    yield Line("plain_variance", lambda weights: N * (N + 1) * (n @ weights**2 - N**3) / 12)
    yield from trend.variance(result, r"N(N+1)(\sum n_i w_i^2 - N^3)/12")
    yield from trend.closing(result)


TOPIC = Topic("trend_rank", trend_rank, trend.ordered_groups, _working)
