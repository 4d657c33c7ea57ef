"""Practice on the tests for a trend."""

from collections.abc import Iterator
from itertools import combinations
from typing import Any

import numpy as np

from ...methods.blocks import page
from ...methods.ordered import jonckheere_terpstra, trend_rank
from ..stream import Stream
from ..working import Ask, Item, Line, Slip
from . import Draw, Topic, _blocks, _data, _ranks, _trend


def _groups(stream: Stream, level: str) -> Draw | None:
    setting, k = stream.choice(_data.ORDERED_GROUPS), stream.choice((3, 3, 4))
    sizes, (shifts, options) = (
        _data.group_sizes(stream, level, k),
        _trend.direction(stream, level, k),
    )
    samples = _data.samples(stream, setting, sizes, shifts, tied=level != "plain")
    return None if samples is None else Draw(setting.text, samples, options)


def _in_blocks(stream: Stream, level: str) -> Draw | None:
    setting, (b, k) = stream.choice(_data.ORDERED_BLOCKS), stream.choice(((6, 3), (7, 3), (5, 4)))
    shifts, options = _trend.direction(stream, level, k)
    blocks = _data.blocks(stream, setting, b, shifts, tied=level != "plain")
    return None if blocks is None else Draw(setting.text, blocks, options)


def _jonckheere_terpstra(result: Any) -> Iterator[Item]:
    n, N = result.data.sizes, len(result.data.pooled)
    yield from _trend.opening(result)
    yield from _pair_counts(result)
    hints = ["Count the rising pairs $U_{ij}$ for every two groups.", "Add up the counts."]
    yield Ask("statistic", lambda pair_counts: pair_counts.sum(), "Find $J$.", hints, called="$J$")
    yield _trend.expected(result, (N**2 - n @ n) / 4, r"(N^2 - \sum n_i^2)/4")
    yield Slip(
        "all pairs expected to rise",
        "With no trend, only half of the pairs would rise.",
        expected=lambda expected: 2 * expected,
    )
    yield from _jonckheere_variance(result)
    yield from _trend.closing(result)


def _pair_counts(result: Any) -> Iterator[Item]:
    pairs, weight = list(combinations(result.data.values(), 2)), result._tie_weight
    rising = np.array([np.sum(x[:, None] < y) for x, y in pairs])
    tied = np.array([np.sum(x[:, None] == y) for x, y in pairs])
    falling = np.array([np.sum(x[:, None] > y) for x, y in pairs])
    labels = [f"{a} with {b}" for a, b in combinations(result.data.names, 2)]
    rule = f"A pair counts 1 if the later group's value is the larger, and {result._tie_rule}."
    yield Ask(
        "pair_counts",
        lambda: rising + weight * tied,
        "List the counts $U_{12}, U_{13}, \\dots$, ending with that of the last two groups.",
        ["Pair each value of group $i$ with each value of a later group $j$.", rule],
        labels=labels,
    )
    yield Slip("falling pairs counted", rule, pair_counts=lambda: falling + weight * tied)
    yield Slip("tied pairs left out", rule, pair_counts=lambda: rising)
    yield Slip("tied pairs counted in full", rule, pair_counts=lambda: rising + tied)


def _jonckheere_variance(result: Any) -> Iterator[Item]:
    n, N, name = result.data.sizes, len(result.data.pooled), r"$\mathrm{Var}(J)$"
    plain = (N**2 * (2 * N + 3) - np.sum(n**2 * (2 * n + 3))) / 72
    if "variance_terms" not in result.steps:
        hint = r"The formula is $(N^2 (2N+3) - \sum n_i^2 (2n_i+3))/72$."
        yield Ask("variance", lambda: plain, f"Find {name}.", [hint], called=name)
        return
    yield Line("variance_terms", lambda: result.steps["variance_terms"].value)
    yield Ask(
        "variance",
        lambda variance_terms: variance_terms.sum(),
        f"Find {name}, corrected for ties.",
        [
            r"Find $A = \sum x(x-1)(2x+5)$, $B = \sum x(x-1)(x-2)$ and $C = \sum x(x-1)$, once "
            "over the group sizes $n$ and once over the tie sizes $t$.",
            r"Add $(N(N-1)(2N+5) - A_n - A_t)/72$, $B_n B_t/(36N(N-1)(N-2))$ and "
            "$C_n C_t/(8N(N-1))$.",
        ],
        called=name,
    )
    yield Slip(
        "tie correction forgotten", "Ties make the variance smaller.", variance=lambda: plain
    )
    yield Slip(
        "only the first term used",
        "With ties, the variance has three terms.",
        variance=lambda variance_terms: variance_terms[0],
    )


def _trend_rank(result: Any) -> Iterator[Item]:
    n, N = result.data.sizes, len(result.data.pooled)
    yield from _trend.opening(result)
    yield from _ranks.ranking(result.data)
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
    yield _trend.expected(result, N**2 * (N + 1) / 2, "N^2 (N+1)/2")
    yield Line("plain_variance", lambda weights: N * (N + 1) * (n @ weights**2 - N**3) / 12)
    yield from _trend.variance(result, r"N(N+1)(\sum n_i w_i^2 - N^3)/12")
    yield from _trend.closing(result)


def _page(result: Any) -> Iterator[Item]:
    b, k = result.data.table.shape
    j = np.arange(1, k + 1)
    yield from _trend.opening(result)
    yield from _blocks.ranking(result.data)
    hints = ["Multiply each rank sum by its treatment's place in the order, and add up."]
    yield Ask("statistic", lambda rank_sums: j @ rank_sums, "Find $L$.", hints, called="$L$")
    yield Slip(
        "weights in reverse",
        "The first treatment has weight 1, whichever way the trend is to go.",
        statistic=lambda rank_sums: j[::-1] @ rank_sums,
    )
    yield _trend.expected(result, b * k * (k + 1) ** 2 / 4, "bk(k+1)^2/4")
    yield Line("plain_variance", lambda: b * k**2 * (k + 1) ** 2 * (k - 1) / 144)
    yield Slip(
        "b and k swapped",
        "$b$ counts the blocks, and $k$ the treatments.",
        expected=lambda: k * b * (b + 1) ** 2 / 4,
        plain_variance=lambda: k * b**2 * (b + 1) ** 2 * (b - 1) / 144,
    )
    yield from _trend.variance(result, "bk^2 (k+1)^2 (k-1)/144")
    yield from _trend.closing(result)


TOPICS = [
    Topic("jonckheere_terpstra", jonckheere_terpstra, _groups, _jonckheere_terpstra),
    Topic("trend_rank", trend_rank, _groups, _trend_rank),
    Topic("page", page, _in_blocks, _page),
]
