"""Practice on Friedman's test."""

from collections.abc import Iterator

from ...methods.friedman import FriedmanResult, friedman
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Item, Slip, slips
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
    yield from slips(
        "scale",
        "The divisor is $bk(k+1)$.",
        {
            "k² in place of k(k + 1)": lambda: 12 / (b * k**2),
            "k − 1 in place of k + 1": lambda: 12 / (b * k * (k - 1)),
            "b left out of the divisor": lambda: 12 / (k * (k + 1)),
            "N(N + 1) as the divisor": lambda: 12 / (b * k * (b * k + 1)),
        },
    )
    offsets = {
        "3bk in place of 3b(k + 1)": 3 * b * k,
        "b left out of the last term": 3 * (k + 1),
        "3b(k − 1) in place of 3b(k + 1)": 3 * b * (k - 1),
        "3k(b + 1) in place of 3b(k + 1)": 3 * k * (b + 1),
        "3(N + 1) in place of 3b(k + 1)": 3 * (b * k + 1),
    }
    yield from block_ranking.rank_sum_test(
        result, r"12 \sum S_j^2/(bk(k+1)) - 3b(k+1)", swapped, offsets
    )


TOPIC = Topic("friedman", friedman, _draw, _working)
