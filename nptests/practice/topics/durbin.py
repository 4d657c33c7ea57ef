"""Practice on Durbin's test."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...methods.durbin import DurbinResult, durbin
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Ask, Item, Slip, slips
from .common import block_ranking, drawing, ranking, testing


def _draw(stream: Stream, level: str) -> Draw | None:
    """Each block leaves out one treatment. Four blocks of three could never reject."""
    setting, (k, b) = stream.choice(drawing.BLOCKS), stream.choice(((4, 8), (5, 5)))
    shifts = [stream.between(-10, 10) for _ in range(k)]
    if (full := drawing.in_blocks(stream, setting, b, shifts, tied=level != "plain")) is None:
        return None
    rows = full.table.tolist()
    for row, gap in zip(rows, stream.shuffled(range(b)), strict=True):
        row[gap % k] = np.nan
    if level != "plain" and sum(len(set(row)) < k for row in rows) < 2:
        return None
    return Draw(f"{setting.text} No block has room for all {k}.", drawing.as_table(setting, rows))


def _working(result: DurbinResult) -> Iterator[Item]:
    d: Any = result.design  # whose counts are not None, as it is balanced
    yield from testing.hypotheses(result, block_ranking.SAME_BLOCKS, ranking.NORMAL_MEANS)
    yield Ask(
        "design",
        lambda: [d.k, d.b, d.h, d.r, d.lam],
        r"List the counts of the design: $k$, $b$, $h$, $r$ and $\lambda$.",
        [
            "There are $k$ treatments and $b$ blocks, with $h$ treatments in a block.",
            r"Each treatment is in $r$ blocks, and each pair meets in $\lambda$ of them.",
        ],
        labels=["k", "b", "h", "r", "λ"],
    )
    all_blocks = Slip(
        "b in place of r",
        "A treatment is in only $r$ of the $b$ blocks.",
        scaled=lambda scaled: (
            scaled * d.r / d.b - 3 * (d.b - d.r) * (d.k - 1) * (d.h + 1) / (d.h - 1)
        ),
    )
    formula = r"12(k-1) \sum S_j^2/(rk(h^2-1)) - 3r(k-1)(h+1)/(h-1)"
    yield from slips(
        "scale",
        f"The formula is ${formula}$.",
        {
            "h² in place of h² − 1": lambda scale: scale * (d.h**2 - 1) / d.h**2,
            "k in place of k − 1 in the first term": lambda scale: scale * d.k / (d.k - 1),
            "k − 1 left out of the first term": lambda scale: scale / (d.k - 1),
        },
    )
    offset = 3 * d.r * (d.k - 1) * (d.h + 1) / (d.h - 1)
    yield Slip(
        "Friedman's formula",
        "It holds only if every block has every treatment.",
        scaled=lambda sum_of_squares: (
            12 * sum_of_squares / (d.b * d.k * (d.k + 1)) - 3 * d.b * (d.k + 1) + offset
        ),
    )
    offsets = {"the last term not divided by h − 1": offset * (d.h - 1)}
    yield from block_ranking.rank_sum_test(result, formula, all_blocks, offsets)


TOPIC = Topic("durbin", durbin, _draw, _working)
