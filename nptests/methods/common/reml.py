"""Restricted maximum likelihood (REML), for meta-analysis and the mixed model alike.

Unit i gives one row (x_i, y_i), with y_i ~ N(x_i'β, σ²(v_i + t)). In a meta-analysis the row is a
study, σ² is 1 and t is τ². In a mixed model the row is a group's means, v_i is 1/n_i, t is the
ratio of the two variances, and the deviations within the groups add rows that t does not touch.
"""

import math
from typing import NamedTuple

import numpy as np

from ...data import DataError, Floats
from .least_squares import Fit, least_squares
from .records import Record

_STRIDE = 1.25  # no weight changes by more than this factor from one trial value to the next
_NO_GAIN = 1e-11  # a fall in the deviance that is only round-off


class Trial(NamedTuple):
    """The weighted least-squares fit at one value of t."""

    t: float
    weights: Floats
    fit: Fit
    residuals: Floats  # of the units
    leverages: Floats
    sigma2: float
    penalty: float  # the part of the deviance that rises with t
    deviance: float  # −2 log restricted likelihood, less a constant
    slope: float  # of the deviance in t


class Likelihood(Record):
    """The restricted likelihood of t. The first rows of X and y are the units."""

    X: Floats
    y: Floats
    variances: Floats
    within_ss: float = 0.0  # what no β can take from the deviations within units
    df: int | None = None  # N − p, if σ² is to be estimated

    def at(self, t: float) -> Trial:
        w, k = 1 / (self.variances + t), len(self.variances)
        fit = least_squares(self.X, self.y, np.concatenate([w, np.ones(len(self.y) - k)]))
        if fit.collinear:
            raise DataError("The fixed effects are too nearly collinear to tell apart. Drop one.")
        X, residuals, squares = self.X[:k], fit.residuals[:k], fit.residual_ss + self.within_ss
        leverages = w * np.sum(X @ fit.covariance * X, axis=1)
        sigma2 = squares / self.df if self.df else 1.0
        penalty = fit.log_determinant - float(np.log(w).sum())
        slope = float(w @ (1 - leverages) - np.sum((w * residuals) ** 2) / sigma2)
        deviance = penalty + self._misfit(squares)
        return Trial(t, w, fit, residuals, leverages, sigma2, penalty, deviance, slope)

    def _misfit(self, squares: float) -> float:
        """The part of the deviance that falls with t."""
        return self.df * math.log(squares / self.df) if self.df else squares

    def maximum(self) -> Trial:
        """The highest of the likelihood's peaks, of which there can be several, one at t = 0."""
        best = last = self.at(0.0)
        unit, least_misfit = float(self.variances.min()), self._misfit(self.within_ss)
        # The penalty only rises, so past this point not even a perfect fit could do better.
        while last.penalty + least_misfit < min(best.deviance, last.deviance) - _NO_GAIN:
            trial = self.at((unit + last.t) * _STRIDE - unit)
            if last.slope < 0 <= trial.slope:
                peak = self._peak(last.t, trial.t)
                if peak.deviance < best.deviance - _NO_GAIN:
                    best = peak
            last = trial
        return best

    def _peak(self, low: float, high: float) -> Trial:
        from scipy.optimize import brentq

        return self.at(brentq(lambda t: self.at(t).slope, low, high, xtol=1e-14 * high, disp=False))
