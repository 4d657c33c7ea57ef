"""The result of any pairwise method."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, ClassVar

import numpy as np

from ...data.errors import MissingKey
from ...data.labels import position
from ...display import Part, Text, counted, listed, p_equals, say
from ...steps import Step
from ..results import Result, immutable
from . import plots, steps
from .comparisons import Comparisons, Pair
from .letters import letters

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@immutable
class PairwiseResult(Result):
    """Comparisons of pairs: `result["A", "B"]` is A minus B, and a loop gives every pair."""

    _notation: ClassVar[steps.Notation]
    _pairs: Comparisons

    @property
    def alpha(self) -> float:
        return self._pairs.alpha

    @property
    def letters(self) -> dict[str, str] | None:
        """Groups that share a letter are not shown to differ. None if there is a `control`."""
        return letters(self._pairs) if self._pairs.control is None else None

    def __getitem__(self, pair: tuple[object, object]) -> Pair:
        pairs = self._pairs
        if not isinstance(pair, tuple) or len(pair) != 2:
            raise MissingKey(f"Name two groups, as in result[{pairs.names[0]!r}, ...].")
        a, b = (position(label, pairs.names) for label in pair)
        for flipped, (i, j) in ((False, (a, b)), (True, (b, a))):
            if len(found := np.flatnonzero((pairs.first == i) & (pairs.second == j))):
                return pairs.pair(found[0], flipped=flipped)
        why = "it is one group" if a == b else f"each was compared only with {pairs.control}"
        raise MissingKey(f"{pairs.names[a]} and {pairs.names[b]} were not compared: {why}.")

    def __iter__(self) -> Iterator[Pair]:
        return map(self._pairs.pair, range(len(self)))

    def __len__(self) -> int:
        return len(self._pairs)

    def plot(self, *, ax: Axes | None = None) -> Axes:
        """Each pair's difference, give or take its critical difference where there is one."""
        return plots.differences(self._pairs, self._notation.centre, ax)

    @abstractmethod
    def _opening_steps(self) -> Iterable[Step]:
        """The steps as far as the centres and the variance."""

    def _adjustment_step(self) -> Step:
        return steps.adjustment_step(self._pairs, self._notation)

    def _steps(self) -> Iterator[Step]:
        yield steps.hypotheses_step(self._pairs, self._notation)
        yield from self._opening_steps()
        yield from steps.statistic_steps(self._pairs, self._notation)
        yield self._adjustment_step()
        yield steps.decision_step(self._pairs, self._notation)
        if shared := self.letters:
            yield steps.letters_step(self._pairs, self._notation, shared)

    def _findings(self) -> Iterator[Part]:
        yield from steps.hypotheses_step(self._pairs, self._notation)._body
        yield steps.summary_table(self._pairs, self._notation)
        if shared := self.letters:
            yield steps.letters_table(self._pairs, self._notation, shared)

    def _family(self) -> Text:
        pairs = self._pairs
        count = counted(len(pairs), "two-sided comparison")
        return say(
            "#1 on the #2, with #3 adjustment", count, pairs.curve.name, pairs.adjustment.name
        )

    def _report(self) -> str:
        pairs = self._pairs
        found = [
            f"{pair.first} is {'above' if pair.difference > 0 else 'below'} {pair.second} "
            f"({'' if pairs.adjustment.method == 'none' else 'adjusted '}{p_equals(pair.adjusted)})"
            for pair in map(pairs.pair, np.flatnonzero(pairs.reject).tolist())
        ]
        outcome = listed(found, most=6) if found else "no pair is shown to differ"
        rest = "; no other pair is shown to differ" if 0 < len(found) < len(pairs) else ""
        return f"{self.title} ({self._family()}): at α = {pairs.alpha:g}, {outcome}{rest}."
