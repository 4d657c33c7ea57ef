"""The Jonckheere-Terpstra test."""

import math
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from ..data import Column, Integers, Label, Names, Samples, SamplesLike, Seed, as_samples
from ..null import Method, PairCount, ShuffleAll, judge
from .common.calls import public
from .common.ranking import Ranking, rank
from .common.trend import Moments, TrendResult, check_order, correlation
from .jonckheere_terpstra_counts import rising_and_tied_pairs


class SizeSums(NamedTuple):
    """Three sums over sizes x, which are those of the groups, of the ties, or N alone."""

    a: int  # Σ x(x − 1)(2x + 5)
    b: int  # Σ x(x − 1)(x − 2)
    c: int  # Σ x(x − 1)


class JonckheereResult(TrendResult):
    data: Samples
    ranking: Ranking
    tie_weight: float  # what a tied pair counts
    pairs: int  # of values from two groups
    rising: int
    falling: int
    tied: int
    unequal_pairs: int  # of values, from whichever groups
    group_sums: SizeSums
    tie_sums: SizeSums


@public
def jonckheere_terpstra(
    data: SamplesLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    order: Column | None = None,
    alternative: str = "increasing",
    method: str = "asymptotic",
    correct_ties: bool = True,
    count_ties: bool = True,
    n_resamples: int = 9999,
    rng: Seed = None,
    alpha: float = 0.05,
) -> JonckheereResult:
    """Test whether the values rise along an order of the groups that was fixed in advance.

    U_ij counts the pairs in which group i's value is below group j's, a tied pair counting ½.

        J = Σ U_ij over i < j,  E(J) = (N² − Σn²)/4,  Var(J) = (N²(2N+3) − Σ n²(2n+3))/72,

    and ties make the variance smaller. `order` lists the groups from the lowest level to the
    highest, and `alternative` is "increasing", "decreasing" or "two-sided". To match a book,
    `correct_ties=False` keeps the variance above, and `count_ties=False` counts a tied pair as 0.
    The other options are as for `kruskal_wallis`.

    >>> from nptests import datasets
    >>> result = jonckheere_terpstra(datasets.load("braking"), method="exact")
    >>> result.statistic, round(result.pvalue, 4)
    (32.5, 0.0011)
    """
    how = Method(method, n_resamples, rng)
    how.check_book_option("correct_ties", correct_ties)
    how.check_book_option("count_ties", count_ties)
    samples = as_samples(data, more, values, groups, order)
    check_order(samples)
    n, N = samples.sizes, len(samples.pooled)

    ranking = rank(samples.pooled)
    rising, tied = rising_and_tied_pairs(ranking, n)
    tie_weight = 0.5 if count_ties else 0.0
    J = rising + tie_weight * tied
    pairs = (N**2 - int(n @ n)) // 2
    expected = pairs / 2

    group_sums, tie_sums = size_sums(n), size_sums(ranking.counts)
    plain_variance = (size_terms(N).a - group_sums.a) / 72
    tied_variance = float(sum(variance_terms(N, group_sums, tie_sums)))
    moments = Moments(expected, plain_variance, tied_variance, correct_ties, alternative)

    falling, unequal_pairs = pairs - rising - tied, (N * (N - 1) - tie_sums.c) // 2
    tau = (rising - falling) / math.sqrt(pairs * unequal_pairs)

    null, p = judge(
        J,
        how,
        curve=moments.curve,
        shuffles=lambda: ShuffleAll(ranking.doubled, n),
        statistic=PairCount(),
    )
    return JonckheereResult(
        data=samples,
        statistic=J,
        pvalue=p,
        null=null,
        effect_size=correlation(tau, "Kendall's τ"),
        alpha=alpha,
        ranking=ranking,
        moments=moments,
        tie_weight=tie_weight,
        pairs=pairs,
        rising=rising,
        falling=falling,
        tied=tied,
        unequal_pairs=unequal_pairs,
        group_sums=group_sums,
        tie_sums=tie_sums,
    )


def size_terms(x: int) -> SizeSums:
    return SizeSums(x * (x - 1) * (2 * x + 5), x * (x - 1) * (x - 2), x * (x - 1))


def size_sums(sizes: Integers) -> SizeSums:
    a = b = c = 0
    distinct, repeats = np.unique(sizes[sizes > 1], return_counts=True)
    for size, times in zip(distinct.tolist(), repeats.tolist(), strict=True):
        terms = size_terms(size)
        a, b, c = a + times * terms.a, b + times * terms.b, c + times * terms.c
    return SizeSums(a, b, c)


def variance_terms(N: int, groups: SizeSums, ties: SizeSums) -> tuple[Fraction, Fraction, Fraction]:
    """The three terms of Var(J). They are exact, as the first two all but cancel in heavy ties."""
    whole = size_terms(N)
    return (
        Fraction(whole.a - groups.a - ties.a, 72),
        Fraction(groups.b * ties.b, 36 * whole.b or 1),  # two values make no triple
        Fraction(groups.c * ties.c, 8 * whole.c),
    )
