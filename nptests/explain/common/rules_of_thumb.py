"""The notes that a curve or an assumption may not suit the data.

docs/methods.md gives each rule with its simulated rates.
"""

import numpy as np
from scipy.special import fdtr

from ...data import Floats, Integers
from ...methods.common.pairs import Comparisons
from ...methods.common.partition import Partition
from ...methods.common.ranking import Ranking
from ...methods.common.results import TestResult
from .apa import Caveat, measured

_ADVICE = "Check it with method='exact' or method='montecarlo'."


def rough_curve_notes(result: TestResult, condition: str, advice: str = _ADVICE) -> list[str]:
    curve = "normal" if result.df is None else "χ²"
    fact = f"The p-value comes from the {curve} curve, which is only a rough guide {condition}."
    return [Caveat(fact, advice)] if result.method == "asymptotic" else []


def few_values_notes(result: TestResult, count: int, least: int, what: str = "values") -> list[str]:
    condition = f"with fewer than {least} {what} (here: {count})"
    return rough_curve_notes(result, condition) if count < least else []


def few_blocks_notes(result: TestResult, varies: Floats | Integers, h: int) -> list[str]:
    """For blocks of `h` values, where `varies` is 0 for each block that is constant."""
    varied = int(np.count_nonzero(varies))
    aside = "" if varied == len(varies) else ", not counting blocks whose values are all equal"
    few_values = few_values_notes(result, varied * h, 24, f"values{aside}")
    return few_values or few_values_notes(result, varied, 5, f"blocks{aside}")


def heavy_tie_notes(result: TestResult, ranking: Ranking, sizes: Integers) -> list[str]:
    """For one tie so large that the smallest group expects fewer than two values outside it."""
    tied, N = int(ranking.counts.max()), len(ranking.ranks)
    if tied <= N / 2 or sizes.min() * (N - tied) >= 2 * N:
        return []
    return rough_curve_notes(result, f"when most values are equal (here: {tied:,} of {N:,})")


def shrunken_variance_notes(pairs: Comparisons, safer: str) -> list[str]:
    """For Conover's tests, whose risk needs a third group."""
    fact = (
        "Conover's variance shrinks when some groups lie far from the rest, so two identical "
        "groups can be found to differ more often than α, even after adjustment."
    )
    return [Caveat(fact, f"To be safe, use {safer}.")] if len(pairs.names) > 2 else []


def small_group_notes(sizes: Integers) -> list[str]:
    """For the methods that estimate each group's variance by itself.

    A few small groups of one size do no harm. Many do, and so does one beside larger groups.
    """
    n = sizes.min()
    fact = (
        f"The variance of a group of {n} values is poorly known, so p-values may be "
        "somewhat too small."
    )
    return [Caveat(fact)] if n < min(len(sizes), 20) or (n < 5 and sizes.max() >= 2 * n) else []


def spread_notes(
    split: Partition, values: Floats | None, what: str = "group", remedy: str = ""
) -> list[str]:
    """A warning if a group's SD is further from the others' than chance explains, and it matters.

    It matters at twice or half theirs, or if unequal sizes make it bias F by a quarter.
    """
    judged = np.flatnonzero(split.sizes > 1)
    if len(judged) < 2:
        return []
    df, squares = split.sizes[judged] - 1, split.squares[judged]
    other_df = df.sum() - df
    own, others = squares / df, (split.ssw - squares) / other_df
    floor = 1e-30 * split.msw
    if values is not None and not own.all():  # rounded values can be equal by chance
        floor = max(floor, np.diff(np.unique(values)).min() ** 2 / 12)
    ratios = np.maximum(own, floor) / np.maximum(others, floor)
    tails = np.minimum(fdtr(df, other_df, ratios), fdtr(other_df, df, 1 / ratios))
    share = (split.N - split.sizes[judged]) / (split.N * (split.k - 1))  # of E(MSB) under H₀
    bias = (share * own + (1 - share) * others) / split.msw
    matters = (ratios > 4) | (ratios < 1 / 4) | (bias > 1.25) | (bias < 0.8)
    if not len(found := np.flatnonzero(matters & (2 * tails * len(judged) <= 0.05))):
        return []
    odd = max(found, key=lambda i: (ratios[i] > 1, -tails[i]))
    sd, rest = np.sqrt([own[odd], others[odd]])
    fact = (
        f"The spreads differ a lot: the SD is {measured(sd)} in {split.names[judged[odd]]}, "
        f"against {measured(rest)} in the rest of the data. The method assumes one variance in all "
        f"{what}s, so its p-values may be too small or too large."
    )
    grows = (split.effects[judged[odd]] > 0) == (sd > rest)
    advice = [f"To allow for that, use {remedy}."] if remedy else []
    if values is not None and grows and (least := np.nanmin(values)) >= 0:
        scale = "Logarithms" if least > 0 else "Square roots"
        advice.append(f"{scale} of the values often even out spreads that grow with the mean.")
    return [Caveat(fact, " ".join(advice))]
