"""What is said of any comparison of pairs."""

from abc import abstractmethod
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any, ClassVar, NamedTuple

import numpy as np

from ...data import Floats, Integers
from ...display import Part, Text, counted, listed, p_equals, say
from ...display.figures import (
    GREY,
    LONGEST_TICK,
    RED,
    REFERENCE,
    Axes,
    label_categories,
    legend_above,
    new_axes,
    shortened,
)
from ...methods.common.adjustments import ADJUSTMENTS
from ...methods.common.pairs import Comparisons, Pair, PairwiseResult
from ...null import StudentT
from ...steps import Step
from . import apa, pair_steps
from .pair_steps import Notation
from .results import ResultExplanation

_MOST_DRAWN = 24
_MOST_REPORTED = 6
_SOUGHT = {"both": "a difference", "upper": "an increase", "lower": "a decrease"}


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

    def error_steps(self) -> Iterator[Step]:
        yield pair_steps.pooled_errors_step(self.result.pairs, self.notation)

    def adjustment_step(self) -> Step:
        return pair_steps.adjustment_step(self.result.pairs)

    def decision_steps(self) -> Iterator[Step]:
        yield pair_steps.decision_step(self.result.pairs, self.notation)

    def steps(self) -> Iterator[Step]:
        pairs, notation = self.result.pairs, self.notation
        yield pair_steps.hypotheses_step(pairs, notation)
        yield from self.opening_steps()
        yield from self.error_steps()
        yield pair_steps.statistics_step(pairs, notation)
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
        count = counted(len(pairs), f"{_sides(pairs)} comparison")
        return say(
            "#1 on the #2, with #3 adjustment", count, pairs.curve.name, pairs.adjustment.name
        )

    def statement(self) -> Iterator[str]:
        pairs = self.result.pairs
        found = int(pairs.reject.sum())
        control = "" if pairs.control is None else f" with {pairs.control}"
        among = f"{found:,} of" if found else "any of"
        family = f"{among} {len(pairs):,} {_sides(pairs)} comparisons"
        chosen = pairs.adjustment.method in ADJUSTMENTS  # any other is part of the method itself
        yield (
            f"{self.subject()} gave {apa.evidence(found > 0)} of {_SOUGHT[pairs.curve.tail]} in "
            f"{family if len(pairs) > 1 else f'one {_sides(pairs)} comparison'}{control} at α = "
            f"{apa.level(pairs.alpha)}{f', with {pairs.adjustment.name} adjustment' * chosen}."
        )
        yield self.summary()
        yield from self._differences(found)

    def _differences(self, found: int) -> Iterator[str]:
        """All the pairs; or of many, the clearest in full, and by name the others that differ."""
        pairs = self.result.pairs
        clearest = _clearest_first(pairs)
        count = len(pairs) if len(pairs) <= _MOST_REPORTED else min(found or 1, _MOST_REPORTED)
        which = "The" if count == len(pairs) else "The clearest"
        noun, verb = ("differences", "were") if count > 1 else ("difference", "was")
        if count > 1 and pairs.critical_statistic is not None and pairs.adjustment.method != "none":
            verb = "(with simultaneous intervals) were"
        shown = "; ".join(self._pair_words(pairs.pair(i)) for i in np.sort(clearest[:count]))
        yield f"{which} {noun} in {self.notation.centre}s {verb} {shown}."
        if others := [pairs.label(i) for i in np.sort(clearest[count:found])]:
            yield f"A difference was also shown for {listed(others)}."

    def _pair_words(self, pair: Pair) -> str:
        pairs, show = self.result.pairs, apa.estimated(pair.se)
        error = f"SE = {show(pair.se)}"  # a stepwise adjustment has no intervals
        if pair.interval:
            error = apa.interval(pair.interval, show, pairs.alpha)
        p = apa.p_value(pair.adjusted, pairs.alpha)
        p = p if pairs.adjustment.method == "none" else f"adjusted {p}"
        two = [pairs.names.index(name) for name in (pair.first, pair.second)]
        sd = np.broadcast_to(pairs.variance, len(pairs.names))[two].mean() ** 0.5
        d = f", d = {apa.fixed(pair.difference / sd)}" if self.by_means else ""
        difference = f"{pair.first} − {pair.second} = {show(pair.difference)}"
        return f"{difference}, {error}, {self.statistic_words(pair)}, {p}{d}"

    def statistic_words(self, pair: Pair) -> str:
        curve = self.result.pairs.curve
        df = [curve.df] if isinstance(curve, StudentT) else []
        return apa.statistic(self.notation.statistic_symbol, pair.statistic, *df)

    def columns(self) -> dict[str, Any]:
        pairs = list(self.result)
        names = ("first", "second", "difference", "se", "statistic", "pvalue", "adjusted", "reject")
        low, high = np.transpose([pair.interval or (np.nan, np.nan) for pair in pairs])
        return {name: [getattr(pair, name) for pair in pairs] for name in names} | {
            "critical_difference": np.array([pair.critical_difference for pair in pairs], float),
            "interval_low": low,
            "interval_high": high,
        }

    def plot(self, ax: Axes | None) -> Axes:
        """Each pair's difference, plus or minus its critical difference where there is one."""
        return _draw(self.result.pairs, self.notation.centre, ax)


