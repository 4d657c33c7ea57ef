"""Whether an incomplete block design is balanced, and if not, why."""

from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ...data import DataError, Integers
from ...data.values import frozen
from ...display import counted
from .records import Record

_MOST_TREATMENTS_PAIRED = 1000


class Balance(Record):
    """The counts of a design. `h`, `r` and `lam` are None where they are not the same for all."""

    present: NDArray[np.bool_]
    names: Sequence[str]
    block_name: Callable[[int], str]

    @property
    def b(self) -> int:
        return self.present.shape[0]

    @property
    def k(self) -> int:
        return self.present.shape[1]

    @cached_property
    def block_sizes(self) -> Integers:
        return frozen(self.present.sum(axis=1))

    @cached_property
    def replications(self) -> Integers:
        """How many blocks each treatment is in."""
        return frozen(self.present.sum(axis=0))

    @cached_property
    def meetings(self) -> Integers:
        """How many blocks each two treatments share, as a k × k table."""
        grid = self.present.astype(float)
        return frozen((grid.T @ grid).astype(np.int64))

    @cached_property
    def h(self) -> int | None:
        return _common(self.block_sizes)

    @cached_property
    def r(self) -> int | None:
        return _common(self.replications)

    @cached_property
    def lam(self) -> int | None:
        if self.h == self.k:
            return self.b
        return None if self._far_too_few_blocks else _common(self._pairs[2])

    @cached_property
    def problem(self) -> str | None:
        """A sentence on the first condition that fails; None if the design is balanced."""
        if self.h is None:
            odd, usual = _odd_and_usual(self.block_sizes)
            return (
                "Every block must hold the same number of treatments, but block "
                f"{self.block_name(odd)} holds {self.block_sizes[odd]} and block "
                f"{self.block_name(usual)} holds {self.block_sizes[usual]}."
            )
        if self.h < 2:
            return f"Every block must hold two or more treatments, but each holds {self.h}."
        if self.r is None:
            odd, usual = _odd_and_usual(self.replications)
            return (
                "Every treatment must be in the same number of blocks, but "
                f"{self.names[odd]} is in {self.replications[odd]} and "
                f"{self.names[usual]} is in {self.replications[usual]}."
            )
        return self._meeting_problem() if self.lam is None else None

    def _meeting_problem(self) -> str:
        rule = "Every pair of treatments must meet in the same number of blocks"
        if self._far_too_few_blocks:
            return f"{rule}, which takes at least as many blocks as treatments."
        first, second, counts = self._pairs
        odd, usual = (
            f"{self.names[first[i]]} and {self.names[second[i]]} meet in "
            + counted(int(counts[i]), "block")
            for i in _odd_and_usual(counts)
        )
        return f"{rule}, but {odd}, while {usual}."

    @property
    def _far_too_few_blocks(self) -> bool:
        """Fisher's inequality, b ≥ k, settles the matter where a k × k table would be too large."""
        return self.k > max(self.b, _MOST_TREATMENTS_PAIRED)

    @cached_property
    def _pairs(self) -> tuple[Integers, Integers, Integers]:
        first, second = np.triu_indices(self.k, 1)
        return first, second, self.meetings[first, second]


def balance(
    present: ArrayLike,
    names: Sequence[str] | None = None,
    block_name: Callable[[int], str] | None = None,
) -> Balance:
    """Examine a grid of blocks by treatments that is true where a block holds a treatment.

    Treatments and blocks are numbered from 1, unless `names` and `block_name(row)` name them.

    >>> design = balance([[1, 1, 0], [1, 0, 1], [0, 1, 1]])
    >>> design.k, design.b, design.h, design.r, design.lam, design.problem
    (3, 3, 2, 2, 1, None)
    """
    grid = np.array(present, dtype=bool)
    if grid.ndim != 2 or grid.shape[0] < 1 or grid.shape[1] < 2:
        raise DataError("A design needs a row for each block, and two or more treatments.")
    numbered = [f"treatment {j + 1}" for j in range(0 if names else grid.shape[1])]
    return Balance(grid, names or numbered, block_name or _from_one)


def _from_one(row: int) -> str:
    return str(row + 1)


def _common(counts: Integers) -> int | None:
    return int(counts[0]) if counts.min() == counts.max() else None


def _odd_and_usual(counts: Integers) -> tuple[int, int]:
    """The first place that lacks the commonest count, and the first that has it."""
    is_usual = counts == np.bincount(counts).argmax()
    return int(is_usual.argmin()), int(is_usual.argmax())
