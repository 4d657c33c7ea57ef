"""The trend rank test."""

import math

import numpy as np

from ..data import Column, Floats, Integers, Label, Names, Samples, SamplesLike, Seed, as_samples
from ..null import Method, ShuffleAll, WeightedSum, judge
from .common.calls import public
from .common.ranking import Ranking, rank
from .common.trend import Moments, TrendResult, check_order, correlation


class TrendRankResult(TrendResult):
    data: Samples
    ranking: Ranking
    S: Floats  # the rank sums
    w: Integers  # their weights
    weight_spread: float  # Σ n w² − N³


@public
def trend_rank(
    data: SamplesLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    order: Column | None = None,
    alternative: str = "increasing",
    method: str = "asymptotic",
    correct_ties: bool = True,
    n_resamples: int = 9999,
    rng: Seed = None,
    alpha: float = 0.05,
) -> TrendRankResult:
    """Test for a trend along an order of the groups, by weighting their rank sums S_i.

    With the weights w_1 = n_1 and w_i = w_(i−1) + n_(i−1) + n_i,

        T = Σ w_i S_i,  E(T) = N²(N+1)/2,
        Var(T) = (N(N²−1) − Σ(t³ − t)) (Σ n_i w_i² − N³) / (12(N−1)).

    `correct_ties=False` leaves out Σ(t³ − t). The other options are as for `jonckheere_terpstra`.

    >>> from nptests import datasets
    >>> result = trend_rank(datasets.load("lipoprotein"))
    >>> result.statistic, round(result.pvalue, 7)
    (16430.0, 0.0007961)
    """
    how = Method(method, n_resamples, rng)
    how.check_book_option("correct_ties", correct_ties)
    samples = as_samples(data, more, values, groups, order)
    check_order(samples)
    n, N = samples.sizes, len(samples.pooled)

    ranking = rank(samples.pooled)
    S = samples.sums(ranking.ranks)
    w = 2 * np.cumsum(n) - n
    T = float(w @ S)
    expected = N**2 * (N + 1) / 2

    # This equals Σ n w² − N³, and loses no digits when N is large.
    weight_spread = n @ (w - float(N)) ** 2
    plain_variance = N * (N + 1) * weight_spread / 12
    tied_variance = plain_variance * ranking.tie_correction
    moments = Moments(expected, plain_variance, tied_variance, correct_ties, alternative)
    rho = (T - expected) / math.sqrt((N - 1) * tied_variance)

    null, p = judge(
        T,
        how,
        curve=moments.curve,
        shuffles=lambda: ShuffleAll(ranking.doubled, n),
        statistic=WeightedSum(w, 0.5),  # halved, as the ranks are doubled
    )
    effect = correlation(rho, "Spearman's ρ")
    return TrendRankResult(
        samples, T, p, null, effect, alpha, ranking, moments, S, w, weight_spread
    )
