"""Pulling estimates towards their centre, and how near the truth that brings them."""

import numpy as np

from ..data import Floats
from ..methods.common.pooling import between_share, pool


def shrink(effects: Floats, variances: Floats, between: float) -> tuple[float, Floats, Floats]:
    """The pooled mean, the share of its distance from it that each unit keeps, and its place."""
    centre, kept = pool(effects, variances, between).estimate, between_share(between, variances)
    return centre, kept, centre + kept * (effects - centre)


def typical_error(estimates: Floats, truth: Floats) -> float:
    """The root of the mean squared error."""
    return float(np.sqrt(np.mean((estimates - truth) ** 2)))
