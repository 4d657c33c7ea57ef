"""The Jonckheere-Terpstra test."""

import math
from typing import Any

from ...data import as_samples
from ...null import Method, PairCount, ShuffleAll, judge
from ..ranking import rank
from ..results import again
from ..rules_of_thumb import few_values_notes
from ..trend import check_order, correlation, trend_curve
from .jonckheere_result import JonckheereResult, uncounted_tie_notes
from .jonckheere_variance import size_sums, size_terms, variance_terms
from .pair_counts import rising_and_tied_pairs


def jonckheere_terpstra(
    data: Any,
    *,
    groups: Any = None,
    order: Any = None,
    alternative: str = "increasing",
    method: str = "asymptotic",
    correct_ties: bool = True,
    count_ties: bool = True,
    n_resamples: int = 9999,
    rng: Any = None,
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
    samples = as_samples(data, groups, order)
    order_notes = check_order(samples)
    n, N = samples.sizes, len(samples.pooled)

    ranking = rank(samples.pooled)
    rising, tied = rising_and_tied_pairs(ranking, n)
    J = rising + (tied / 2 if count_ties else 0.0)
    pairs = (N**2 - int(n @ n)) // 2
    expected = pairs / 2

    group_sums, tie_sums = size_sums(n), size_sums(ranking.counts)
    plain_variance = (size_terms(N).a - group_sums.a) / 72
    tied_variance = float(sum(variance_terms(N, group_sums, tie_sums)))
    variance = tied_variance if correct_ties else plain_variance

    falling, unequal_pairs = pairs - rising - tied, (N * (N - 1) - tie_sums.c) // 2
    tau = (rising - falling) / math.sqrt(pairs * unequal_pairs)

    null, p = judge(
        J,
        how,
        curve=trend_curve(expected, variance, alternative),
        shuffles=lambda: ShuffleAll(ranking.doubled, n),
        statistic=PairCount(),
    )
    notes = few_values_notes(N, 20, how) + ([] if count_ties else uncounted_tie_notes(tied))
    options: dict[str, Any] = how.options | {"correct_ties": correct_ties, "count_ties": count_ties}
    return JonckheereResult(
        data=samples,
        statistic=J,
        pvalue=p,
        null=null,
        alternative=alternative,
        expected=expected,
        variance=variance,
        effect_size=correlation(tau, "Kendall's τ"),
        notes=(*samples.notes, *order_notes, *ranking.notes, *notes),
        _redo=again(jonckheere_terpstra, samples, order, alternative=alternative, **options),
        _plain_variance=plain_variance,
        _tied_variance=tied_variance,
        _corrected=bool(correct_ties),
        _ranking=ranking,
        _tie_weight=0.5 if count_ties else 0.0,
        _rising=rising,
        _falling=falling,
        _unequal_pairs=unequal_pairs,
        _group_sums=group_sums,
        _tie_sums=tie_sums,
    )
