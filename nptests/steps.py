"""A worked solution, as data."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, overload

import numpy as np

from .data.labels import position
from .display import Displayable, Formula, Heading, Part, Table, Text


def _plain(value: Any) -> Any:
    """NumPy's arrays and scalars, and lists, as tuples and Python numbers."""
    if isinstance(value, np.ndarray) and value.ndim == 1:
        return tuple(value.tolist())
    if isinstance(value, np.ndarray | np.generic):
        return _plain(value.tolist())
    return tuple(map(_plain, value)) if isinstance(value, list | tuple) else value


@dataclass(frozen=True, repr=False, init=False)
class Step(Displayable):
    """One step: what it finds (`value`), `why` it is taken, and the working."""

    key: str
    title: Text | str
    why: Text | str
    value: Any
    body: tuple[Part, ...]

    def __init__(
        self, key: str, title: Text | str, why: Text | str, value: Any, *body: Part
    ) -> None:
        self.__dict__.update(key=key, title=title, why=why, value=_plain(value), body=body)

    @classmethod
    def of(cls, key: str, title: Text | str, why: Text | str, *body: Part) -> "Step":
        """A step that finds the result of its formula, or those of its several formulas."""
        found = [part.result for part in body if isinstance(part, Formula)]
        return cls(key, title, why, found[0] if len(found) == 1 else found, *body)

    @property
    def table(self) -> Table | None:
        """The step's first table, if it has one."""
        return next((part for part in self.body if isinstance(part, Table)), None)

    @property
    def formula(self) -> Formula | None:
        """The step's first formula, if it has one."""
        return next((part for part in self.body if isinstance(part, Formula)), None)

    def parts(self, number: int | None = None) -> list[Part]:
        title = self.title if number is None else f"Step {number}. " + self.title
        return [Heading(title, 2), self.why, *self.body]


class Steps(Displayable, Sequence[Step]):
    """The steps of a solution, reached by key, by position or by a slice."""

    def __init__(self, title: str, steps: Iterable[Step], *, numbers: range | None = None) -> None:
        self._title, self._steps = title, tuple(steps)
        self._numbers = numbers or range(1, len(self._steps) + 1)

    def keys(self) -> list[str]:
        return [step.key for step in self._steps]

    @overload
    def __getitem__(self, which: int | str) -> Step: ...
    @overload
    def __getitem__(self, which: slice) -> "Steps": ...
    def __getitem__(self, which: int | str | slice) -> "Step | Steps":
        if isinstance(which, slice):
            return Steps(self._title, self._steps[which], numbers=self._numbers[which])
        if isinstance(which, str):
            which = position(which, self.keys(), "step")
        return self._steps[which]

    def __len__(self) -> int:
        return len(self._steps)

    def __contains__(self, item: object) -> bool:
        return item in self.keys() or item in self._steps

    def parts(self) -> Iterator[Part]:
        yield Heading(f"{self._title}, step by step")
        for number, step in zip(self._numbers, self._steps, strict=True):
            yield from step.parts(number)
