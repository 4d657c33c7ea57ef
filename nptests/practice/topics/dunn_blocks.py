"""Practice on Dunn's test for blocks."""

from collections.abc import Iterator

from ...methods.dunn_blocks import DunnBlocksResult, dunn_blocks
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Ask, Item, Slip, slips, variants
from . import durbin
from .common import block_ranking, drawing, pairwise, ranking


def _draw(stream: Stream, level: str) -> Draw | None:
    """The awkward level has incomplete blocks, of four treatments: five would make ten pairs."""
    if level != "awkward":
        draw = drawing.complete_blocks(stream, level)
        # Five blocks often give 3p = 1.03, where it would not show whether it was stopped at 1.
        return draw if draw and len(draw.data.table) > 5 else None
    draw = durbin.TOPIC.draw(stream, stream.choice(("plain", "ties")))
    return draw if draw and len(draw.data.names) == 4 else None


def _working(result: DunnBlocksResult) -> Iterator[Item]:
    k, (b, h), r = len(result.data.names), result.ranking.rising.shape, result.pairs.sizes[0]
    size, count = ("k", "b") if h == k else ("h", "r")
    yield from pairwise.pair_hypotheses(result)
    yield from block_ranking.rank_sums(result.data)
    yield from pairwise.mean_ranks(r)
    yield from ranking.tie_correction(result)
    formula = f"With $b$ blocks of ${size}$ values, $V = b({size}^3 - {size})/12$."
    if result.ranking.has_ties and result.correct_ties:
        formula += " With ties, multiply that by $D$."
    yield Ask(
        "rank_squares",
        lambda tie_correction: b * (h**3 - h) / 12 * tie_correction,
        "Find $V$, the sum of squares of the ranks about their block's mean rank.",
        [f"The mean rank of every block is $({size}+1)/2$.", formula],
        called="$V$",
    )
    yield from slips(
        "rank_squares",
        formula,
        {
            "the mean rank not subtracted": lambda ranks: ranks @ ranks,
            "only one block counted": lambda rank_squares: rank_squares / b,
            "not divided by 12": lambda rank_squares: 12 * rank_squares,
            "divided by the tie correction": lambda rank_squares, tie_correction: (
                rank_squares / tie_correction**2
            ),
        },
    )
    yield from variants(
        "rank_squares",
        formula,
        {
            "the formula for no ties": lambda: b * (h**3 - h) / 12,
            f"b and {size} swapped": lambda tie_correction: h * (b**3 - b) / 12 * tie_correction,
        },
    )
    divide = f"Divide $V$ by ${count}(k - 1)$."
    yield Ask(
        "variance",
        lambda rank_squares: rank_squares / (r * (k - 1)),
        "Find the variance of the ranks, $S^2$.",
        [f"There are $k$ treatments, and each is in ${count}$ blocks.", divide],
    )
    yield from slips(
        "variance",
        divide,
        {
            "k in place of k − 1": lambda variance: variance * (k - 1) / k,
            f"{count} − 1 in place of {count}": lambda variance: variance * r / (r - 1),
            "k − 1 left out": lambda variance: variance * (k - 1),
        },
    )
    yield from pairwise.errors(result, once=True)
    yield from pairwise.statistics(result)
    if h < k:
        yield Slip(
            "k in place of h",
            "A block holds only $h$ of the $k$ treatments.",
            rank_squares=lambda rank_squares: rank_squares * (k**3 - k) / (h**3 - h),
        )
        yield Slip(
            "h − 1 in place of k − 1",
            divide,
            variance=lambda variance: variance * (k - 1) / (h - 1),
        )
        advice = "A treatment is in only $r$ of the $b$ blocks."
        yield Slip(
            "b in place of r in the variance", advice, variance=lambda variance: variance * r / b
        )
        yield Slip("b in place of r in the standard error", advice, weights=lambda: 2 / b)
        yield Slip("rank sums divided by b, not r", advice, centres=lambda rank_sums: rank_sums / b)
    yield from pairwise.conclusions(result, tabled=True)


TOPIC = Topic("dunn_blocks", dunn_blocks, _draw, _working, pairwise.smallest_adjusted)
