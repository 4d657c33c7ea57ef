"""Practice on Nemenyi's test."""

from collections.abc import Iterator

from ...display import listed
from ...methods.common.studentized_range import Tukey
from ...methods.nemenyi import NemenyiResult, nemenyi
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Ask, Item, Slip, Variant, slips
from .common import block_ranking, critical_values, drawing, pairwise
from .common.critical_values import ROOT_2


def _draw(stream: Stream, level: str) -> Draw | None:
    return drawing.complete_blocks(stream, level, stream.choice((3, 4)))


def _working(result: NemenyiResult) -> Iterator[Item]:
    pairs, (b, k) = result.pairs, result.data.table.shape
    yield from pairwise.pair_hypotheses(result, "by Nemenyi's test")
    yield from block_ranking.rank_sums(result.data)
    yield from pairwise.mean_ranks(b)
    formula = "$S^2 = k(k+1)/12$, where $k$ counts the treatments."
    yield Ask(
        "variance",
        lambda: k * (k + 1) / 12,
        "Find the variance of the ranks, $S^2$.",
        ["Each block has the ranks 1 to $k$. This test makes no correction for ties.", formula],
    )
    yield from slips(
        "variance",
        formula,
        {
            "N in place of k, as for independent groups": lambda: b * k * (b * k + 1) / 12,
            "b in place of k": lambda: b * (b + 1) / 12,
            "k − 1 in place of k + 1": lambda: k * (k - 1) / 12,
            "6 in place of 12": lambda: k * (k + 1) / 6,
            "not divided by 12": lambda: k * (k + 1),
        },
    )
    yield Variant(
        "variance",
        "corrected for ties",
        "Nemenyi's test uses $k(k+1)/12$, with ties or without.",
        lambda variance: variance * result.ranking.tie_correction,
    )
    yield from pairwise.errors(result, once=True)
    yield Variant(
        "errors",
        "k in place of b",
        "A mean rank is the mean of $b$ ranks, one from each block.",
        lambda errors: errors * (b / k) ** 0.5,
    )
    yield from pairwise.statistics(result)

    row = {count: _critical_range(result, count) for count in range(max(2, k - 3), max(7, k + 2))}
    entries = listed([f"{q:.3f} for {count} means" for count, q in row.items()])
    yield from critical_values.studentized(
        result,
        f"On infinite df, a table gives $q^*$ = {entries}. "
        "Find the critical difference between two mean ranks.",
    )
    counts = {
        "q* for k − 1 means": k - 1,
        "q* for b means": b,
        "q* for the number of pairs": len(pairs),
        "q* for the pair's two means": 2,
    }
    for name, count in counts.items():
        if count != k and count in row:
            advice = "The range is that of all $k$ treatments, so read the table at $k$ means."
            yield Slip(name, advice, critical=lambda count=count: row[count])
    yield Variant(
        "critical_difference",
        "the critical difference for rank sums",
        "Some books compare rank sums. Here we compare mean ranks, so divide by $b$.",
        lambda critical_difference: critical_difference * b,
    )
    yield from critical_values.decision(pairs)


def _critical_range(result: NemenyiResult, k: int) -> float:
    pairs = result.pairs
    return ROOT_2 * Tukey("tukey", k).critical_statistic(pairs.curve, pairs.alpha, k * (k - 1) // 2)


TOPIC = Topic("nemenyi", nemenyi, _draw, _working, pairwise.smallest_adjusted)
