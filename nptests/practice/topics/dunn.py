"""Practice on Dunn's test."""

from collections.abc import Iterator

from ...methods.dunn import DunnResult, dunn
from ..topic import Topic
from ..working import Ask, Item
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
    yield from pairwise.comparisons(result)


TOPIC = Topic("dunn", dunn, drawing.independent_groups, _working, pairwise.smallest_adjusted)
