"""What is said of any comparison of pairs."""

from abc import abstractmethod
from collections.abc import Iterable, Iterator
from typing import ClassVar, NamedTuple

import numpy as np

from ...display import Part, Text, counted, listed, p_equals, say
from ...display.figures import GREY, INK, RED, Axes, label_categories, legend_above, new_axes
from ...methods.common.pairs import Comparisons, Pair, PairwiseResult
from ...steps import Step
from . import pair_steps
from .pair_steps import Notation
from .results import ResultExplanation
from .ties import round_off_notes

_MOST_DRAWN = 24


class PairExplanation(NamedTuple):
    pair: Pair

    def parts(self) -> Iterator[Part]:
        pair = self.pair
        yield say(
            "#1 minus #2: difference #3, statistic #4, #5, adjusted #6. #7",
            *(pair.first, pair.second, pair.difference, pair.statistic),
            *(p_equals(pair.pvalue), p_equals(pair.adjusted)),
            "They differ." if pair.reject else "They are not shown to differ.",
        )


class PairsExplanation(ResultExplanation):
    result: PairwiseResult
    notation: ClassVar[Notation]

    @abstractmethod
    def opening_steps(self) -> Iterable[Step]:
        """The steps as far as the centres and the variance."""

    def notes(self) -> Iterable[str]:
        return round_off_notes(self.result.ranking) if hasattr(self.result, "ranking") else ()

    def adjustment_step(self) -> Step:
        return pair_steps.adjustment_step(self.result.pairs)

    def decision_steps(self) -> Iterator[Step]:
        yield pair_steps.decision_step(self.result.pairs, self.notation)

    def steps(self) -> Iterator[Step]:
        pairs, notation = self.result.pairs, self.notation
        yield pair_steps.hypotheses_step(pairs, notation)
        yield from self.opening_steps()
        yield from pair_steps.statistic_steps(pairs, notation)
        yield self.adjustment_step()
        yield from self.decision_steps()
        if shared := self.result.letters:
            yield pair_steps.letters_step(pairs, notation, shared)

    def findings(self) -> Iterator[Part]:
        pairs, notation = self.result.pairs, self.notation
        yield from pair_steps.hypotheses_step(pairs, notation).body
        yield pair_steps.summary_table(pairs, notation)
        if shared := self.result.letters:
            yield from pair_steps.letters_step(pairs, notation, shared).body

    def family(self) -> Text:
        pairs = self.result.pairs
        count = counted(len(pairs), "two-sided comparison")
        return say(
            "#1 on the #2, with #3 adjustment", count, pairs.curve.name, pairs.adjustment.name
        )

    def report(self) -> str:
        pairs = self.result.pairs
        found = [
            f"{pair.first} is {'above' if pair.difference > 0 else 'below'} {pair.second} "
            f"({'' if pairs.adjustment.method == 'none' else 'adjusted '}{p_equals(pair.adjusted)})"
            for pair in map(pairs.pair, np.flatnonzero(pairs.reject).tolist())
        ]
        outcome = listed(found, most=6) if found else "no pair is shown to differ"
        rest = "; no other pair is shown to differ" if 0 < len(found) < len(pairs) else ""
        return f"{self.title} ({self.family()}): at α = {pairs.alpha:g}, {outcome}{rest}."

    def plot(self, ax: Axes | None) -> Axes:
        """Each pair's difference, give or take its critical difference where there is one."""
        return _draw(self.result.pairs, self.notation.centre, ax)


def _draw(pairs: Comparisons, centre: str, ax: Axes | None) -> Axes:
    shown = np.sort(np.argsort(pairs.pvalues, kind="stable")[:_MOST_DRAWN])
    ax = ax or new_axes(
        f"The difference in {centre} for each pair of groups; "
        f"{pairs.reject.sum()} of {len(pairs)} are marked as differing.",
        size=(6.4, 1.5 + 0.28 * len(shown)),
    )
    critical, rows = pairs.critical_statistic, np.arange(len(shown))
    for reject, shape, colour, label in (
        (True, "D", RED, "differ"),
        (False, "o", GREY, "not shown to differ"),
    ):
        if (chosen := pairs.reject[shown] == reject).any():
            margins = None if critical is None else critical * pairs.errors[shown][chosen]
            x, y = pairs.differences[shown][chosen], rows[chosen]
            ax.errorbar(x, y, xerr=margins, fmt=shape, color=colour, capsize=3, label=label)
    ax.axvline(0, color=INK, lw=1)
    label_categories(ax, [pairs.label(i) for i in shown], axis="y")
    label = f"difference in {centre}" + ("" if critical is None else " ± critical difference")
    if len(shown) < len(pairs):
        label += f"\n(the {len(shown)} clearest of {len(pairs):,} pairs)"
    ax.set(xlabel=label, ylim=(len(shown) - 0.5, -0.5))
    legend_above(ax, 2)
    return ax
