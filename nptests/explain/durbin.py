"""Durbin's test in words and steps."""

from collections.abc import Iterator

from ..display import Part, Table, frac, say, tex
from ..methods.durbin import DurbinResult
from ..steps import Step
from .common.block_ranking import BlockRanksExplanation


class Explanation(BlockRanksExplanation):
    result: DurbinResult
    block_size = "h"
    effect = (
        r"\eta^2",
        r"$\eta^2$ is the share of the ranks' variation within blocks that the treatments "
        "explain, from 0 to 1. In complete blocks it is Kendall's $W$.",
    )

    def design(self) -> Iterator[Part]:
        yield from super().design()
        d = self.result.design
        yield say(rf"The design is balanced, with $h = {d.h}$, $r = {d.r}$, $\lambda = {d.lam}$.")

    def working(self) -> Iterator[Step]:
        d, N = self.result.design, self.result.ranking.rising.size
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
            caption=say(rf"Check: $bh = kr = {N}$, and $\lambda(k-1) = r(h-1)$."),
            text_columns=2,
        )
        why = "Rank sums can be compared only if every pair of treatments meets equally often."
        value = [count for _, count in counts.values()]
        yield Step("design", "Check that the design is balanced", why, value, table)
        yield from super().working()

    def formula(self, squares: float) -> tuple[str, str]:
        k, r, h = self.result.design.k, self.result.design.r, self.result.ranking.rising.shape[1]
        scaled = frac(
            rf"12 \times {k - 1} \times {tex(squares)}", rf"{r} \times {k} \times {h**2 - 1}"
        )
        offset = frac(rf"3 \times {r} \times {k - 1} \times {h + 1}", h - 1)
        symbols = r"\frac{12(k-1) \sum S_j^2}{rk(h^2-1)} - \frac{3r(k-1)(h+1)}{h-1}"
        return symbols, f"{scaled} - {offset}"
