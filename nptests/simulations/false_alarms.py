"""The chance of at least one false alarm among tests whose null hypotheses are all true."""

from typing import NamedTuple

import numpy as np
from scipy import special

from ..data import Floats, Seed, generator


class FalseAlarms(NamedTuple):
    """The chance for 1, 2, … tests, each at the level α, or at Bonferroni's α/m."""

    unadjusted: Floats
    bonferroni: Floats


def by_formula(most: int, alpha: float) -> FalseAlarms:
    """1 − (1 − level)ᵐ, which holds for independent tests."""
    m = np.arange(1, most + 1)
    return FalseAlarms(1 - (1 - alpha) ** m, 1 - (1 - alpha / m) ** m)


def by_simulation(
    most: int, alpha: float, *, correlation: float, studies: int, rng: Seed
) -> FalseAlarms:
    """The share of simulated studies with an alarm, for two-sided z tests of one correlation."""
    noise = generator(rng).standard_normal((most + 1, studies))
    z = np.sqrt(correlation) * noise[0] + np.sqrt(1 - correlation) * noise[1:]
    largest = np.maximum.accumulate(np.abs(z))
    m = np.arange(1, most + 1)[:, None]
    unadjusted, bonferroni = (largest >= -special.ndtri(level / 2) for level in (alpha, alpha / m))
    return FalseAlarms(unadjusted.mean(axis=1), bonferroni.mean(axis=1))
