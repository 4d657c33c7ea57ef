"""How often repeated-measures ANOVA rejects a true H₀, when the treatments' noises differ in SD."""

import numpy as np

from ..data import Floats
from ..null import FisherF


def true_epsilon(sds: Floats) -> float:
    """Of a population in which each treatment adds independent noise of its own SD.

    >>> round(true_epsilon(np.array([1, 1, 1, 5])), 4)
    0.405
    """
    centred = _centring(sds)
    return float(np.trace(centred) ** 2 / ((len(sds) - 1) * np.sum(centred**2)))


def _centring(sds: Floats) -> Floats:
    """z M z is the sum of squares of `sds * z` about its mean."""
    return np.outer(sds, sds) * (np.eye(len(sds)) - 1 / len(sds))


class NullStudies:
    """Studies of b subjects and k < b treatments. The same noise is scaled to any SDs.

    The subjects' own levels cancel from the test, and of the noise it needs only the column sums
    and the cross-products. Those are drawn directly, so the cost does not grow with b.
    """

    def __init__(self, b: int, k: int, runs: int, rng: np.random.Generator) -> None:
        self.b = b
        self._sums = rng.standard_normal((runs, k))  # over √b
        root = np.tril(rng.standard_normal((runs, k, k)), -1)  # Bartlett's decomposition
        root[:, range(k), range(k)] = np.sqrt(rng.chisquare(b - 1 - np.arange(k), (runs, k)))
        self._products = root @ root.transpose(0, 2, 1)

    def type_one_errors(self, sds: Floats, alpha: float) -> dict[str, float]:
        """The share of the studies that reject, by correction."""
        b, q, M = self.b, len(sds) - 1, _centring(sds)
        C = (self._products.reshape(-1, len(sds)) @ M).reshape(self._products.shape)
        SSTr, SSE = np.einsum("ri,ri->r", self._sums @ M, self._sums), np.einsum("rii->r", C)
        F = (b - 1) * SSTr / SSE
        GG = SSE**2 / (q * np.einsum("rij,rji->r", C, C))
        HF = (b * q * GG - 2) / (q * (b - 1 - q * GG))
        # Interpolated, as a p-value for every study would be slow. An ε above 1 counts as 1.
        grid = np.linspace(1 / q, 1, 40)
        critical = [FisherF(e * q, e * q * (b - 1)).critical_value(alpha) for e in grid]
        return {
            correction: float(np.mean(np.interp(epsilon, grid, critical) <= F))
            for correction, epsilon in (
                ("none", 1),
                ("greenhouse-geisser", GG),
                ("huynh-feldt", HF),
            )
        }
