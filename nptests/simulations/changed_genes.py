"""The distribution of a two-sided t test's p-value when the effect is real.

Under H₀, y = df/(df + t²) is Beta(df/2, 1/2). With an effect it is Beta(df/2, 1/2 + j), where j is
Poisson with mean δ²/2 for the noncentrality δ. Summing that spares a slow import of scipy.stats.
"""

from collections.abc import Iterator

import numpy as np
from scipy import special

from ..data import Floats


def tail_ratio(p: Floats, df: int, delta: float) -> Floats:
    """F₁(p)/F₀(p): how many times as often a real effect gives a p-value this small."""
    y = special.betaincinv(df / 2, 0.5, p)
    tails = (np.exp(w) * special.betainc(df / 2, 0.5 + j, y) for j, w in _terms(p, delta))
    return np.asarray(sum(tails) / p)


def density_ratio(p: Floats, df: int, delta: float) -> Floats:
    """f₁(p)/f₀(p), which is f₁(p) itself, as f₀ is 1."""
    y = np.minimum(special.betaincinv(df / 2, 0.5, p), 1 - 1e-16)
    log_rest, null = np.log1p(-y), special.betaln(df / 2, 0.5)
    logs = (w + j * log_rest + null - special.betaln(df / 2, 0.5 + j) for j, w in _terms(p, delta))
    return np.asarray(sum(map(np.exp, logs)))


def _terms(p: Floats, delta: float) -> Iterator[tuple[float, float]]:
    """Each j that counts, and the log of its weight. No term's ratio is above 1/p."""
    mean = delta**2 / 2
    reach = 25 * mean**0.5 + 150
    stride = max(int(mean**0.5 / 4), 1)  # a wide Poisson curve is smooth enough to sample
    j = np.arange(max(int(mean - reach), 0), mean + reach, stride)
    logs = special.xlogy(j, mean) - special.gammaln(j + 1)
    logs -= special.logsumexp(logs)
    counts = logs > np.log(p.min(initial=1)) - 40
    return zip(j[counts].tolist(), logs[counts].tolist(), strict=True)
