"""The aligned ranks test in words and steps."""

import math
from collections.abc import Iterator

import numpy as np

from ...data import Blocks, Floats
from ...display import Cell, Formula, Marked, Table, datum, say, tex, tex_sum
from ...steps import Step
from .. import common_steps, ranking_steps
from ..ranking import Ranking
from ..results import Hypotheses, TestResult, immutable
from . import block_steps
from .alignment import Alignment


def tie_term_notes(tie_term: float) -> list[str]:
    note = (
        "subtract_tie_term=True allows for the ties twice, as the mid-ranks have already done so. "
        "That makes the statistic too large."
    )
    return [note] if tie_term else []


@immutable
class AlignedRanksResult(TestResult):
    title = "Aligned ranks test"
    _symbol = "T"

    data: Blocks
    _aligned: Alignment
    _rank_sums: Floats
    _between: float
    _block_squares: Floats
    _tie_term: float

    @property
    def _ranks(self) -> Floats:
        return self._aligned.ranking.ranks.reshape(self.data.table.shape)

    @property
    def _within(self) -> float:
        return float(self._block_squares.sum())

    def _hypotheses(self) -> Hypotheses:
        return block_steps.hypotheses(self.data)

    def _conventions(self) -> str:
        ties = "there are no ties"
        if self._aligned.ranking.has_ties:
            term = "a" if self._tie_term else "no"
            ties = f"tied values share their mid-rank, and {term} tie term is subtracted"
        return f"each block is aligned on its mean, and all values are ranked together; {ties}."

    def _steps(self) -> Iterator[Step]:
        yield common_steps.hypotheses_step(self)
        yield from self._alignment_steps()
        yield self._ranks_step()
        yield from self._between_steps()
        yield self._within_step()
        yield from self._statistic_steps()
        yield from block_steps.closing_steps(self)
        yield common_steps.effect_step(
            self,
            r"$\eta^2$ is the share of the ranks' variation within blocks that the treatments "
            "explain, from 0 to 1.",
            name=r"\eta^2",
            symbols=r"\frac{\mathrm{SSB}}{V}",
            numbers=rf"\frac{{{tex(self._between)}}}{{{tex(self._within)}}}",
        )

    def _alignment_steps(self) -> Iterator[Step]:
        table, means, values = self.data.table, self._aligned.means, self._aligned.values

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
            block_steps.block_table(self.data, with_mean, extra=["Mean"]),
        )
        yield Step(
            "aligned",
            "Subtract it from the block's values",
            "Now every block is centred on 0, so values from different blocks can be compared.",
            values,
            block_steps.block_table(self.data, lambda i: values[i].tolist()),
        )

    def _ranks_step(self) -> Step:
        ranking, r = self._aligned.ranking, self._ranks
        tied = set((np.cumsum(ranking.counts) - (ranking.counts - 1) / 2)[ranking.counts > 1])
        why = f"Rank all $bk = {r.size}$ aligned values together. $r_{{ij}}$ is the rank of "
        why += "treatment $j$ in block $i$."
        if ranking.has_ties:
            why += " Equal values (marked) share the mean of their places, a mid-rank."
        table = block_steps.block_table(
            self.data, lambda i: [Marked(rank) if rank in tied else rank for rank in r[i]]
        )
        return Step("ranks", "Rank the aligned values", say(why), r, table)

    def _between_steps(self) -> Iterator[Step]:
        S, (b, k) = self._rank_sums, self.data.table.shape
        centre = tex((b * k + 1) / 2)
        yield Step(
            "rank_sums",
            "Add the ranks down each column",
            say(
                r"Treatment $j$ has the rank sum $S_j$ and the mean rank $\bar{R}_j = S_j/b$. "
                f"Under $H_0$ each mean should be near $(bk+1)/2 = {centre}$."
            ),
            S,
            block_steps.sums_table(self.data, S, b, "bk(bk+1)/2"),
        )
        terms = tex_sum(k, lambda j: f"({tex(S[j] / b)} - {centre})^2", most=4)
        yield Step(
            "between",
            "Measure the spread between the treatments",
            "This sum of squares is 0 when the mean ranks are equal, and grows as they part.",
            self._between,
            Formula(
                r"\mathrm{SSB}",
                r"b \sum_j \left(\bar{R}_j - \frac{bk+1}{2}\right)^2",
                rf"{b} \times [{terms}]",
                self._between,
            ),
        )

    def _within_step(self) -> Step:
        r, squares = self._ranks, self._block_squares
        return Step(
            "within",
            "Measure the spread within the blocks",
            say(
                "Under $H_0$ ranks are shuffled only within a block, so their spread about the "
                r"block's mean rank $\bar{r}_i$ is the yardstick."
            ),
            self._within,
            Table.build(
                ["Block", say(r"$\bar{r}_i$"), say(r"$\sum_j (r_{ij} - \bar{r}_i)^2$")],
                len(r),
                lambda i: [self.data._block_name(i), r[i].mean(), squares[i]],
            ),
            Formula(
                "V",
                r"\sum_i \sum_j (r_{ij} - \bar{r}_i)^2",
                tex_sum(len(r), lambda i: tex(squares[i])),
                self._within,
            ),
        )

    def _statistic_steps(self) -> Iterator[Step]:
        (b, k), ranking, V = self.data.table.shape, self._aligned.ranking, self._within
        above, numbers = (
            r"(k-1)\, b\, \mathrm{SSB}",
            rf"{k - 1} \times {b} \times {tex(self._between)}",
        )
        T = (k - 1) * b * self._between / V
        why = "Rescaled like this, equal mean ranks give 0, and chance gives about $k - 1$."
        if ranking.has_ties:
            why += " $V$ comes from the mid-ranks, so it already allows for the ties."
        formula = Formula("T", rf"\frac{{{above}}}{{V}}", rf"\frac{{{numbers}}}{{{tex(V)}}}", T)
        if not self._tie_term:
            yield Step("statistic", "Compute the statistic", say(why), T, formula)
            return
        yield Step("uncorrected", "Compute the usual statistic", say(why), T, formula)
        rounded = np.array([float(f"{value:.6g}") for value in ranking.distinct])
        yield ranking_steps.ties_step(Ranking(ranking.ranks, rounded, ranking.counts))
        yield Step(
            "statistic",
            "Subtract the tie term",
            "As asked, and as some books do, the ties are allowed for a second time.",
            self.statistic,
            Formula(
                "T",
                rf"\frac{{{above}}}{{V - \sum (t^3 - t)/12}}",
                rf"\frac{{{numbers}}}{{{tex(V)} - {tex(ranking.tie_sum)}/12}}",
                self.statistic,
            ),
        )
