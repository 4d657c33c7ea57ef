"""Games and Howell's comparisons of means."""

from dataclasses import replace

from ..data import Column, Floats, Label, Names, SamplesLike
from ..null import StudentT
from .common.calls import public
from .common.pairs import MeanPairsResult, all_pairs, compare_pairs
from .common.partition import as_groups, partition
from .common.studentized_range import Tukey


class GamesHowellResult(MeanPairsResult):
    """With the `df` of each pair."""

    df: Floats


@public
def games_howell(
    data: SamplesLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    order: Column | None = None,
    alpha: float = 0.05,
) -> GamesHowellResult:
    """Compare all pairs of means, when the groups' spreads may differ.

    With v_i = s_i²/n_i, each pair has Welch's t and its own df:

        t = (ȳ_i − ȳ_j) / √(v_i + v_j),   df = (v_i + v_j)² / (v_i²/(n_i − 1) + v_j²/(n_j − 1)).

    As in `tukey_hsd`, q = √2 |t| is then referred to the studentized range of k means.

    >>> from nptests import datasets
    >>> round(games_howell(datasets.load("medicine"))["A", "B"].adjusted, 5)
    0.05387
    """
    data = as_groups(data, more, values, groups, order)
    split = partition(data)
    n, s2, (i, j) = split.sizes, split.own_variances(), all_pairs(split.k)

    v = s2 / n
    # The formula above, in shares of v_i + v_j, whose squares cannot overflow.
    share_i, share_j = v[i] / (v[i] + v[j]), v[j] / (v[i] + v[j])
    df = 1 / (share_i**2 / (n[i] - 1) + share_j**2 / (n[j] - 1))

    pairs = compare_pairs(
        split.names,
        split.effects,
        n,
        variance=s2,
        curve=StudentT(df, tail="both"),
        adjustment=Tukey("tukey", split.k),
        alpha=alpha,
    )
    return GamesHowellResult(data, replace(pairs, centres=split.means), split, df)
