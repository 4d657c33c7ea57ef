"""Practice on one-way analysis of variance."""

from collections.abc import Iterator

import numpy as np

from ...methods.one_way_anova import OneWayResult, one_way_anova
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Ask, Item, Line, Slip, slips
from .common import anova, testing


def _draw(stream: Stream, level: str) -> Draw | None:
    return anova.groups(stream, level, stream.choice((3, 3, 4)))


def _between(result: OneWayResult) -> Iterator[Item]:
    n = result.data.sizes
    yield Ask(
        "grand_mean",
        lambda means: n @ means / n.sum(),
        r"Find the grand mean $\bar{y}$.",
        ["It is the mean of all $N$ values.", r"$\bar{y} = \sum n_i \bar{y}_i / N$."],
    )
    yield Slip(
        "means averaged with no weights",
        "The groups differ in size, so a larger group must count for more.",
        grand_mean=lambda means: means.mean(),
    )
    yield Slip("the means only added", "Divide by the count.", grand_mean=lambda means: means.sum())
    yield Line("effects", lambda means, grand_mean: means - grand_mean)
    yield Ask(
        "ss_between",
        lambda effects: n @ effects**2,
        "Find the sum of squares between groups, SSB.",
        ["How far is each mean from the grand mean?", r"Add up $n_i (\bar{y}_i - \bar{y})^2$."],
        called="SSB",
    )
    yield Slip(
        "squares not multiplied by the group sizes",
        "A mean's squared distance counts once for each value in its group.",
        ss_between=lambda effects: np.sum(effects**2),
    )
    yield from slips(
        "ss_between",
        r"Add up $n_i (\bar{y}_i - \bar{y})^2$.",
        {
            "distances not squared": lambda effects: n @ abs(effects),
            "squares multiplied by N": lambda effects: n.sum() * np.sum(effects**2),
            "squares multiplied by k": lambda effects: len(n) * np.sum(effects**2),
            "squares multiplied by n − 1": lambda effects: (n - 1) @ effects**2,
            "the sizes squared too": lambda effects: np.sum((n * effects) ** 2),
        },
    )


def _f_test(k: int, N: int) -> Iterator[Item]:
    sides = ("between", "within")
    yield Ask(
        "df",
        lambda: [k - 1, N - k],
        "List the degrees of freedom: between groups, then within.",
        ["Each mean that is estimated costs one.", "The two add up to $N - 1$."],
        labels=sides,
        called="degrees of freedom",
    )
    yield Slip("k in place of k − 1", "The grand mean costs one.", df=lambda: [k, N - k])
    yield Slip("N − 1 in place of N − k", "Each group's mean costs one.", df=lambda: [k - 1, N - 1])
    yield Slip("N in place of N − k", "Each group's mean costs one.", df=lambda: [k - 1, N])
    yield Ask(
        "mean_squares",
        lambda ss_between, ss_within, df: np.array([ss_between, ss_within]) / df,
        "List the mean squares: MSB, then MSW.",
        ["Divide each sum of squares by its own degrees of freedom."],
        labels=sides,
    )
    yield from slips(
        "mean_squares",
        "Divide each sum of squares by its own degrees of freedom.",
        {
            "each divided by the other's df": lambda mean_squares, df: mean_squares * df / df[::-1],
            "sums of squares not divided": lambda mean_squares, df: mean_squares * df,
        },
    )
    yield Ask(
        "statistic",
        lambda mean_squares: mean_squares[0] / mean_squares[1],
        "Find $F$.",
        ["It is a ratio of mean squares, and is large when the means lie far apart."],
        called="$F$",
    )
    yield Slip(
        "the ratio upside down", "MSB goes on top.", statistic=lambda statistic: 1 / statistic
    )
    yield Slip(
        "sums of squares in place of mean squares",
        "Divide each by its degrees of freedom before you compare them.",
        statistic=lambda ss_between, ss_within: ss_between / ss_within,
    )
    yield from slips(
        "statistic",
        "$F$ is MSB over MSW.",
        {
            "SSB over MSW": lambda ss_between, mean_squares: ss_between / mean_squares[1],
            "MSB over SSW": lambda ss_within, mean_squares: mean_squares[0] / ss_within,
            "a share of the total in place of F": lambda ss_between, ss_within: (
                ss_between / (ss_between + ss_within)
            ),
        },
    )
    yield from anova.f_pvalue(k, N)


def _working(result: OneWayResult) -> Iterator[Item]:
    yield from testing.hypotheses(
        result,
        (
            "all groups have the same variance.",
            "The test assumes that. In spite of its name, it is not what it tests.",
        ),
        (
            "the means of these samples are equal.",
            "A hypothesis is about the populations. Samples differ by chance even under $H_0$.",
        ),
    )
    yield from anova.group_means(result)
    yield from _between(result)
    yield from anova.within(result)
    yield Line(
        "ss_total",
        lambda ss_between, ss_within: ss_between + ss_within,
        called="the total sum of squares",
    )
    yield from _f_test(result.split.k, result.split.N)
    yield from testing.conclusion(result)


TOPIC = Topic("one_way_anova", one_way_anova, _draw, _working, second_level="summaries")
