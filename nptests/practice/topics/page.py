"""Practice on Page's test."""

from collections.abc import Iterator

import numpy as np

from ...methods.page import PageResult, page
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Ask, Item, Line, Slip, slips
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
    yield from slips(
        "statistic",
        "Multiply the rank sums by 1, 2, 3 and so on, and add up.",
        {
            "the weights left out": lambda rank_sums: rank_sums.sum(),
            "weights counted from 0": lambda rank_sums: (j - 1) @ rank_sums,
            "rank sums squared": lambda rank_sums: j @ rank_sums**2,
        },
    )
    yield trend.expected(result, b * k * (k + 1) ** 2 / 4, "bk(k+1)^2/4")
    yield Line(
        "plain_variance",
        lambda: b * k**2 * (k + 1) ** 2 * (k - 1) / 144,
        called="the variance before the tie correction",
    )
    yield from slips(
        "expected",
        "$E(L) = bk(k+1)^2/4$.",
        {
            "k + 1 not squared": lambda expected: expected / (k + 1),
            "k in place of k + 1": lambda: b * k**3 / 4,
            "b left out of the mean": lambda expected: expected / b,
            "not divided by 4": lambda expected: 4 * expected,
        },
    )
    yield from slips(
        "plain_variance",
        "Without ties it is $bk^2 (k+1)^2 (k-1)/144$.",
        {
            "12 in place of 144": lambda plain_variance: 12 * plain_variance,
            "k − 1 left out": lambda plain_variance: plain_variance / (k - 1),
            "k not squared": lambda plain_variance: plain_variance / k,
            "k + 1 not squared in the variance": lambda plain_variance: plain_variance / (k + 1),
            "b left out of the variance": lambda plain_variance: plain_variance / b,
        },
    )
    # Of slips that give the same, the last is named first; this is the likeliest.
    yield Slip(
        "b and k swapped",
        "$b$ counts the blocks, and $k$ the treatments.",
        expected=lambda: k * b * (b + 1) ** 2 / 4,
        plain_variance=lambda: k * b**2 * (b + 1) ** 2 * (b - 1) / 144,
    )
    yield from trend.variance(result, "bk^2 (k+1)^2 (k-1)/144")
    yield trend.continuity_slip()
    yield from trend.closing(result)


TOPIC = Topic("page", page, _draw, _working)
