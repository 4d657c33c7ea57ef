"""Practice on Conover's test."""

from collections.abc import Iterator

import numpy as np

from ...methods.conover import ConoverResult, conover
from ..topic import Topic
from ..working import Ask, Item, Slip, Variant, slips, variants
from .common import drawing, pairwise, ranking


def _working(result: ConoverResult) -> Iterator[Item]:
    N, k = len(result.data.pooled), len(result.data)
    C = N * (N + 1) ** 2 / 4
    yield from pairwise.pair_hypotheses(result)
    yield from ranking.rank_sums(result.data)
    yield from pairwise.mean_ranks(result.data.sizes)
    yield Ask(
        "rank_variance",
        lambda ranks: (np.sum(ranks**2) - C) / (N - 1),
        "Find the variance of all the ranks, $S^2$.",
        [
            "Add up the squares of the ranks: $S_r$.",
            "$S^2 = (S_r - C)/(N-1)$, with $C = N(N+1)^2/4$.",
        ],
        called="$S^2$",
    )
    yield Slip(
        "ties left out of the variance",
        "$N(N+1)/12$ holds only without ties. Use the squares of the mid-ranks.",
        rank_variance=lambda: N * (N + 1) / 12,
    )
    yield from slips(
        "rank_variance",
        "$S^2 = (S_r - C)/(N-1)$, with $C = N(N+1)^2/4$.",
        {
            "divided by N, not N − 1": lambda rank_variance: rank_variance * (N - 1) / N,
            "not divided by N − 1": lambda rank_variance: rank_variance * (N - 1),
            "C not subtracted": lambda ranks: np.sum(ranks**2) / (N - 1),
        },
    )
    yield from ranking.squared_sums(result.data.sizes, asked=False)
    yield Ask(
        "overall",
        lambda s_k, rank_variance: (s_k - C) / rank_variance,
        "Find the Kruskal-Wallis statistic $H$.",
        [r"Start from $S_k = \sum S_i^2/n_i$.", "$H = (S_k - C)/S^2$, with $C = N(N+1)^2/4$."],
        called="$H$",
    )
    yield from slips(
        "overall",
        "$H = (S_k - C)/S^2$.",
        {
            "C not subtracted in H": lambda s_k, rank_variance: s_k / rank_variance,
            "not divided by S²": lambda s_k: s_k - C,
        },
    )
    yield Variant(
        "overall",
        "the formula for no ties",
        "With ties, use $H = (S_k - C)/S^2$, which has the tie correction in it.",
        lambda s_k: 12 * s_k / (N * (N + 1)) - 3 * (N + 1),
    )
    yield from variants(
        "variance",
        "$s_w^2 = S^2 (N - 1 - H)/(N - k)$.",
        {
            "H left out": lambda rank_variance: rank_variance * (N - 1) / (N - k),
            "H added": lambda rank_variance, overall: rank_variance * (N - 1 + overall) / (N - k),
        },
    )
    yield Ask(
        "variance",
        lambda rank_variance, overall: rank_variance * (N - 1 - overall) / (N - k),
        "Find the variance within the groups, $s_w^2$.",
        [
            "Take from $S^2$ the share that lies between groups.",
            "$s_w^2 = S^2 (N - 1 - H)/(N - k)$.",
        ],
    )
    yield Slip(
        "the two factors subtracted",
        "Some notes print a minus between $S^2$ and $(N - 1 - H)/(N - k)$. They multiply.",
        variance=lambda rank_variance, overall: rank_variance - (N - 1 - overall) / (N - k),
    )
    yield Slip(
        "Dunn's variance used",
        "Conover's test keeps only the variance within the groups.",
        variance=lambda rank_variance: rank_variance,
    )
    yield from slips(
        "variance",
        "$s_w^2 = S^2 (N - 1 - H)/(N - k)$.",
        {
            "N − 1 in place of N − k": lambda variance: variance * (N - k) / (N - 1),
            "N in place of N − 1": lambda rank_variance, overall: (
                rank_variance * (N - overall) / (N - k)
            ),
            "S² left out": lambda variance, rank_variance: variance / rank_variance,
        },
    )
    yield from pairwise.comparisons(result)


TOPIC = Topic("conover", conover, drawing.independent_groups, _working, pairwise.smallest_adjusted)
