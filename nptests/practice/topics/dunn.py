"""Practice on Dunn's test."""

from collections.abc import Iterator

from ...methods.dunn import DunnResult, dunn
from ..topic import Topic
from ..working import Ask, Item, Variant, slips
from .common import drawing, pairwise, ranking


def _working(result: DunnResult) -> Iterator[Item]:
    N = len(result.data.pooled)
    yield from pairwise.pair_hypotheses(result)
    yield from ranking.rank_sums(result.data)
    yield from pairwise.mean_ranks(result.data.sizes)
    yield from ranking.tie_correction(result)
    yield Ask(
        "variance",
        lambda tie_correction: N * (N + 1) / 12 * tie_correction,
        "Find the variance of the ranks, $S^2$.",
        ["Without ties it is $N(N+1)/12$.", "With ties, multiply that by the tie correction."],
    )
    yield from slips(
        "variance",
        "Without ties it is $N(N+1)/12$. With ties, multiply that by the tie correction.",
        {
            "N² in place of N(N + 1)": lambda variance: variance * N / (N + 1),
            "N − 1 in place of N + 1": lambda variance: variance * (N - 1) / (N + 1),
            "N − 1 in place of N": lambda variance: variance * (N - 1) / N,
            "not divided by 12": lambda variance: 12 * variance,
            "2 in place of 12": lambda variance: 6 * variance,
            "divided by the tie correction": lambda variance, tie_correction: (
                variance / tie_correction**2
            ),
        },
    )
    yield Variant(
        "variance",
        "the formula for no ties",
        "With ties, multiply $N(N+1)/12$ by the tie correction.",
        lambda: N * (N + 1) / 12,
    )
    yield from pairwise.comparisons(result)


TOPIC = Topic("dunn", dunn, drawing.independent_groups, _working, pairwise.smallest_adjusted)
