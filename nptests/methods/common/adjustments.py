"""Adjusting p-values for the number of tests."""

import numpy as np
from scipy import special

from ...data import Floats

ADJUSTMENTS = {
    "bonferroni": "Bonferroni",
    "holm": "Holm",
    "bh": "Benjamini-Hochberg",
    "by": "Benjamini-Yekutieli",
    "none": "no",
}


def multipliers(method: str, count: int, m: int) -> Floats:
    """What the smallest, the second smallest, ... of `count` p-values is multiplied by."""
    i = np.arange(1.0, count + 1)
    if method == "holm":
        return m - i + 1
    if method in ("bh", "by"):
        return m / i * (harmonic_number(m) if method == "by" else 1)
    return np.full(count, float(m) if method == "bonferroni" else 1.0)


def harmonic_number(m: int) -> float:
    """1 + 1/2 + ... + 1/m."""
    return float(special.digamma(m + 1) + np.euler_gamma) if m > 1 else 1.0


def keep_in_order(method: str, products: Floats) -> Floats:
    """Make the products rise as the p-values do: by a running maximum, or minimum from the end."""
    if method == "holm":
        return np.maximum.accumulate(products)
    return np.minimum.accumulate(products[::-1])[::-1]


def adjusted_pvalues(p: Floats, method: str, m: int | None = None) -> Floats:
    """Adjusted values in the order given, where `p` holds the smallest of `m` p-values."""
    order = np.argsort(p)
    products = p[order] * multipliers(method, len(p), m or len(p))
    adjusted = np.empty(len(p))
    adjusted[order] = np.minimum(keep_in_order(method, products), 1)
    return adjusted


def at_most(p: Floats, alpha: float) -> np.ndarray:
    """p ≤ α, where a product that is α on paper counts as α in spite of round-off."""
    return p <= alpha * (1 + 1e-12)