def _sides(pairs: Comparisons) -> str:
    return "two-sided" if pairs.curve.tail == "both" else "one-sided"


def _clearest_first(pairs: Comparisons) -> Integers:
    """A large statistic alone will not do: it may be on the wrong side, or have few df."""
    return np.lexsort((-np.abs(pairs.statistics), pairs.pvalues, ~pairs.reject))


def _draw(pairs: Comparisons, centre: str, ax: Axes | None) -> Axes:
    shown = np.sort(_clearest_first(pairs)[:_MOST_DRAWN])
    ax = ax or new_axes(
        f"The difference in {centre} for each pair of groups; "
        f"{pairs.reject.sum()} of {len(pairs)} are marked as differing.",
        size=(6.4, 1.5 + 0.28 * len(shown)),
    )
    critical, rows = pairs.critical_differences, np.arange(len(shown))
    one_sided = pairs.curve.tail != "both"
    for reject, shape, colour, label in (
        (True, "D", RED, "differ"),
        (False, "o", GREY, "not shown to differ"),
    ):
        if (chosen := pairs.reject[shown] == reject).any():
            margins = None if critical is None or one_sided else critical[shown][chosen]
            x, y = pairs.differences[shown][chosen], rows[chosen]
            ax.errorbar(x, y, xerr=margins, fmt=shape, color=colour, capsize=3, label=label)
    ax.axvline(0, **REFERENCE, label="no difference")
    if one_sided and critical is not None:
        side = int(pairs.curve.tail == "upper")
        ends = pairs.differences + (-critical if side else critical)
        _draw_open_intervals(ax, ends[shown], pairs.reject[shown], side)
    labels = [pairs.label(i) for i in shown]
    if max(map(len, labels)) > LONGEST_TICK:  # cut each name, so that both can still be told
        names = shortened(pairs.names, (LONGEST_TICK - len(" − ")) // 2)
        labels = [replace(pairs, names=names).label(i) for i in shown]
    label_categories(ax, labels, axis="y")
    sign = {"both": "±", "upper": "−", "lower": "+"}[pairs.curve.tail]
    label = f"difference in {centre}" + ("" if critical is None else f" {sign} critical difference")
    if len(shown) < len(pairs):
        label += f"\n(the {len(shown)} clearest of {len(pairs):,} pairs)"
    ax.set(xlabel=label, ylim=(len(shown) - 0.5, -0.5))
    legend_above(ax, 3)
    return ax


def _draw_open_intervals(ax: Axes, ends: Floats, reject: np.ndarray, side: int) -> None:
    """Each runs from its one end to the left (0) or right (1) edge of the figure."""
    colours = [RED if found else GREY for found in reject]
    ax.scatter(ends, range(len(ends)), marker="|", color=colours)
    limits = ax.get_xlim()
    for y, (end, colour) in enumerate(zip(ends, colours, strict=True)):
        ax.plot([end, limits[side]], [y, y], "<>"[side] + "-", color=colour, markevery=[1])
    ax.set_xlim(limits)
