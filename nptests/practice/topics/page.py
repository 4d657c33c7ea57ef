"""Practice on Page's test."""

from collections.abc import Iterator

import numpy as np

from ...methods.page import PageResult, page
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Ask, Item, Line, Slip
from .common import block_ranking, drawing, trend


def _draw(stream: Stream, level: str) -> Draw | None:
    setting, (b, k) = stream.choice(drawing.ORDERED_BLOCKS), stream.choice(((6, 3), (7, 3), (5, 4)))
    shifts, options = trend.direction(stream, level, k)
    blocks = drawing.in_blocks(stream, setting, b, shifts, tied=level != "plain")
    return None if blocks is None else Draw(setting.text, blocks, options)


def _working(result: PageResult) -> Iterator[Item]:
    b, k = result.data.table.shape
    j = np.arange(1, k + 1)
    yield from trend.opening(result)
    yield from block_ranking.rank_sums(result.data)
    hints = ["Multiply each rank sum by its treatment's place in the order, and add up."]
    yield Ask("statistic", lambda rank_sums: j @ rank_sums, "Find $L$.", hints, called="$L$")
    yield Slip(
        "weights in reverse",
        "The first treatment has weight 1, whichever way the trend is to go.",
        statistic=lambda rank_sums: j[::-1] @ rank_sums,
    )
    yield trend.expected(result, b * k * (k + 1) ** 2 / 4, "bk(k+1)^2/4")
    yield Line("plain_variance", lambda: b * k**2 * (k + 1) ** 2 * (k - 1) / 144)
    yield Slip(
        "b and k swapped",
        "$b$ counts the blocks, and $k$ the treatments.",
        expected=lambda: k * b * (b + 1) ** 2 / 4,
        plain_variance=lambda: k * b**2 * (b + 1) ** 2 * (b - 1) / 144,
    )
    yield from trend.variance(result, "bk^2 (k+1)^2 (k-1)/144")
    yield from trend.closing(result)


TOPIC = Topic("page", page, _draw, _working)
