"""Restricted maximum likelihood (REML), for meta-analysis and the mixed model alike.

Unit i gives one row (x_i, y_i), with y_i ~ N(x_i'β, σ²(v_i + t)). In a meta-analysis the row is a
study, σ² is 1 and t is τ². In a mixed model the row is a group's means, v_i is 1/n_i, t is the
ratio of the two variances, and the deviations within the groups add rows that t does not touch.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...data import Floats

_STRIDE = 1.25  # no weight changes by more than this factor from one trial value to the next
_NO_GAIN = 1e-11  # a fall in the deviance that is only round-off


class Trial(NamedTuple):
    """The weighted least-squares fit at one value of t."""

    t: float
    weights: Floats
    beta: Floats
    root: Floats  # σ² root root' is the covariance of beta
    residuals: Floats  # of the units
    sigma2: float
    penalty: float  # the part of the deviance that rises with t
    deviance: float  # −2 log restricted likelihood, less a constant
    slope: float  # of the deviance in t


@dataclass(frozen=True)
class Likelihood:
    """The restricted likelihood of t. In `units` and `within`, the last column is y."""

    units: Floats
    variances: Floats
    within: Floats | None = None
    within_ss: float = 0.0  # what no β can take from the rows of `within`
    df: int | None = None  # N − p, if σ² is to be estimated

    def at(self, t: float) -> Trial:
        w, X, y = 1 / (self.variances + t), self.units[:, :-1], self.units[:, -1]
        rows = self.units * np.sqrt(w)[:, None]
        R = np.linalg.qr(rows if self.within is None else np.vstack([self.within, rows]), mode="r")
        root = np.linalg.inv(R[:-1, :-1])
        beta, squares = root @ R[:-1, -1], float(R[-1, -1] ** 2)
        residuals, leverages = y - X @ beta, np.sum((rows[:, :-1] @ root) ** 2, axis=1)
        sigma2 = squares / self.df if self.df else 1.0
        penalty = float(2 * np.log(np.abs(R.diagonal()[:-1])).sum() - np.log(w).sum())
        slope = float(w @ (1 - leverages) - np.sum((w * residuals) ** 2) / sigma2)
        deviance = penalty + self._misfit(squares)
        return Trial(t, w, beta, root, residuals, sigma2, penalty, deviance, slope)

    def _misfit(self, squares: float) -> float:
        """The part of the deviance that falls with t."""
        return self.df * math.log(squares / self.df) if self.df else squares

    def maximum(self) -> Trial:
        """The highest of the likelihood's peaks, of which there can be several, one at t = 0."""
        from scipy.optimize import brentq

        best = last = self.at(0.0)
        unit, least_misfit = float(self.variances.min()), self._misfit(self.within_ss)
        # The penalty only rises, so past this point not even a perfect fit could do better.
        while last.penalty + least_misfit < min(best.deviance, last.deviance) - _NO_GAIN:
            trial = self.at((unit + last.t) * _STRIDE - unit)
            if last.slope < 0 <= trial.slope:
                t = brentq(lambda t: self.at(t).slope, last.t, trial.t, xtol=1e-14 * unit)
                if (peak := self.at(t)).deviance < best.deviance - _NO_GAIN:
                    best = peak
            last = trial
        return best
