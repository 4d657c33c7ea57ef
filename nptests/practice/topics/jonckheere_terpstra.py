"""Practice on the Jonckheere-Terpstra test."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from ...explain.jonckheere_terpstra import tie_rule
from ...methods.jonckheere_terpstra import JonckheereResult, jonckheere_terpstra
from ..topic import Topic
from ..working import Ask, Item, Line, Slip, Variant, slips
from .common import trend


def _working(result: JonckheereResult) -> Iterator[Item]:
    yield from trend.opening(result)
    yield from _pair_counts(result)
    hints = ["Count the rising pairs $U_{ij}$ for every two groups.", "Add up the counts."]
    yield Ask("statistic", lambda pair_counts: pair_counts.sum(), "Find $J$.", hints, called="$J$")
    gaps = np.array([j - i for i, j in combinations(range(len(result.data)), 2)])
    yield Variant(
        "statistic",
        "only neighbouring groups counted",
        "Every two groups count, however far apart they stand in the order.",
        lambda pair_counts: pair_counts[gaps == 1].sum(),
    )
    yield trend.expected(result, result.expected, r"(N^2 - \sum n_i^2)/4")
    yield Slip(
        "all pairs expected to rise",
        "With no trend, only half of the pairs would rise.",
        expected=lambda expected: 2 * expected,
    )
    n, N = result.data.sizes, len(result.data.pooled)
    yield from slips(
        "expected",
        r"$E(J) = (N^2 - \sum n_i^2)/4$.",
        {
            "the group sizes not subtracted": lambda: N**2 / 4,
            "the group sizes not squared": lambda: (N**2 - N) / 4,
            "the squared sizes added": lambda: (N**2 + n @ n) / 4,
            "not divided by 4": lambda: N**2 - n @ n,
        },
    )
    yield trend.continuity_slip()
    yield from _variance(result)
    yield from trend.closing(result)


def _pair_counts(result: JonckheereResult) -> Iterator[Item]:
    pairs, weight = list(combinations(result.data.values(), 2)), result.tie_weight
    rising = np.array([np.sum(x[:, None] < y) for x, y in pairs])
    tied = np.array([np.sum(x[:, None] == y) for x, y in pairs])
    falling = np.array([np.sum(x[:, None] > y) for x, y in pairs])
    labels = [f"{a} with {b}" for a, b in combinations(result.data.names, 2)]
    rule = f"A pair counts 1 if the later group's value is the larger, and {tie_rule(result)}."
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


def _variance(result: JonckheereResult) -> Iterator[Item]:
    n, N, name = result.data.sizes, len(result.data.pooled), r"$\mathrm{Var}(J)$"
    plain = (N**2 * (2 * N + 3) - np.sum(n**2 * (2 * n + 3))) / 72
    if not (result.ranking.has_ties and result.moments.correct_ties):
        hint = r"The formula is $(N^2 (2N+3) - \sum n_i^2 (2n_i+3))/72$."
        yield Ask("variance", lambda: plain, f"Find {name}.", [hint], called=name)
        yield from slips(
            "variance",
            hint,
            {
                "the groups' terms not subtracted": lambda: N**2 * (2 * N + 3) / 72,
                "the group sizes not squared in the variance": lambda: (
                    (N**2 * (2 * N + 3) - n @ (2 * n + 3)) / 72
                ),
                "not divided by 72": lambda: 72 * plain,
                "12 in place of 72": lambda: 6 * plain,
            },
        )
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


TOPIC = Topic("jonckheere_terpstra", jonckheere_terpstra, trend.ordered_groups, _working)
