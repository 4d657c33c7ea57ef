"""Dealing the scores to the groups one at a time: the course of the deal, known in advance.

After m scores, a hand is how many each group holds. The ways to reach a vector of sums do not
depend on which group holds which number, so only sorted hands are needed.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from math import prod
from typing import TypeVar

import numpy as np

from .combinatorics import log_multinomial, ranges
from .designs import Array, ShuffleAll
from .limits import Advance

Hand = tuple[int, ...]
T = TypeVar("T")

MAX_HANDS = 300_000
MAX_LOG_WAYS = 690  # ways are counted in floats


@dataclass(frozen=True)
class Deal:
    """The scores less `base` in the order dealt, and what the first m of them can add up to.

    They are all multiples of `steps[m]`, and c of them sum to between `lows[c, m]` and
    `highs[c, m]`.
    """

    scores: Array
    base: int
    steps: Array
    lows: Array
    highs: Array

    def spans(self, hands: Array, dealt: Array) -> Array:
        """How many steps lie between the least and the greatest sum of each group of each hand."""
        at = hands, dealt[:, None]
        return (self.highs[at] - self.lows[at]) // self.steps[dealt, None]


def deals(design: ShuffleAll, most_held: int) -> Iterator[Deal]:
    """Rising order keeps the sums close; leaving the odd scores to the end keeps the steps long."""
    too_long = most_held * design.scores.size > 4 * MAX_HANDS
    if too_long or log_multinomial(design.sizes) > MAX_LOG_WAYS:
        return
    rising = np.sort(design.scores)
    odd = (rising - rising[0]) // _steps(rising - rising[0])[-1] % 2 == 1
    rare = odd if 2 * odd.sum() < odd.size else ~odd
    yield _deal(rising, most_held)
    if 0 < rare.sum() < 0.4 * rare.size:
        yield _deal(np.concatenate((rising[~rare], rising[rare])), most_held)


def _deal(order: Array, most_held: int) -> Deal:
    scores = order - order[0]
    lows, highs = np.zeros((2, most_held + 1, scores.size + 1), np.int64)
    for c in range(1, most_held + 1):
        lows[c, c:] = np.minimum.accumulate(lows[c - 1, c - 1 : -1] + scores[c - 1 :])
        highs[c, c:] = np.maximum.accumulate(highs[c - 1, c - 1 : -1] + scores[c - 1 :])
    return Deal(scores, int(order[0]), np.append(1, _steps(scores)), lows, highs)


def _steps(scores: Array) -> Array:
    steps = np.gcd.accumulate(scores)
    return np.where(steps, steps, max(steps.max(), 1))


def sorted_hands(sizes: Array) -> Array | None:
    """Every rising hand within the rising `sizes`, a row each; None if there are too many."""
    if sizes.size > 40 or prod((sizes + 2).tolist()) * (int(sizes.sum()) + 2) > 2**62:
        return None
    hands = np.zeros((1, 1), np.int64)
    for size in sizes.tolist():
        choices = size - hands[:, -1] + 1
        if choices.sum() > MAX_HANDS or choices.sum() * sizes.size**2 > 100 * MAX_HANDS:
            return None
        hands = np.column_stack((hands.repeat(choices, axis=0), ranges(hands[:, -1], choices)))
    return hands[:, 1:]


def one_fewer(hand: Hand, group: int) -> Hand:
    return (*hand[:group], hand[group] - 1, *hand[group + 1 :])


class Course:
    """The order in which hands are worked out, and when each is needed for the last time."""

    def __init__(self, hands: Array) -> None:
        self.hands = hands[np.argsort(hands.sum(axis=1), kind="stable")]
        self.dealt = self.hands.sum(axis=1)
        radices = self.hands[-1] + 2
        strides = np.append(radices[:0:-1].cumprod()[::-1], 1) + radices.prod()
        keys = self.hands @ strides
        self._last_use = np.arange(keys.size)
        for stride in strides:
            at = keys.searchsorted(keys + stride).clip(max=keys.size - 1)
            self._last_use = np.maximum(self._last_use, at * (keys[at] == keys + stride))

    def held(self, amounts: Array) -> Array:
        """How much is in memory as each hand is finished."""
        released = np.bincount(self._last_use, amounts)
        return amounts.cumsum() - released.cumsum() + released

    def run(
        self,
        first: T,
        work_out: Callable[[Hand, dict[Hand, T]], T],
        seconds: Array,
        advance: Advance,
    ) -> T:
        """Work out each hand from the earlier ones, and give the last."""
        hands = [tuple(hand) for hand in self.hands.tolist()]
        known, spent = {hands[0]: first}, defaultdict(list)
        for hand, last_use in zip(hands[:-1], self._last_use.tolist(), strict=False):
            spent[last_use].append(hand)
        for i, hand in enumerate(hands[1:], start=1):
            known[hand] = work_out(hand, known)
            for old in spent.pop(i, ()):
                del known[old]
            advance(seconds[i])
        return known[hands[-1]]
