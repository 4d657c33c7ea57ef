"""Friedman's and Durbin's tests in words and steps."""

from abc import abstractmethod
from collections.abc import Iterator
from typing import ClassVar

from ...data import Blocks
from ...display import Formula, Part, Table, say, tex
from ...steps import Step
from .. import common_steps, tie_steps
from ..results import Hypotheses, TestResult, immutable
from . import block_steps
from .balance import Balance
from .block_ranking import BlockRanking


@immutable
class _RankSumsResult(TestResult):
    _symbol = "T"
    _block_size: ClassVar[str]  # its symbol
    _effect: ClassVar[tuple[str, str]]  # its symbol and its meaning

    data: Blocks
    _ranking: BlockRanking
    _uncorrected: float
    _corrected: bool

    @abstractmethod
    def _formula(self, squares: float) -> tuple[str, str]:
        """The statistic before ties, in symbols and with the numbers put in."""

    def _design_steps(self) -> list[Step]:
        return []

    def _hypotheses(self) -> Hypotheses:
        return block_steps.hypotheses(self.data)

    def _conventions(self) -> str:
        return block_steps.tie_convention(self._ranking, self._corrected)

    def _steps(self) -> Iterator[Step]:
        ranking, size = self._ranking, self._block_size
        yield common_steps.hypotheses_step(self)
        yield from self._design_steps()
        yield block_steps.ranks_step(self.data, ranking)
        yield block_steps.rank_sums_step(self.data, ranking, incomplete=size == "h")
        yield (squares := block_steps.squares_step(ranking.sums))
        yield from tie_steps.statistic_steps(
            ranking,
            Formula("T", *self._formula(squares.value), self._uncorrected),
            say("Rescaled like this, equal rank sums give 0, and chance gives about $k - 1$."),
            corrected=self._corrected,
            correction=block_steps.tie_correction_steps(self.data, ranking, size),
            without_ties="No block has a tie",
        )
        yield from block_steps.closing_steps(self)
        (name, meaning), (b, h) = self._effect, ranking.rising.shape
        yield common_steps.effect_step(
            self,
            meaning,
            name=name,
            symbols=rf"\frac{{T}}{{b({size} - 1)}}",
            numbers=rf"\frac{{{tex(self.statistic)}}}{{{b} \times {h - 1}}}",
        )


@immutable
class FriedmanResult(_RankSumsResult):
    title = "Friedman test"
    _block_size = "k"
    _effect = (
        "W",
        "Kendall's $W$ measures how well the blocks agree: it is 0 if the rank sums are equal, "
        "and 1 if every block ranks the treatments alike.",
    )

    def _formula(self, squares: float) -> tuple[str, str]:
        b, k = self.data.table.shape
        return (
            r"\frac{12 \sum S_j^2}{bk(k+1)} - 3b(k+1)",
            rf"\frac{{12 \times {tex(squares)}}}{{{b} \times {k} \times {k + 1}}}"
            rf" - 3 \times {b} \times {k + 1}",
        )


@immutable
class DurbinResult(_RankSumsResult):
    """Durbin's test. Its `design` has the counts `k`, `b`, `h`, `r` and `lam`."""

    title = "Durbin test"
    _block_size = "h"
    _effect = (
        r"\eta^2",
        r"$\eta^2$ is the share of the ranks' variation within blocks that the treatments "
        "explain, from 0 to 1. In complete blocks it is Kendall's $W$.",
    )

    design: Balance

    def _design(self) -> Iterator[Part]:
        yield from super()._design()
        d = self.design
        yield say(rf"The design is balanced, with $h = {d.h}$, $r = {d.r}$, $\lambda = {d.lam}$.")

    def _design_steps(self) -> list[Step]:
        d = self.design
        counts = {
            "k": ("Treatments", d.k),
            "b": ("Blocks", d.b),
            "h": ("Treatments in each block", d.h),
            "r": ("Blocks that hold each treatment", d.r),
            r"\lambda": ("Blocks in which each pair of treatments meets", d.lam),
        }
        table = Table.of(
            ["Count", "Symbol", "Here"],
            [[words, say(f"${symbol}$"), count] for symbol, (words, count) in counts.items()],
            caption=say(
                rf"Check: $bh = kr = {self._ranking.rising.size}$, and $\lambda(k-1) = r(h-1)$."
            ),
            text_columns=2,
        )
        why = "Rank sums can be compared only if every treatment faces each rival equally often."
        value = [count for _, count in counts.values()]
        return [Step("design", "Check that the design is balanced", why, value, table)]

    def _formula(self, squares: float) -> tuple[str, str]:
        k, r, h = self.design.k, self.design.r, self._ranking.rising.shape[1]
        return (
            r"\frac{12(k-1) \sum S_j^2}{rk(h^2-1)} - \frac{3r(k-1)(h+1)}{h-1}",
            rf"\frac{{12 \times {k - 1} \times {tex(squares)}}}{{{r} \times {k} \times {h**2 - 1}}}"
            rf" - \frac{{3 \times {r} \times {k - 1} \times {h + 1}}}{{{h - 1}}}",
        )
