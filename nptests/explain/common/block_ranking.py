"""The steps and words that the tests on blocks share."""

from abc import abstractmethod
from collections.abc import Callable, Iterator, Sequence
from typing import Any, ClassVar

import numpy as np

from ...data import Blocks, Floats
from ...display import Cell, Formula, Marked, Table, datum, frac, number, say, tex, tex_sum
from ...methods.common.block_ranking import BlockRanking, BlockRanksResult
from ...methods.common.results import TestResult
from ...steps import Step
from .rules_of_thumb import few_blocks_notes, few_values_notes
from .testing import NOT_A_SIZE, Hypotheses, TestExplanation, df_step
from .ties import (
    corrected_statistic_steps,
    correction_step,
    correction_words,
    round_off_notes,
    tie_sum_step,
)

TREATMENTS_DF = "The treatments' sums have a fixed total, so the last one is known from the others."


def block_hypotheses(blocks: Blocks) -> Hypotheses:
    return Hypotheses(
        f"within each block, all {len(blocks.names)} treatments have the same distribution.",
        "at least one treatment tends to give larger values than another.",
        "some treatments tend to give larger values than others",
    )


def block_tie_convention(ranking: BlockRanking, corrected: bool) -> str:
    ranks = "ranks rise from 1 within each block"
    if not ranking.has_ties:
        return f"{ranks}, and there are no ties."
    return f"{ranks}; {correction_words(corrected)}"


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
        lambda i: [blocks.block_name(i), *row(i)],
        footer=footer,
        caption=caption,
    )


def block_ranking_notes(result: TestResult, ranking: BlockRanking) -> list[str]:
    rising = ranking.rising
    few = few_blocks_notes(result, rising[:, 0] != rising[:, -1], rising.shape[1])
    if result.df is None and rising.shape[1] > 2 and not ranking.has_ties:
        few = few_values_notes(result, rising.size, 12)  # Page's L nears its curve much sooner
    return round_off_notes(ranking) + few


def block_ranking_steps(blocks: Blocks, ranking: BlockRanking, h: str = "k") -> list[Step]:
    """From the values to their rank sums. `h` is the symbol for the size of a block."""
    S, r = ranking.sums, "b" if h == "k" else "r"
    count = ranking.rising.size // len(S)
    why = say(
        rf"$S_j$ is the sum of treatment $j$'s ${r} = {count}$ ranks, and $\bar{{R}}_j$ their "
        f"mean. Under $H_0$ each sum should be near ${r}({h}+1)/2 = {tex(S.mean())}$."
    )
    table = sums_table(blocks, S, count, f"b{h}({h}+1)/2")
    sums = Step("rank_sums", "Add the ranks down each column", why, S, table)
    return [_ranks_step(blocks, ranking), sums]


def _ranks_step(blocks: Blocks, ranking: BlockRanking) -> Step:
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
        f"Rank each block by itself, from 1 to {ranking.rising.shape[1]}. "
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
    return Table.of_columns(
        {"Treatment": blocks.names, "$S_j$": S, r"$\bar{R}_j$": S / count},
        numbered="j",
        footer=[[None, "All", S.sum(), S.mean() / count]],
        caption=say(f"Check: the sums must add up to ${check} = {tex(S.sum())}$."),
    )


def block_tie_steps(blocks: Blocks, ranking: BlockRanking, h: str = "k") -> Iterator[Step]:
    """The ties, and the divisor D that they give. `h` is the symbol for the size of a block."""
    (b, width), t = ranking.rising.shape, ranking.tie_sizes

    def row(i: int) -> list[Cell]:
        (block, place), size = divmod(int(ranking.tie_starts[i]), width), int(t[i])
        value = datum(ranking.rising[block, place])
        return [blocks.block_name(block), value, place + (size + 1) / 2, size, size**3 - size]

    table = Table.build(["Block", "Value", "Mid-rank", say("$t$"), say("$t^3 - t$")], len(t), row)
    yield tie_sum_step(ranking, t, table, "Only ties within a block matter.")
    yield correction_step(ranking, f"b({h}^3 - {h})", rf"{b} \times ({width}^3 - {width})")


class BlockRanksExplanation(TestExplanation):
    """Friedman's test and Durbin's, which differ in their formula and their symbols."""

    result: BlockRanksResult
    symbol = "T"
    block_size: ClassVar[str]  # its symbol
    effect: ClassVar[tuple[str, str]]  # its symbol and its meaning

    @abstractmethod
    def formula(self, squares: float) -> tuple[str, str]:
        """The statistic before ties, in symbols and with the numbers put in."""

    def hypotheses(self) -> Hypotheses:
        return block_hypotheses(self.result.data)

    def conventions(self) -> str:
        return block_tie_convention(self.result.ranking, self.result.correct_ties)

    def notes(self) -> list[str]:
        return block_ranking_notes(self.result, self.result.ranking)

    def working(self) -> Iterator[Step]:
        result, ranking, S = self.result, self.result.ranking, self.result.ranking.sums
        squares = float(S @ S)
        yield from block_ranking_steps(result.data, ranking, self.block_size)
        yield Step.of(
            "sum_of_squares",
            "Square the rank sums and add",
            "This total is smallest when all the rank sums are equal, and grows as they move "
            "apart.",
            Formula(r"\sum S_j^2", "", tex_sum(len(S), lambda j: f"{tex(S[j])}^2"), squares),
        )
        yield from corrected_statistic_steps(
            ranking,
            Formula("T", *self.formula(squares), result.T_star),
            say("Rescaled like this, equal rank sums give 0, and chance gives about $k - 1$."),
            corrected=result.correct_ties,
            correction=block_tie_steps(result.data, ranking, self.block_size),
            without_ties="No block has a tie",
        )
        yield df_step(result, TREATMENTS_DF)

    def afterwards(self) -> Iterator[Step]:
        (name, meaning), (b, h) = self.effect, self.result.ranking.rising.shape
        symbols = frac("T", f"b({self.block_size} - 1)")
        numbers = frac(self.result.statistic, rf"{b} \times {h - 1}")
        yield self.effect_step(f"{NOT_A_SIZE} {meaning}", name, symbols, numbers)
