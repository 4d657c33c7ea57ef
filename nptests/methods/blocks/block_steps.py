"""The steps and words that the tests on blocks share."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from ...data import Blocks, Floats
from ...display import Cell, Formula, Marked, Table, datum, number, say, tex, tex_sum
from ...steps import Step
from .. import common_steps, tie_steps
from ..results import Hypotheses, TestResult
from .block_ranking import BlockRanking


def hypotheses(blocks: Blocks) -> Hypotheses:
    return Hypotheses(
        f"within each block, all {len(blocks.names)} treatments have the same distribution.",
        "at least one treatment tends to give larger values than another.",
        "some treatments tend to give larger values than others",
    )


def tie_convention(ranking: BlockRanking, corrected: bool) -> str:
    ranks = "ranks rise from 1 within each block"
    if not ranking.has_ties:
        return f"{ranks}, and there are no ties."
    return f"{ranks}; {tie_steps.convention(corrected)}"


def block_table(
    blocks: Blocks,
    row: Callable[[int], Sequence[Cell]],
    *,
    extra: Sequence[Cell] = (),
    footer: Sequence[Sequence[Cell]] = (),
    caption: str = "",
) -> Table:
    """A row for each block and a column for each treatment, then the `extra` columns."""
    return Table.build(
        ["Block", *blocks.names, *extra],
        len(blocks.table),
        lambda i: [blocks._block_name(i), *row(i)],
        footer=footer,
        caption=caption,
    )


def ranks_step(blocks: Blocks, ranking: BlockRanking) -> Step:
    """Each value with its rank in its block."""

    def row(i: int) -> Iterator[Cell]:
        ranks = ranking.ranks[i]
        _, which, counts = np.unique(ranks, return_inverse=True, return_counts=True)
        for value, rank, count in zip(blocks.table[i], ranks, counts[which], strict=True):
            if np.isnan(value):
                yield None
            else:
                shown = f"{datum(value)} ({number(rank)})"
                yield Marked(shown) if count > 1 else shown

    why = (
        f"Compare like with like: rank each block by itself, from 1 to {ranking.rising.shape[1]}. "
        "Differences between the blocks then drop out."
    )
    if ranking.has_ties:
        why += " Equal values in a block (marked) share the mean of their places, a mid-rank."
    gaps = np.isnan(ranking.ranks)
    ranks: Any = ranking.ranks.astype(object)
    ranks[gaps] = None
    caption = "Each value is followed by its rank, in brackets."
    table = block_table(blocks, lambda i: list(row(i)), caption=caption)
    return Step("ranks", "Rank within each block", why, ranks, table)


def sums_table(blocks: Blocks, S: Floats, count: int, check: str) -> Table:
    """Each treatment's sum of `count` ranks, and their mean. `check` is the total, in TeX."""
    return Table.build(
        [say("$j$"), "Treatment", say("$S_j$"), say(r"$\bar{R}_j$")],
        len(S),
        lambda j: [j + 1, blocks.names[j], S[j], S[j] / count],
        footer=[[None, "All", S.sum(), S.mean() / count]],
        caption=say(f"Check: the sums must add up to ${check} = {tex(S.sum())}$."),
        text_columns=2,
    )


def rank_sums_step(blocks: Blocks, ranking: BlockRanking, *, incomplete: bool = False) -> Step:
    S, (r, h) = ranking.sums, ("r", "h") if incomplete else ("b", "k")
    count = ranking.rising.size // len(S)
    why = say(
        rf"$S_j$ is the sum of treatment $j$'s ${r} = {count}$ ranks, and $\bar{{R}}_j$ their "
        f"mean. Under $H_0$ each sum should be near ${r}({h}+1)/2 = {tex(S.mean())}$."
    )
    table = sums_table(blocks, S, count, f"b{h}({h}+1)/2")
    return Step("rank_sums", "Add the ranks down each column", why, S, table)


def squares_step(S: Floats) -> Step:
    total = float(S @ S)
    return Step(
        "sum_of_squares",
        "Square the rank sums and add",
        "This total is smallest when all the rank sums are equal, and grows as they part.",
        total,
        Formula(r"\sum S_j^2", "", tex_sum(len(S), lambda j: f"{tex(S[j])}^2"), total),
    )


def tie_correction_steps(blocks: Blocks, ranking: BlockRanking, h: str = "k") -> Iterator[Step]:
    """The ties, and the divisor D that they give. `h` is the symbol for the size of a block."""
    (b, width), t = ranking.rising.shape, ranking.tie_sizes

    def row(i: int) -> list[Cell]:
        (block, place), size = divmod(int(ranking.tie_starts[i]), width), int(t[i])
        value = datum(ranking.rising[block, place])
        return [blocks._block_name(block), value, place + (size + 1) / 2, size, size**3 - size]

    table = Table.build(["Block", "Value", "Mid-rank", say("$t$"), say("$t^3 - t$")], len(t), row)
    yield tie_steps.sum_step(ranking, t, table, "Only ties within a block matter.")
    yield tie_steps.correction_step(
        ranking, f"b({h}^3 - {h})", rf"{b} \times ({width}^3 - {width})"
    )


def closing_steps(result: TestResult) -> Iterator[Step]:
    """The degrees of freedom, the p-value and the decision."""
    why = "The treatments' sums have a fixed total, so the last one is known from the others."
    yield common_steps.df_step(result.df, result.df + 1, why)
    yield from common_steps.closing_steps(result)
