"""Practice on Friedman's test."""

from collections.abc import Iterator

from ...methods.friedman import FriedmanResult, friedman
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Item, Slip
from .common import block_ranking, drawing, ranking, testing


def _draw(stream: Stream, level: str) -> Draw | None:
    return drawing.complete_blocks(stream, level, stream.choice((3, 4)))


def _working(result: FriedmanResult) -> Iterator[Item]:
    b, k = result.data.table.shape
    yield from testing.hypotheses(result, block_ranking.SAME_BLOCKS, ranking.NORMAL_MEANS)
    swapped = Slip(
        "b and k swapped",
        "$b$ counts the blocks, and $k$ the treatments.",
        scaled=lambda scaled: scaled * (k + 1) / (b + 1) + 3 * (b - k),
    )
    yield from block_ranking.rank_sum_test(result, r"12 \sum S_j^2/(bk(k+1)) - 3b(k+1)", swapped)


TOPIC = Topic("friedman", friedman, _draw, _working)
