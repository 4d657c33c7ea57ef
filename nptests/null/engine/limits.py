"""What a way of counting is expected to cost, and how much it may.

Costs come from sizes alone, never from the clock, so a problem is accepted or refused alike on
every machine. "Seconds" are those of a current desktop processor.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from .designs import Array

MAX_SECONDS = 30.0
MAX_BYTES = 380e6  # leaves room within 500 MB for the interpreter, and for error in the estimate
NANOSECOND = 1e-9
CHUNK = 2**16  # elements handled at once: few enough to stay in the processor's cache

# Raw values of a statistic, and weights in proportion to their probabilities.
Weighted = tuple[Array, Array]
# Told the expected seconds of each piece of work as it is done.
Advance = Callable[[float], None]


class TooLarge(Exception):
    """Counting would take more than about 30 seconds or 500 MB."""


@dataclass(frozen=True)
class Plan:
    """One way to count a distribution, not yet begun."""

    name: str
    seconds: float
    memory: float
    run: Callable[[Advance], Weighted]

    @property
    def affordable(self) -> bool:
        return self.seconds <= MAX_SECONDS and self.memory <= MAX_BYTES

    def then(self, convert: Callable[[Array], Array]) -> "Plan":
        """The same count, for a function of the values."""

        def run(advance: Advance) -> Weighted:
            values, weights = self.run(advance)
            return convert(values), weights

        return Plan(self.name, self.seconds, self.memory, run)


def cheapest(plans: Iterable[Plan | None], good_enough: float = 0) -> Plan | None:
    """The quickest affordable plan, or the first that takes less than `good_enough` seconds."""
    best = None
    for plan in plans:
        if plan and plan.affordable and (best is None or plan.seconds < best.seconds):
            best = plan
        if best and best.seconds < good_enough:
            break
    return best
