"""Practice on pooled t tests."""

from collections.abc import Iterator

from ...methods.pairwise_t import PairwiseTResult, pairwise_t
from ..topic import Topic
from ..working import Item
from .common import anova, pairwise


def _working(result: PairwiseTResult) -> Iterator[Item]:
    yield from anova.pooled(result)
    yield from pairwise.comparisons(result)
    yield anova.pair_alone(result)


TOPIC = Topic(
    "pairwise_t",
    pairwise_t,
    anova.groups,
    _working,
    pairwise.smallest_adjusted,
    second_level="summaries",
)
