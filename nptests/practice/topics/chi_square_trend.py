"""Practice on the chi-square test for a trend in proportions."""

from collections.abc import Iterator

import numpy as np

from ...methods.chi_square_trend import ChiSquareTrendResult, chi_square_trend
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Ask, Item, Slip, slips
from .common import counts, testing


def _draw(stream: Stream, level: str) -> Draw | None:
    """With ties, two groups share a proportion. Awkward: unequal sizes and steps, and a fall."""
    setting, awkward = stream.choice(counts.SETTINGS), level == "awkward"
    k = 3 if level == "plain" else 4
    totals, scores = [stream.choice((20, 25, 30, 40, 50, 60, 80, 100))] * k, list(range(1, k + 1))
    if awkward:
        totals = stream.shuffled(stream.choice(((10, 20, 30, 40), (20, 40, 60, 80))))
        scores = list(stream.choice(((0, 1, 2, 4), (0, 1, 3, 6), (1, 2, 4, 8))))
    start, step = stream.between(20, 60), stream.between(0, 12)
    percents = [start + step * i + stream.bell(5) for i in range(k)][:: -1 if awkward else 1]
    x = [n * percent // 100 for n, percent in zip(totals, percents, strict=True)]
    if not all(0 < count < n for count, n in zip(x, totals, strict=True)):
        return None
    if not awkward and ((len(set(x)) < k) != (level == "ties") or x[0] >= x[-1]):
        return None
    if not awkward and sum(x) * 10 % k:
        return None  # so that the expected counts are round
    return Draw(setting.text, x, {"totals": totals, "scores": scores, "labels": setting.names[:k]})


def _mean_score(result: ChiSquareTrendResult) -> Iterator[Item]:
    _, s, x, n = result.data.values()
    yield Ask(
        "mean_score",
        lambda: n @ s / n.sum(),
        r"Find the mean score of all the subjects, $\bar{s}$.",
        [r"Each subject carries the score of its group: $\bar{s} = \sum n_i s_i/N$."],
        called=r"$\bar{s}$",
    )
    yield Slip(
        "scores weighted by the successes",
        "Every subject counts, whether a success or not.",
        mean_score=lambda: x @ s / x.sum(),
    )
    yield Slip("scores not weighted", counts.WEIGH, mean_score=lambda: s.mean())


def _statistic(result: ChiSquareTrendResult) -> Iterator[Item]:
    _, s, x, n = result.data.values()
    yield Ask(
        "trend",
        lambda overall, mean_score: (x - n * overall) @ (s - mean_score),
        "Find the trend $A$, with its sign.",
        [
            r"Under $H_0$, group $i$ expects $n_i \bar{p}$ successes. Find each group's excess.",
            r"$A = \sum (x_i - n_i \bar{p})(s_i - \bar{s})$.",
        ],
        called="$A$",
    )
    yield Slip("expected minus observed", counts.EXCESS, trend=lambda trend: -trend)
    yield Slip(
        "proportions in place of counts",
        counts.EXCESS,
        trend=lambda overall, mean_score: (x / n - overall) @ (s - mean_score),
    )
    yield Slip("the expected counts not subtracted", counts.EXCESS, trend=lambda: x @ s)
    yield Ask(
        "variance",
        lambda overall, mean_score: overall * (1 - overall) * (n @ (s - mean_score) ** 2),
        "Find its variance $B$.",
        [r"$B = \bar{p}(1 - \bar{p}) \sum n_i (s_i - \bar{s})^2$."],
        called="$B$",
    )
    yield Slip(
        "the group sizes left out",
        "Every subject adds to the variance, so each squared distance counts $n_i$ times.",
        variance=lambda overall, mean_score: (
            overall * (1 - overall) * np.sum((s - mean_score) ** 2)
        ),
    )
    yield Slip(
        "the share of failures left out",
        counts.VARIANCE,
        variance=lambda variance, overall: variance / (1 - overall),
    )
    yield from slips(
        "variance",
        r"$B = \bar{p}(1 - \bar{p}) \sum n_i (s_i - \bar{s})^2$.",
        {
            "the mean score not subtracted": lambda overall: overall * (1 - overall) * (n @ s**2),
            "both shares left out": lambda mean_score: n @ (s - mean_score) ** 2,
        },
    )
    yield Ask(
        "statistic",
        lambda trend, variance: trend**2 / variance,
        "Find the statistic $X^2$.",
        ["It is the square of a z score: the trend over its standard deviation.", "$X^2 = A^2/B$."],
        called="$X^2$",
    )
    square = r"The $\chi^2$ curve is for the square of $A/\sqrt{B}$."
    yield from slips(
        "statistic",
        "$B$ is a variance already: $X^2 = A^2/B$.",
        {
            "B squared too": lambda trend, variance: (trend / variance) ** 2,
            "divided by the root of B": lambda trend, variance: trend**2 / np.sqrt(variance),
        },
    )
    yield Slip("A not squared", square, statistic=lambda trend, variance: trend / variance)
    yield Slip("z in place of its square", square, statistic=lambda statistic: statistic**0.5)


def _working(result: ChiSquareTrendResult) -> Iterator[Item]:
    k = len(result.proportions)
    yield from counts.opening(result)
    yield from _mean_score(result)
    yield from _statistic(result)
    slope = "However many groups there are, the test is about one slope."
    yield Ask(
        "df",
        lambda: 1,
        r"How many degrees of freedom has the $\chi^2$ curve?",
        [slope],
        answer=result.df,
        called="degrees of freedom",
    )
    yield Slip("the groups counted", slope, df=lambda: k)
    yield Slip("k − 1, as for any difference", slope, df=lambda: k - 1)
    yield from testing.chi_square_area("X^2", 1)
    # The result's own finding names the direction, which would give away the sign of A.
    yield from testing.decision(
        result.reject, "the proportion changes with the score", result.alpha
    )


TOPIC = Topic("chi_square_trend", chi_square_trend, _draw, _working, second_level="larger")
