"""Practice on the aligned ranks test."""

from collections.abc import Iterator

import numpy as np

from ...methods.aligned_ranks import AlignedRanksResult, aligned_ranks
from ...methods.common.ranking import rank
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Ask, Item, Line, Slip, slips
from .common import block_ranking, drawing, ranking, testing

_MOST_TRIES = 200


def _draw(stream: Stream, level: str) -> Draw | None:
    """Whole block means, and ties among the aligned values unless the level is plain."""
    setting, k = stream.choice(drawing.BLOCKS), 4 if level == "awkward" else 3
    b, shifts = stream.between(4, 8 - k), [stream.between(-9, 9) for _ in range(k)]
    rows, seen = [], set[int]()
    for _ in range(_MOST_TRIES):
        row = [shift + stream.bell(5) for shift in shifts]
        row[-1] -= sum(row) % k
        aligned = [value - sum(row) // k for value in row]
        if level == "plain" and len(seen | {*aligned}) < len(seen) + k:
            continue
        seen |= {*aligned}
        mean = setting.centre + stream.between(-15, 15)
        rows.append([mean + value for value in aligned])
        if len(rows) == b:
            break
    if len(rows) < b or (level != "plain" and len(seen) > b * k - 2):
        return None
    return Draw(setting.text, drawing.as_table(setting, rows))


def _working(result: AlignedRanksResult) -> Iterator[Item]:
    yield from testing.hypotheses(result, block_ranking.SAME_BLOCKS, ranking.NORMAL_MEANS)
    yield from _alignment(result)
    yield from block_ranking.column_sums(result.data, "bk(bk+1)/2")
    yield from _statistic(result)
    yield from testing.chi_square_conclusion(result)


def _alignment(result: AlignedRanksResult) -> Iterator[Item]:
    x, cells = result.data.table, block_ranking.cells(result.data)
    yield Ask(
        "aligned",
        lambda: result.aligned.values.ravel(),
        "Align the values. List them block after block, as you read the table.",
        ["Find each block's mean.", "Subtract it from each of the block's values."],
        answer=result.aligned.values.ravel(),
        labels=cells,
        called="aligned values",
    )
    advice = "Subtract from each value the mean of its own block."
    yield from slips(
        "aligned",
        advice,
        {
            "aligned on the grand mean": lambda: (x - x.mean()).ravel(),
            "aligned on the blocks' medians": lambda: (
                x - np.median(x, axis=1, keepdims=True)
            ).ravel(),
        },
    )
    yield Slip("not aligned", advice, aligned=lambda: x.ravel())
    yield Slip("aligned on the treatments' means", advice, aligned=lambda: (x - x.mean(0)).ravel())
    yield Ask(
        "ranks",
        lambda aligned: rank(aligned).ranks,
        "Rank the aligned values, and list the ranks in the same order.",
        ["Sort all the aligned values together. The most negative has rank 1.", ranking.MID_RANKS],
        answer=result.r.ravel(),
        labels=cells,
    )
    yield Slip(
        "ranked within blocks",
        "Aligning makes the blocks comparable, so that all values can be ranked together.",
        ranks=lambda aligned: np.ravel([rank(row).ranks for row in aligned.reshape(x.shape)]),
    )
    yield Slip(
        "ranked without the signs",
        "A negative value ranks below every positive one.",
        ranks=lambda aligned: rank(abs(aligned)).ranks,
    )
    yield from ranking.ranking_slips(result.aligned.values.ravel())


def _statistic(result: AlignedRanksResult) -> Iterator[Item]:
    b, k = result.data.table.shape
    centre = (b * k + 1) / 2
    yield Line("mean_ranks", lambda rank_sums: rank_sums / b, called="the mean ranks")
    yield Ask(
        "between",
        lambda mean_ranks: b * np.sum((mean_ranks - centre) ** 2),
        r"Find $\mathrm{SSB}$, the sum of squares between the treatments.",
        [r"Find each mean rank $\bar{R}_j$.", r"$\mathrm{SSB} = b \sum (\bar{R}_j - (bk+1)/2)^2$."],
        called="SSB",
    )
    yield Slip(
        "not multiplied by b",
        "Each mean rank stands for $b$ ranks.",
        between=lambda between: between / b,
    )
    yield from slips(
        "between",
        r"$\mathrm{SSB} = b \sum (\bar{R}_j - (bk+1)/2)^2$, with mean ranks.",
        {
            "multiplied by k, not b": lambda between: between * k / b,
            "rank sums in place of mean ranks": lambda rank_sums: (
                b * np.sum((rank_sums - centre) ** 2)
            ),
            "bk in place of bk + 1": lambda mean_ranks: b * np.sum((mean_ranks - b * k / 2) ** 2),
        },
    )
    yield Line("block_means", lambda ranks: ranks.reshape(b, k).mean(axis=1).repeat(k))
    yield Ask(
        "within",
        lambda ranks, block_means: np.sum((ranks - block_means) ** 2),
        "Find $V$, the sum of squares of the ranks within the blocks.",
        ["Find each block's mean rank.", "Square each rank's distance from it, and add up all."],
        called="$V$",
    )
    yield from slips(
        "within",
        "Measure each rank from the mean rank of its own block.",
        {
            "measured from the mean of all ranks": lambda ranks: np.sum((ranks - centre) ** 2),
            "the ranks themselves squared": lambda ranks: np.sum(ranks**2),
        },
    )
    yield Ask(
        "statistic",
        lambda between, within: (k - 1) * b * between / (within - result.tie_term),
        "Find the statistic $T$" + (", with the tie term subtracted." if result.tie_term else "."),
        ["Set the spread between treatments against $V$.", r"$T = (k-1)\, b\, \mathrm{SSB}/V$."],
        called="$T$",
    )
    yield from testing.df_factor_slips(k, "T")
    yield Slip(
        "the factor b left out",
        r"$T = (k-1)\, b\, \mathrm{SSB}/V$.",
        statistic=lambda statistic: statistic / b,
    )


TOPIC = Topic("aligned_ranks", aligned_ranks, _draw, _working)
