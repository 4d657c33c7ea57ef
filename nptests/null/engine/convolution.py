"""The sum of independent whole numbers.

Convolution is direct: it adds positive terms only, so the far tails keep their relative accuracy,
which a Fourier transform would lose.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .designs import Array
from .limits import NANOSECOND, Advance, Plan, Weighted

NANOSECONDS_A_PRODUCT = 0.15
NANOSECONDS_A_SHIFTED_CELL = 1.0
NANOSECONDS_A_CALL = 2000
# By Hoeffding's inequality, the chances that a float can hold lie within a stretch of this many
# times the root of the summed squared ranges.
HOEFFDING_WIDTH = 39


class Term(NamedTuple):
    """A part of the sum that occurs `repeats` times, and takes values `span` apart at most."""

    plan: Plan
    repeats: int
    span: int
    step: int  # divides every difference between its values
    n_values: float


@dataclass(frozen=True)
class _Chances:
    """The chances of `low`, `low` + 1, … steps."""

    low: int
    chances: Array

    def plus(self, other: "_Chances", advance: Advance) -> "_Chances":
        short, long = sorted((self.chances, other.chances), key=len)
        total = np.zeros(short.size + long.size - 1)
        reached = np.flatnonzero(short)
        direct, shifting = _nanoseconds(long.size, short.size, reached.size)
        if shifting < direct:
            for at in reached.tolist():
                total[at : at + long.size] += short[at] * long
                advance(shifting / reached.size * NANOSECOND)
        else:
            for at in range(0, short.size, 2048):
                part = np.convolve(long, short[at : at + 2048])
                total[at : at + part.size] += part
                advance(direct * min(2048, short.size - at) / short.size * NANOSECOND)
        first, last = np.flatnonzero(total != 0)[[0, -1]].tolist()
        return _Chances(self.low + other.low + first, total[first : last + 1])

    def times(self, repeats: int, advance: Advance) -> "_Chances":
        if repeats == 1:
            return self
        half = self.times(repeats // 2, advance)
        doubled = half.plus(half, advance)
        return doubled.plus(self, advance) if repeats % 2 else doubled


def _nanoseconds(long: float, short: float, n_values: float) -> tuple[float, float]:
    """The time of a full convolution, and of adding a shifted copy for each value reached."""
    return (
        long * (NANOSECONDS_A_PRODUCT * short + 5) + 10 * NANOSECONDS_A_CALL,
        n_values * (NANOSECONDS_A_SHIFTED_CELL * long + NANOSECONDS_A_CALL),
    )


def plan_sum(terms: list[Term]) -> Plan:
    step = int(np.gcd.reduce([0, *(term.step for term in terms if term.span)])) or 1
    time = span = squares = 0.0
    length = 1.0
    for term in terms:
        width = term.span / step
        own = min(term.repeats * width, HOEFFDING_WIDTH * term.repeats**0.5 * width) + 1
        if term.repeats > 1:  # the last doubling costs about as much as all before it
            time += 2 * _nanoseconds(own * 0.7, own * 0.7, own)[0]
        n_values = term.n_values if term.repeats == 1 and own <= length else own
        time += min(_nanoseconds(max(length, own), min(length, own), min(n_values, length)))
        span, squares = span + term.repeats * width, squares + term.repeats * width**2
        length = min(span, HOEFFDING_WIDTH * squares**0.5) + 1

    def run(advance: Advance) -> Weighted:
        total, base = _Chances(0, np.ones(1)), 0
        for term in terms:
            values, weights = term.plan.run(advance)
            least = int(values.min())
            one = _Chances(0, np.bincount((values - least) // step, weights / weights.sum()))
            total = total.plus(one.times(term.repeats, advance), advance)
            base += least * term.repeats
        reached = np.flatnonzero(total.chances)
        return base + (total.low + reached) * step, total.chances[reached]

    seconds = time * NANOSECOND + sum(term.plan.seconds for term in terms)
    memory = 80 * length + max((term.plan.memory for term in terms), default=0)
    return Plan("convolution", seconds, memory, run)
