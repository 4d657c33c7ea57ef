"""The aligned ranks test in words and steps."""

import math
from collections.abc import Iterator

import numpy as np

from ..display import Cell, Formula, Marked, Table, datum, frac, say, tex, tex_sum
from ..methods.aligned_ranks import AlignedRanksResult
from ..methods.common.ranking import Ranking
from ..steps import Step
from .common.apa import Caveat
from .common.block_ranking import TREATMENTS_DF, block_hypotheses, block_table, sums_table
from .common.ranking import ties_step
from .common.rules_of_thumb import few_blocks_notes
from .common.testing import NOT_A_SIZE, Hypotheses, TestExplanation, df_step
from .common.ties import round_off_notes


class Explanation(TestExplanation):
    result: AlignedRanksResult
    symbol = "T"

    def hypotheses(self) -> Hypotheses:
        return block_hypotheses(self.result.data)

    def conventions(self) -> str:
        ties = "there are no ties"
        if self.result.aligned.ranking.has_ties:
            term = "a" if self.result.tie_term else "no"
            ties = f"tied values share their mid-rank, and {term} tie term is subtracted"
        return f"each block is aligned on its mean, and all values are ranked together; {ties}."

    def notes(self) -> Iterator[str]:
        result, aligned = self.result, self.result.aligned
        if aligned.round_off:
            yield from round_off_notes(aligned.ranking)
            if aligned.round_off > 1e-3 * np.ptp(aligned.ranking.distinct):
                yield Caveat(
                    "Some values differ only in their last few digits, so round-off may have made "
                    "or broken ties.",
                    "Record each value as its distance from a round number.",
                )
        yield from few_blocks_notes(result, result.block_squares, len(result.S))
        if result.tie_term:
            yield Caveat(
                "A tie term was subtracted, which allows for the ties twice and makes the "
                "statistic too large.",
                "The mid-ranks already allow for them: leave out subtract_tie_term=True.",
            )

    def working(self) -> Iterator[Step]:
        yield from _alignment_steps(self.result)
        yield _ranks_step(self.result)
        yield from _between_steps(self.result)
        yield _within_step(self.result)
        yield from _statistic_steps(self.result)
        yield df_step(self.result, TREATMENTS_DF)

    def afterwards(self) -> Iterator[Step]:
        why = (
            rf"{NOT_A_SIZE} $\eta^2$ is the share of the ranks' variation within blocks that the "
            "treatments explain, from 0 to 1."
        )
        numbers = frac(self.result.SSB, self.result.V)
        yield self.effect_step(why, r"\eta^2", r"\frac{\mathrm{SSB}}{V}", numbers)


def _alignment_steps(result: AlignedRanksResult) -> Iterator[Step]:
    table, means, values = result.data.table, result.aligned.means, result.aligned.values

    def with_mean(i: int) -> list[Cell]:
        # Enough digits to tell the mean from the values, however close they are.
        size, spread = abs(float(means[i])), float(np.abs(values[i]).max())
        shared = math.ceil(math.log10(size) - math.log10(spread)) if size > spread > 0 else 0
        mean = datum(float(f"{means[i]:.{5 + shared}g}") if spread else means[i])
        return [*map(datum, table[i]), mean]

    yield Step(
        "block_means",
        "Find each block's mean",
        "The mean says how high a block lies as a whole, whatever the treatment.",
        means,
        block_table(result.data, with_mean, extra=["Mean"]),
    )
    yield Step(
        "aligned",
        "Subtract it from the block's values",
        "Now every block is centred on 0, so values from different blocks can be compared.",
        values,
        block_table(result.data, lambda i: values[i].tolist()),
    )


def _ranks_step(result: AlignedRanksResult) -> Step:
    ranking, r = result.aligned.ranking, result.r
    tied = set((np.cumsum(ranking.counts) - (ranking.counts - 1) / 2)[ranking.counts > 1])
    why = f"Rank all $bk = {r.size}$ aligned values together. $r_{{ij}}$ is the rank of "
    why += "treatment $j$ in block $i$."
    if ranking.has_ties:
        why += " Equal values (marked) share the mean of their places, a mid-rank."
    table = block_table(
        result.data, lambda i: [Marked(rank) if rank in tied else rank for rank in r[i]]
    )
    return Step("ranks", "Rank the aligned values", say(why), r, table)


def _between_steps(result: AlignedRanksResult) -> Iterator[Step]:
    S, (b, k) = result.S, result.r.shape
    centre = tex((b * k + 1) / 2)
    why = say(
        r"Treatment $j$ has the rank sum $S_j$ and the mean rank $\bar{R}_j = S_j/b$. "
        f"Under $H_0$ each mean should be near $(bk+1)/2 = {centre}$."
    )
    table = sums_table(result.data, S, b, "bk(bk+1)/2")
    yield Step("rank_sums", "Add the ranks down each column", why, S, table)
    symbols = r"b \sum_j \left(\bar{R}_j - \frac{bk+1}{2}\right)^2"
    terms = tex_sum(k, lambda j: f"({tex(S[j] / b)} - {centre})^2", most=4)
    yield Step.of(
        "between",
        "Measure the spread between the treatments",
        "This sum of squares is 0 when the mean ranks are equal, and grows as they move apart.",
        Formula(r"\mathrm{SSB}", symbols, rf"{b} \times [{terms}]", result.SSB),
    )


def _within_step(result: AlignedRanksResult) -> Step:
    squares, symbols = result.block_squares, r"\sum_j (r_{ij} - \bar{r}_i)^2"
    columns = {r"$\bar{r}_i$": result.r.mean(axis=1), f"${symbols}$": squares}
    terms = tex_sum(len(squares), lambda i: tex(squares[i]))
    return Step.of(
        "within",
        "Measure the spread within the blocks",
        say(
            "Under $H_0$ ranks are shuffled only within a block, so SSB is compared with their "
            r"spread about the block's mean rank $\bar{r}_i$."
        ),
        Table.of_columns({"Block": result.data.block_name, **columns}),
        Formula("V", rf"\sum_i {symbols}", terms, result.V),
    )


def _statistic_steps(result: AlignedRanksResult) -> Iterator[Step]:
    (b, k), ranking, SSB, V = result.r.shape, result.aligned.ranking, result.SSB, result.V
    symbols, numbers = r"(k-1)\, b\, \mathrm{SSB}", rf"{k - 1} \times {b} \times {tex(SSB)}"
    why = "Rescaled like this, equal mean ranks give 0, and chance gives about $k - 1$."
    if ranking.has_ties:
        why += " $V$ comes from the mid-ranks, so it already allows for the ties."
    formula = Formula("T", frac(symbols, "V"), frac(numbers, V), (k - 1) * b * SSB / V)
    if not result.tie_term:
        yield Step.of("statistic", "Compute the statistic", say(why), formula)
        return
    yield Step.of("uncorrected", "Compute the usual statistic", say(why), formula)
    rounded = np.array([float(f"{value:.6g}") for value in ranking.distinct])
    yield ties_step(Ranking(ranking.ranks, rounded, ranking.counts))
    numbers = frac(numbers, f"{tex(V)} - {tex(ranking.tie_sum)}/12")
    yield Step.of(
        "statistic",
        "Subtract the tie term",
        "As asked, and as some books do, the ties are allowed for a second time.",
        Formula("T", frac(symbols, r"V - \sum (t^3 - t)/12"), numbers, result.statistic),
    )
