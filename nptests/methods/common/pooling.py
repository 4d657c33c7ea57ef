"""Variation between units, beside variation within them.

A unit is a study or a group. Its estimate y_i strays from its own true value with variance v_i,
and the true values stray from their mean with a variance `between`.
"""

import math
from typing import Any

import numpy as np

from ...data import Floats, Integers
from ...null import Normal
from .partition import without_round_off
from .records import Record

Z_95 = Normal(tail="both").critical_value(0.05)


def between_share(between: float, within: Any) -> Any:
    """The part of a variance that lies between units: the ICC, I², and a unit's reliability."""
    return between / (between + within)


class Pool(Record):
    """The mean of the units, each weighted by 1/(v_i + between)."""

    between: float
    weights: Floats
    shares: Floats  # the weights as fractions of their total
    estimate: float
    se: float
    q: float  # Σ w (y − estimate)²

    @property
    def interval(self) -> tuple[float, float]:
        return self._around(self.se)

    @property
    def prediction_interval(self) -> tuple[float, float]:
        return self._around(math.hypot(self.se, math.sqrt(self.between)))

    def _around(self, sd: float) -> tuple[float, float]:
        return self.estimate - Z_95 * sd, self.estimate + Z_95 * sd


def pool(effects: Floats, variances: Floats, between: float = 0.0) -> Pool:
    w = 1 / (variances + between)
    shares = w / w.sum()
    origin = effects[w.argmax()]  # measured from here, a large offset costs no digits
    shift = shares @ (effects - origin)
    q = np.sum(((effects - origin - shift) * np.sqrt(w)) ** 2)
    estimate = float(without_round_off(origin + shift, shares @ np.abs(effects)))
    return Pool(between, w, shares, estimate, 1 / math.sqrt(w.sum()), float(q))


def growth(weights: Floats | Integers) -> float:
    """C = Σw − Σw²/Σw: what a unit of variance between adds to the expected Σ w (y − ȳ)².

    With group sizes for weights it is (k − 1) n₀.
    """
    w = np.sort(weights).astype(float)
    # As 2 Σ_{i<j} w_i w_j / Σw, nothing cancels when one weight dwarfs the rest.
    return float(2 * (w[1:] / w.sum()) @ np.cumsum(w[:-1]))


def moment_estimate(squares: float, by_chance: float, weights: Floats | Integers) -> float:
    """The variance between that makes Σ w (y − ȳ)² equal its expectation. It may be negative.

    This is both DerSimonian and Laird's τ² and the ANOVA estimate of a variance component.
    """
    if math.isclose(squares, by_chance, rel_tol=1e-12):
        return 0.0
    return (squares - by_chance) / growth(weights)
