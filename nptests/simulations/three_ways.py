"""The null distribution of Kruskal and Wallis's H three ways, and the true size of each test."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import cast

import numpy as np
from scipy import special

from ..data import Seed
from ..methods.kruskal_wallis import kruskal_wallis
from ..null import Discrete, NullDistribution


@dataclass(frozen=True)
class ThreeWays:
    exact: Discrete
    simulated: Discrete

    @property
    def nulls(self) -> tuple[NullDistribution, ...]:
        """Exact, simulated and approximate."""
        return self.exact, self.simulated, self.exact.approximation

    def nearest(self, statistic: float) -> float:
        """The closest value that H can take."""
        return float(self.exact.values[np.abs(self.exact.values - statistic).argmin()])

    def true_sizes(self, alpha: float) -> tuple[float, float, float]:
        """The chance under H₀ that each of the `nulls` gives p ≤ α.

        That of the simulation is over all its possible shuffles, not just the ones drawn.
        """
        exact, shuffles = self.exact, cast(int, self.simulated.n_resamples)
        counted, curve = (
            0.0 if cut is None else exact.upper_tail(cut)
            for cut in (exact.critical_value(alpha), exact.approximation.critical_value(alpha))
        )
        most_hits = math.floor(alpha * (shuffles + 1) + 1e-9) - 1
        if most_hits < 0:
            return counted, 0.0, curve
        few_enough = special.bdtr(most_hits, shuffles, exact.upper_tail(exact.values))
        return counted, float(exact.probabilities @ few_enough), curve


def three_ways(sizes: Sequence[int], distinct: int, shuffles: int, rng: Seed) -> ThreeWays:
    """For groups of these sizes, whose values fall evenly on `distinct` levels (0: no ties)."""
    N = sum(sizes)
    groups = np.split(np.arange(N) * (distinct or N) // N, np.cumsum(sizes)[:-1])
    exact = kruskal_wallis(groups, method="exact")
    simulated = kruskal_wallis(groups, method="montecarlo", n_resamples=shuffles, rng=rng)
    return ThreeWays(cast(Discrete, exact.null), cast(Discrete, simulated.null))
