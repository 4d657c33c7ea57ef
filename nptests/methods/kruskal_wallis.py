"""The Kruskal-Wallis test."""

import numpy as np

from ..data import Column, Floats, Label, Names, Samples, SamplesLike, Seed, as_samples
from ..data.samples import check_replicated
from ..null import ChiSquare, Method, ShuffleAll, Spread, judge
from .common.calls import public
from .common.ranking import Ranking, rank
from .common.results import EffectSize, TestResult


class KruskalWallisResult(TestResult):
    data: Samples
    ranking: Ranking
    S: Floats  # the rank sums
    H_star: float  # the statistic before the tie correction
    correct_ties: bool

    @property
    def S_k(self) -> float:
        return float(np.sum(self.S**2 / self.data.sizes))


@public
def kruskal_wallis(
    data: SamplesLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    order: Column | None = None,
    method: str = "asymptotic",
    correct_ties: bool = True,
    n_resamples: int = 9999,
    rng: Seed = None,
    alpha: float = 0.05,
) -> KruskalWallisResult:
    """Test whether some of k independent groups tend to give larger values than others.

    Rank all N values together. With S_i the rank sum of group i, and t the size of a tie,

        H = (12 / (N(N+1)) Σ S_i²/n_i − 3(N+1)) / (1 − Σ(t³ − t)/(N³ − N)).

    The data are as for `Samples`. The p-value comes from the χ² curve with
    k − 1 df, from every arrangement (`method="exact"`), or from `n_resamples` random shuffles
    seeded by `rng` (`method="montecarlo"`). `correct_ties=False` leaves out the divisor.

    >>> from nptests import datasets
    >>> result = kruskal_wallis(datasets.load("medicine"))
    >>> round(result.statistic, 4), result.df, round(result.pvalue, 5)
    (8.0721, 3, 0.04455)
    """
    how = Method(method, n_resamples, rng)
    how.check_book_option("correct_ties", correct_ties)
    samples = as_samples(data, more, values, groups, order)
    check_replicated(samples.sizes)
    n, N, k = samples.sizes, len(samples.pooled), len(samples)

    ranking = rank(samples.pooled)
    S = samples.sums(ranking.ranks)
    # The mean-rank form equals 12/(N(N+1)) Σ S²/n − 3(N+1), and loses no digits when N is large.
    H_star = 12 / (N * (N + 1)) * np.sum(n * (S / n - (N + 1) / 2) ** 2)
    D = ranking.tie_correction if correct_ties else 1.0
    H = H_star / D

    null, p = judge(
        H,
        how,
        curve=ChiSquare(k - 1),
        shuffles=lambda: ShuffleAll(ranking.doubled, n),
        statistic=Spread(3 / (N * (N + 1) * D)),  # 3, not 12, as the ranks are doubled
    )
    effect = EffectSize(min(H / (N - 1), 1), "ε²")
    return KruskalWallisResult(samples, H, p, null, effect, alpha, ranking, S, H_star, correct_ties)
