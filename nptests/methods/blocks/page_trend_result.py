"""Page's test in words and steps."""

from collections.abc import Iterator

from ...data import Blocks
from ...display import Formula, Part, say, tex, tex_sum
from ...steps import Step
from ..results import immutable
from ..trend import TrendResult
from . import block_steps
from .block_ranking import BlockRanking


@immutable
class PageResult(TrendResult):
    title = "Page test"
    _symbol = "L"
    _compared = "treatments"

    data: Blocks
    _ranking: BlockRanking

    @property
    def _has_ties(self) -> bool:
        return self._ranking.has_ties

    def _conventions(self) -> str:
        return f"ranks rise from 1 within each block; {super()._conventions()}"

    def _statistic_steps(self) -> Iterator[Step]:
        S, (b, k) = self._ranking.sums, self.data.table.shape
        yield block_steps.ranks_step(self.data, self._ranking)
        yield block_steps.rank_sums_step(self.data, self._ranking)
        terms = tex_sum(k, lambda j: rf"{j + 1} \times {tex(S[j])}")
        yield Step(
            "statistic",
            "Weight the rank sums",
            say(
                "Each treatment's weight is its place $j$ in the order. $L$ is large when the "
                "large rank sums come late."
            ),
            self.statistic,
            Formula("L", r"\sum_j j\, S_j", terms, self.statistic),
        )
        numbers = rf"\frac{{{b} \times {k} \times {k + 1}^2}}{{4}}"
        yield self._expected_step(
            say("With no trend, every rank sum would be about $b(k+1)/2$."),
            r"\frac{bk(k+1)^2}{4}",
            numbers,
        )

    def _plain_variance_working(self, name: str) -> list[Part]:
        b, k = self.data.table.shape
        numbers = rf"\frac{{{b} \times {k}^2 \times {k + 1}^2 \times {k - 1}}}{{144}}"
        return [Formula(name, r"\frac{bk^2 (k+1)^2 (k-1)}{144}", numbers, self._plain_variance)]

    def _tie_steps(self) -> Iterator[Step]:
        yield from block_steps.tie_correction_steps(self.data, self._ranking)
        yield self._scaled_variance_step(self._ranking.tie_correction)

    def _effect_step(self) -> Step:
        b, k = self.data.table.shape
        between = "the ranks within the blocks and the treatments' places"
        return self._spearman_step(between, "b(k - 1)", b * (k - 1))
