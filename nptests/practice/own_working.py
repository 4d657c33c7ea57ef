"""The working that goes on from a student's own earlier answers, right or wrong."""

from collections.abc import Iterator, Mapping
from itertools import chain
from typing import Any, NamedTuple

import numpy as np

from .answers import Typed
from .marking import Span
from .working import Values, Working


class Given(NamedTuple):
    """The last answer to a question."""

    value: Any  # as the working takes it
    numbers: list[Typed]
    near: bool  # right, or only too rough


class OwnWorking:
    """`earlier` has the answers that the line `key` rests on; `wrong`, the keys of wrong ones."""

    def __init__(self, right: Working, given: Mapping[str, Given], key: str) -> None:
        rests_on = right.sources(key) & given.keys()
        self.earlier = {line.key: given[line.key] for line in right.lines if line.key in rests_on}
        self.wrong = [key for key, last in self.earlier.items() if not last.near]
        changes = {key: lambda value=last.value: value for key, last in self.earlier.items()}
        self._right, self._theirs, self._key = right, right.changed(changes), key

    def leads_to(self, option: str) -> bool:
        runs = [self._theirs.values, *chain(*self._unrounded())]
        return any(run[self._key] == option for run in runs)

    def span(self) -> Span | None:
        if (span := self._theirs.span(self._key)) is None:
            return None
        reach = np.zeros(len(span.value))
        for runs in self._unrounded():
            moves = [np.abs(np.ravel(run[self._key]) - span.value) for run in runs]
            reach += np.fmax(np.fmax(*moves), 0)
        return Span.around(span.value, span.low - reach, span.high + reach)

    def _unrounded(self) -> Iterator[list[Values]]:
        """The working from either end of what each number given may have been rounded from."""
        for key, last in self.earlier.items():
            true = np.ravel(self._right.values[key])
            for i, number in enumerate(last.numbers):
                # Nobody rounds a count, a rank or the like, unless it is long.
                if 2 * true[i] % 1 or 2 * number.value % 1 or float(f"{true[i]:.3g}") != true[i]:
                    step = np.reshape(number.slack * np.eye(len(true))[i], last.value.shape)
                    yield [self._theirs.moved(key, last.value + sign * step) for sign in (-1, 1)]
