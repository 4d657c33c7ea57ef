"""How far the differences between treatments are from having equal variances.

`shares` are the principal variances of the residuals of b blocks and k treatments, summing to 1.
"""

from collections.abc import Iterator

import numpy as np

from ..data import Floats
from ..display import Displayable, Part, p_equals, say
from ..display.numbers import SMALLEST_PVALUE
from ..null import ChiSquare
from .common.records import Record

CORRECTIONS = {
    "greenhouse-geisser": "Greenhouse-Geisser",
    "huynh-feldt": "Huynh-Feldt",
    "none": "no",
}


class Sphericity(Record, Displayable):
    """Mauchly's test. Its `statistic` W is 1 under perfect sphericity, and falls towards 0."""

    statistic: float
    df: int
    pvalue: float

    def parts(self) -> Iterator[Part]:
        if self.df:
            yield say("Mauchly's test: $W$ = #1, #2.", self.statistic, p_equals(self.pvalue))
        else:
            yield "Two treatments have only one difference, so sphericity always holds."


def epsilons(shares: Floats, b: int, k: int) -> dict[str, float]:
    """The factor for the df, by correction."""
    q = k - 1
    GG = 1 / (q * float(shares @ shares))
    room = b - 1 - q * GG
    HF = (b * q * GG - 2) / (q * room) if room > 0 else 1.0
    if b == 2:  # Huynh and Feldt's formula is then 0/0, and two blocks give no ground to raise ε
        HF = GG
    return dict(zip(CORRECTIONS, (1.0 if e > 1 - 1e-12 else e for e in (GG, HF, 1)), strict=True))


def mauchly(shares: Floats, b: int, k: int) -> Sphericity | None:
    """With the first two terms of Box's series for the p-value."""
    q, n = k - 1, b - 1
    if n < q:
        return None
    df = q * (q + 1) // 2 - 1
    if q == 1:  # one difference has only its own variance to equal
        return Sphericity(1.0, df, 1.0)
    if shares.min() < 1e-14:
        return Sphericity(0.0, df, SMALLEST_PVALUE)
    log_W = min(float(np.log(q * shares).sum()), 0)
    rho = 1 - (2 * q**2 + q + 2) / (6 * q * n)
    weight = (
        (q + 2) * (q - 1) * (q - 2) * (2 * q**3 + 6 * q**2 + 3 * q + 2) / 288 / (n * q * rho) ** 2
    )
    first, second = (ChiSquare(d).pvalue(-n * rho * log_W) for d in (df, df + 4))
    return Sphericity(np.exp(log_W), df, min(first + weight * (second - first), 1.0))
