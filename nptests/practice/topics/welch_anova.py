"""Practice on Welch's analysis of variance."""

from bisect import bisect
from collections.abc import Iterator
from math import ceil, floor, nan

import numpy as np

from ...data import Samples, Summaries
from ...methods.welch_anova import WelchResult, welch_anova
from ...null import FisherF
from ..brackets import LEVELS
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Ask, Item, Line, Slip, Variant, slips, variants
from .common import anova, drawing, testing


def _draw(stream: Stream, level: str) -> Draw | None:
    setting = stream.choice(drawing.GROUPS)
    names, sizes = setting.names[:3], drawing.group_sizes(stream, level, 3)
    means = [setting.centre + stream.between(-7, 7) for _ in names]
    if len(set(means)) < 3:
        return None
    if level == "ties":
        sds = stream.shuffled([stream.between(*span) for span in ((2, 3), (4, 6), (7, 10))])
        return Draw(
            setting.text, Summaries(means, sds, stream.shuffled(range(5, 13))[:3], names=names)
        )
    widths = stream.shuffled([1, 1, 2])
    noise = [
        [width * e for e in anova.around(stream, 0, n)]
        for width, n in zip(widths, sizes, strict=True)
    ]
    variances = [sum(e * e for e in own) // (len(own) - 1) for own in noise]
    if not 8 <= 4 * min(variances) <= max(variances):
        return None  # one SD is to be twice another
    values = [np.add(mean, own) for mean, own in zip(means, noise, strict=True)]
    return Draw(setting.text, Samples(dict(zip(names, values, strict=True))))


def _tabled_pvalue(result: WelchResult) -> float:
    """NaN, to draw again, if a printed table's rows on either side of df₂ give two brackets."""
    top, bottom = result.df[0], round(result.df[1], 9)
    areas = (FisherF(top, whole(bottom)).pvalue(result.statistic) for whole in (floor, ceil))
    return result.pvalue if len({bisect(sorted(LEVELS), round(p, 9)) for p in areas}) == 1 else nan


def _weights(result: WelchResult) -> Iterator[Item]:
    n, names, s2 = result.split.sizes, result.split.names, result.split.own_variances()
    if isinstance(result.data, Summaries):
        yield Line("variances", lambda: s2)
    else:
        hints = [
            "Square each value's distance from its group's mean.",
            "Add, and divide by $n_i - 1$.",
        ]
        yield Ask(
            "variances", lambda: s2, "Find each group's variance $s_i^2$.", hints, labels=names
        )
        yield from slips(
            "variances",
            "Divide each group's sum of squared distances by $n_i - 1$.",
            {
                "n in place of n − 1": lambda: s2 * (n - 1) / n,
                "sums of squares not divided": lambda: s2 * (n - 1),
            },
        )
    yield Slip(
        "standard deviation in place of variance",
        "The variance is the square of the SD.",
        variances=lambda: np.sqrt(s2),
    )
    yield Ask(
        "weights",
        lambda variances: n / variances,
        "Find each group's weight $w_i$.",
        ["A large group with a small spread counts most.", "$w_i = n_i/s_i^2$."],
        labels=names,
    )
    yield from slips(
        "weights",
        "A weight is the group's size divided by its own variance, $n_i/s_i^2$.",
        {
            "the weights upside down": lambda variances: variances / n,
            "the sizes left out of the weights": lambda variances: 1 / variances,
            "the variances pooled": lambda variances: n * (n - 1).sum() / ((n - 1) @ variances),
        },
    )
    advice = "The top of a weight is the whole size, $n_i$."
    yield Variant(
        "weights", "n − 1 on top of the weights", advice, lambda variances: (n - 1) / variances
    )


def _between(result: WelchResult) -> Iterator[Item]:
    n, k = result.split.sizes, result.split.k
    yield Line("W", lambda weights: weights.sum(), called="the sum of the weights")
    yield Ask(
        "weighted_mean",
        lambda weights, means, W: weights @ means / W,
        r"Find the weighted mean $\bar{y}_w$.",
        ["Add up the weights, to get $W$.", r"$\bar{y}_w = \sum w_i \bar{y}_i / W$."],
    )
    advice = r"Multiply each mean by its weight $w_i$, add up, and divide by $W = \sum w_i$."
    yield Slip("not divided by W", advice, weighted_mean=lambda weighted_mean, W: weighted_mean * W)
    # The grand mean is often too near the weighted one to be told from it.
    yield from variants(
        "weighted_mean",
        advice,
        {
            "the ordinary grand mean": lambda means: n @ means / n.sum(),
            "means averaged with no weights": lambda means: means.mean(),
        },
    )
    yield Line("gaps", lambda means, weighted_mean: means - weighted_mean)
    yield Ask(
        "between",
        lambda weights, gaps: weights @ gaps**2 / (k - 1),
        "Find $A$, the weighted variation between the means.",
        [r"Measure from $\bar{y}_w$.", r"$A = \sum w_i (\bar{y}_i - \bar{y}_w)^2 / (k - 1)$."],
        called="$A$",
    )
    advice = r"Add up $w_i (\bar{y}_i - \bar{y}_w)^2$, and divide by $k - 1$."
    yield from slips(
        "between",
        advice,
        {
            "not divided by k − 1": lambda between: between * (k - 1),
            "divided by k in place of k − 1": lambda between: between * (k - 1) / k,
            "sizes in place of weights": lambda gaps: n @ gaps**2 / (k - 1),
            "distances not squared": lambda weights, gaps: weights @ abs(gaps) / (k - 1),
        },
    )
    yield Variant(
        "between",
        "measured from the ordinary grand mean",
        advice,
        lambda weights, means: weights @ (means - n @ means / n.sum()) ** 2 / (k - 1),
    )


def _correction(result: WelchResult) -> Iterator[Item]:
    n, k, N = result.split.sizes, result.split.k, result.split.N
    formula = r"$\Lambda = \sum (1 - w_i/W)^2 / (n_i - 1)$."
    yield Line("shares", lambda weights, W: weights / W)
    yield Ask(
        "doubt",
        lambda shares: np.sum((1 - shares) ** 2 / (n - 1)),
        r"Find $\Lambda$, which measures how uncertain the weights are.",
        ["Start from each group's share of the total weight, $w_i/W$.", formula],
        called=r"$\Lambda$",
    )
    yield from slips(
        "doubt",
        formula,
        {
            "n in place of n − 1 in Λ": lambda shares: np.sum((1 - shares) ** 2 / n),
            "the bracket in Λ not squared": lambda shares: np.sum((1 - shares) / (n - 1)),
            "shares not taken from 1": lambda shares: np.sum(shares**2 / (n - 1)),
        },
    )
    yield Line("B", lambda doubt: 1 + 2 * (k - 2) * doubt / (k**2 - 1), called="$B$")
    formula = r"$F = A/B$, where $B = 1 + 2(k - 2)\Lambda/(k^2 - 1)$."
    hints = ["It is a little smaller than $A$, or equal to it if there are two groups.", formula]
    yield Ask("statistic", lambda between, B: between / B, "Find Welch's $F$.", hints, called="$F$")
    yield Slip("the 1 left out of B", formula, B=lambda B: B - 1)
    yield from variants(
        "statistic",
        formula,
        {
            "A not divided by B": lambda between: between,
            "A multiplied by B": lambda between, B: between * B,
        },
    )
    ordinary = result.split.msb / result.split.msw
    advice = "Welch's test does not pool the variances. " + formula
    yield Variant("statistic", "the ordinary F", advice, lambda: ordinary)
    formula = r"They are $k - 1$ and $(k^2 - 1)/(3\Lambda)$. Do not round the second."
    yield Ask(
        "df",
        lambda doubt: [k - 1, (k**2 - 1) / (3 * doubt)],
        "List the two degrees of freedom.",
        ["The first is the same as in the ordinary $F$ test.", formula],
        labels=("top", "bottom"),
        called="degrees of freedom",
    )
    yield from slips(
        "df",
        formula,
        {
            "the ordinary N − k": lambda: [k - 1, N - k],
            "k in place of k − 1": lambda df: [k, df[1]],
            "(k − 1)² in place of k² − 1": lambda df: [k - 1, df[1] * (k - 1) / (k + 1)],
            "the 3 left out": lambda df: [k - 1, 3 * df[1]],
        },
    )


def _working(result: WelchResult) -> Iterator[Item]:
    yield from testing.hypotheses(
        result,
        (
            "all groups have the same mean and the same variance.",
            "Welch's test lets every group have a variance of its own, even under $H_0$.",
        ),
        ("all groups have the same variance.", "That is the hypothesis of Levene's test."),
    )
    yield from anova.group_means(result)
    yield from _weights(result)
    yield from _between(result)
    yield from _correction(result)
    yield from anova.f_area(FisherF(*result.df), "With a printed table, round the df down.")
    yield from testing.conclusion(result)


TOPIC = Topic("welch_anova", welch_anova, _draw, _working, _tabled_pvalue, second_level="summaries")
