"""Satterthwaite's degrees of freedom, from the curvature of the restricted likelihood."""

import numpy as np

from ..data import Floats
from ..null import FisherF
from .common.reml import Likelihood, Trial
from .common.terms import Term


class Satterthwaite:
    """An estimated variance V gets the df of the χ² that is as uncertain: 2V²/Var(V)."""

    def __init__(self, likelihood: Likelihood, best: Trial) -> None:
        assert likelihood.df
        w, C = best.weights, best.fit.covariance
        WX, u = likelihood.X[: len(w)] * w[:, None], w * best.residuals / np.sqrt(best.sigma2)
        CA, pull = C @ (WX.T @ WX), WX.T @ u
        self._best, self._df = best, likelihood.df
        self._covariance_slope = CA @ C  # in t
        self._sigma2_slope = -(u @ u) / self._df  # of log σ², in t
        # The second derivative in t of the deviance, with σ² at its best for each t.
        self._curvature = (
            2 * (w @ u**2 - pull @ C @ pull)
            - (w**2 @ (1 - 2 * best.leverages) + np.sum(CA * CA.T))
            - self._df * self._sigma2_slope**2
        )

    def variances(self, contrasts: Floats) -> Floats:
        """The estimated variance of each row of `contrasts` times the coefficients."""
        return self._best.sigma2 * np.sum(contrasts @ self._best.fit.covariance * contrasts, axis=1)

    def df(self, contrasts: Floats) -> Floats:
        """The df of each row's t statistic."""
        if self._best.t == 0 or self._curvature <= 0:  # t is then held where it is
            return np.full(len(contrasts), float(self._df))
        rise = self._best.sigma2 * np.sum(contrasts @ self._covariance_slope * contrasts, axis=1)
        slope = rise / self.variances(contrasts) + self._sigma2_slope  # of log V, in t
        return 1 / (1 / self._df + slope**2 / self._curvature)

    def f_test(self, label: str, contrasts: Floats, estimates: Floats) -> Term:
        """Test that q contrasts are all 0: F is the mean t² of q uncorrelated mixtures of them."""
        root = np.linalg.cholesky(self._best.fit.covariance)
        mixtures = np.linalg.svd(contrasts @ root, full_matrices=False)[0].T
        rows, q = mixtures @ contrasts, len(contrasts)
        F = float(np.mean((mixtures @ estimates) ** 2 / self.variances(rows)))
        df = _combined(self.df(rows))
        p = FisherF(q, df).pvalue(F)
        return Term(label=label, df=q, denominator_df=df, statistic=F, pvalue=p)


def _combined(dfs: Floats) -> float:
    """The df that gives F the mean of these t², which is finite only if each df is above 2."""
    if np.allclose(dfs, dfs[0], rtol=1e-8):
        return float(dfs.mean())
    return 2.0 if dfs.min() <= 2 else float(2 + 1 / np.mean(1 / (dfs - 2)))
