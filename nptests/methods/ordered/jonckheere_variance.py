"""The variance of Jonckheere's J, term by term, in whole numbers and fractions."""

from fractions import Fraction
from typing import NamedTuple

import numpy as np

from ...data import Integers


class SizeSums(NamedTuple):
    """Three sums over sizes x, which are those of the groups, of the ties, or N alone."""

    a: int  # Σ x(x − 1)(2x + 5)
    b: int  # Σ x(x − 1)(x − 2)
    c: int  # Σ x(x − 1)


def size_terms(x: int) -> SizeSums:
    return SizeSums(x * (x - 1) * (2 * x + 5), x * (x - 1) * (x - 2), x * (x - 1))


def size_sums(sizes: Integers) -> SizeSums:
    a = b = c = 0
    distinct, repeats = np.unique(sizes[sizes > 1], return_counts=True)
    for size, times in zip(distinct.tolist(), repeats.tolist(), strict=True):
        terms = size_terms(size)
        a, b, c = a + times * terms.a, b + times * terms.b, c + times * terms.c
    return SizeSums(a, b, c)


def variance_terms(N: int, groups: SizeSums, ties: SizeSums) -> tuple[Fraction, Fraction, Fraction]:
    """The three terms of Var(J). They are exact, as the first two all but cancel in heavy ties."""
    whole = size_terms(N)
    return (
        Fraction(whole.a - groups.a - ties.a, 72),
        Fraction(groups.b * ties.b, 36 * whole.b or 1),  # two values make no triple
        Fraction(groups.c * ties.c, 8 * whole.c),
    )
