"""Practice on the tests for blocks."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...methods.blocks import conover_blocks, durbin, friedman
from ..stream import Stream
from ..working import Ask, Item, Line, Slip
from . import Draw, Topic, _blocks, _data, _pairs, _ranks, _testing


def _complete(stream: Stream, level: str, k: int = 3) -> Draw | None:
    setting, b = stream.choice(_data.BLOCKS), stream.between(5, 7) if k == 3 else 5
    shifts = [stream.between(-8, 8) for _ in range(k)]
    blocks = _data.blocks(stream, setting, b, shifts, tied=level != "plain")
    return None if blocks is None else Draw(setting.text, blocks)


def _incomplete(stream: Stream, level: str) -> Draw | None:
    """Each block leaves out one treatment. Four blocks of three could never reject."""
    setting, (k, b) = stream.choice(_data.BLOCKS), stream.choice(((4, 8), (5, 5)))
    shifts = [stream.between(-10, 10) for _ in range(k)]
    if (full := _data.blocks(stream, setting, b, shifts, tied=level != "plain")) is None:
        return None
    rows = full.table.tolist()
    for row, gap in zip(rows, stream.shuffled(range(b)), strict=True):
        row[gap % k] = np.nan
    if level != "plain" and sum(len(set(row)) < k for row in rows) < 2:
        return None
    return Draw(f"{setting.text} No block has room for all {k}.", _data.as_table(setting, rows))


def _rank_sum_test(result: Any, formula: str, slip: Slip) -> Iterator[Item]:
    """Friedman's test is Durbin's with h = k and r = b."""
    k, (b, h) = len(result.data.names), result._ranking.rising.shape
    r = b * h // k
    yield from _blocks.ranking(result.data)
    yield Ask(
        "sum_of_squares",
        lambda rank_sums: np.sum(rank_sums**2),
        r"Find $\sum S_j^2$.",
        ["Square each rank sum, and add up."],
    )
    advice = "Square each $S_j$ first, and then add."
    yield Slip("rank sums not squared", advice, sum_of_squares=lambda rank_sums: rank_sums.sum())
    yield Slip(
        "added before squaring", advice, sum_of_squares=lambda rank_sums: rank_sums.sum() ** 2
    )
    yield Line("scale", lambda: 12 * (k - 1) / (r * k * (h**2 - 1)))
    yield Line("scaled", lambda scale, sum_of_squares: scale * sum_of_squares)
    yield slip
    hint = r"Rank within each block, and find $\sum S_j^2$."
    yield from _ranks.rescaled(result, 3 * r * (k - 1) * (h + 1) / (h - 1), formula, hint)
    yield from _testing.chi_square_pvalue(k, "T", "treatments")
    yield Slip("blocks counted for the df", "It is the treatments that count.", df=lambda: b - 1)
    yield from _testing.conclusion(result)


def _friedman(result: Any) -> Iterator[Item]:
    b, k = result.data.table.shape
    yield from _testing.hypotheses(result, _blocks.SAME_BLOCKS, _ranks.NORMAL_MEANS)
    swapped = Slip(
        "b and k swapped",
        "$b$ counts the blocks, and $k$ the treatments.",
        scaled=lambda scaled: scaled * (k + 1) / (b + 1) + 3 * (b - k),
    )
    yield from _rank_sum_test(result, r"12 \sum S_j^2/(bk(k+1)) - 3b(k+1)", swapped)


def _durbin(result: Any) -> Iterator[Item]:
    d = result.design
    yield from _testing.hypotheses(result, _blocks.SAME_BLOCKS, _ranks.NORMAL_MEANS)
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
    yield from _rank_sum_test(result, formula, all_blocks)


def _conover_blocks(result: Any) -> Iterator[Item]:
    b, k = result.data.table.shape
    yield from _pairs.pair_hypotheses(result)
    yield from _blocks.ranking(result.data)
    yield from _pairs.mean_ranks(b)
    yield Ask(
        "rank_squares",
        lambda ranks: np.sum(ranks**2),
        "Find $A$, the sum of the squares of all the ranks.",
        ["Square every rank in the table, mid-ranks too, and add up."],
        called="$A$",
    )
    yield Ask(
        "treatment_squares",
        lambda rank_sums: np.sum(rank_sums**2) / b,
        r"Find $B = \sum S_j^2/b$.",
        ["Square each rank sum, add up, and divide by the number of blocks."],
        called="$B$",
    )
    yield Ask(
        "variance",
        lambda rank_squares, treatment_squares: (
            (rank_squares - treatment_squares) / (b - 1) / (k - 1)
        ),
        "Find the error variance $s^2$.",
        ["$A - B$ is what the treatments do not explain.", "Divide it by $(b-1)(k-1)$."],
    )
    yield Slip(
        "the degrees of freedom of independent groups",
        "The blocks use up degrees of freedom too, which leaves $(b-1)(k-1)$.",
        variance=lambda variance: variance * (k - 1) / k,
    )
    yield from _pairs.comparisons(result)


TOPICS = [
    Topic(
        "friedman",
        friedman,
        lambda stream, level: _complete(stream, level, stream.choice((3, 4))),
        _friedman,
    ),
    Topic("durbin", durbin, _incomplete, _durbin),
    Topic("conover_blocks", conover_blocks, _complete, _conover_blocks, _pairs.smallest_adjusted),
]
