"""Practice on the trend rank test."""

from collections.abc import Iterator

import numpy as np

from ...methods.trend_rank import TrendRankResult, trend_rank
from ..topic import Topic
from ..working import Ask, Item, Line, Slip, Variant, slips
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
    yield from slips(
        "statistic",
        "Multiply each rank sum by its own weight, and add up.",
        {
            "the weights left out": lambda rank_sums: rank_sums.sum(),
            "weights in reverse": lambda weights, rank_sums: weights[::-1] @ rank_sums,
        },
    )
    yield trend.expected(result, N**2 * (N + 1) / 2, "N^2 (N+1)/2")
    yield Line(
        "plain_variance",
        lambda weights: N * (N + 1) * (n @ weights**2 - N**3) / 12,
        called="the variance before the tie correction",
    )
    yield from slips(
        "expected",
        "$E(T) = N^2 (N+1)/2$.",
        {
            "N not squared": lambda expected: expected / N,
            "N in place of N + 1": lambda: N**3 / 2,
            "N − 1 in place of N + 1": lambda: N**2 * (N - 1) / 2,
        },
    )
    yield from slips(
        "plain_variance",
        r"Without ties it is $N(N+1)(\sum n_i w_i^2 - N^3)/12$.",
        {
            "N³ not subtracted": lambda weights: N * (N + 1) * (n @ weights**2) / 12,
            "the group sizes left out": lambda weights: (
                N * (N + 1) * (weights @ weights - N**3) / 12
            ),
            "N² in place of N(N + 1)": lambda plain_variance: plain_variance * N / (N + 1),
            "not divided by 12": lambda plain_variance: 12 * plain_variance,
        },
    )
    yield Variant(
        "expected",
        "the group sizes left out of the mean",
        r"A rank sum has the mean $n_i (N+1)/2$, which makes $E(T) = N^2 (N+1)/2$.",
        lambda weights: weights.sum() * (N + 1) / 2,
    )
    yield from trend.variance(result, r"N(N+1)(\sum n_i w_i^2 - N^3)/12")
    yield from trend.closing(result)


TOPIC = Topic("trend_rank", trend_rank, trend.ordered_groups, _working)
