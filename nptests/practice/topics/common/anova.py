"""What the topics on means share: data with whole means, their variance, and the F curve."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ....data import Integers, Samples, Summaries
from ....methods.common.pairs import MeanPairsResult
from ....methods.one_way_anova import OneWayResult
from ....methods.welch_anova import WelchResult
from ....null import FisherF
from ...stream import Stream
from ...topic import Draw
from ...working import Ask, Item, Line, Slip, Variant, slips, variants
from . import drawing, pairwise, testing

F_AREA_HINTS = (
    "Only a large $F$ speaks against $H_0$, so take the area to its right.",
    "In Python: scipy.stats.f.sf(F, df1, df2). In R: 1 - pf(F, df1, df2).",
)


def around(stream: Stream, mean: int, n: int) -> list[int]:
    """`n` whole numbers, not all equal, whose mean is exactly `mean`."""
    while True:
        deviations = [stream.bell(3) for _ in range(n - 1)]
        if any(deviations) and abs(sum(deviations)) <= 6:
            return [mean + deviation for deviation in (*deviations, -sum(deviations))]


def f_areas(statistics: Any, dfs: Any, error_df: float) -> list[float]:
    """The area above each F, on its own df and the error's."""
    pairs = zip(np.ravel(statistics), np.ravel(dfs), strict=True)
    return [float(FisherF(df, error_df).pvalue(F)) for F, df in pairs]


def f_pvalue(k: int, N: int) -> Iterator[Item]:
    return f_area(FisherF(k - 1, N - k))


def f_area(curve: FisherF, *hints: str) -> Iterator[Item]:
    """From the line `statistic`, and `df`, which holds its two degrees of freedom."""
    yield testing.ask_pvalue(
        lambda statistic, df: f_areas(statistic, *df)[0], curve, "$F$", (*F_AREA_HINTS, *hints)
    )
    yield Slip(
        "degrees of freedom swapped",
        "Those of the top of the ratio come first.",
        pvalue=lambda statistic, df: f_areas(statistic, *df[::-1])[0],
    )
    yield from testing.right_tail_slips("F")


def groups(stream: Stream, level: str, k: int = 3) -> Draw | None:
    """Ties are nothing to a mean, so the middle level gives summaries in place of values."""
    setting, sizes = stream.choice(drawing.GROUPS), drawing.group_sizes(stream, level, k)
    means = [setting.centre + stream.between(-5, 5) for _ in sizes]
    if level == "awkward":
        weighted = sum(n * mean for n, mean in zip(sizes, means, strict=True))
        if 6 * abs(k * weighted - sum(sizes) * sum(means)) < k * sum(sizes):
            return None  # forgetting the weights would hardly show
    elif sum(means) % k:
        return None
    names = setting.names[:k]
    if level == "ties":
        sds, n = [stream.between(3, 6) for _ in sizes], stream.between(5, 8)
        return Draw(setting.text, Summaries(means, sds, [n] * k, names=names))
    values = [around(stream, mean, n) for mean, n in zip(means, sizes, strict=True)]
    return Draw(setting.text, Samples(dict(zip(names, values, strict=True))))


def group_means(result: OneWayResult | WelchResult | MeanPairsResult) -> Iterator[Item]:
    split = result.split
    if isinstance(result.data, Summaries):
        yield Line("means", lambda: split.means)
        return
    hints = ["Add up each group's values, and divide by the group's own size."]
    yield Ask("means", lambda: split.means, "Find each group's mean.", hints, labels=split.names)
    yield from slips(
        "means",
        hints[0],
        {
            "totals in place of means": lambda means: means * split.sizes,
            "totals divided by n − 1": lambda means: means * split.sizes / (split.sizes - 1),
            "totals divided by N": lambda means: means * split.sizes / split.N,
        },
    )


def within(result: OneWayResult | MeanPairsResult) -> Iterator[Item]:
    n, squares, sds = result.split.sizes, result.split.squares, result.split.sds
    if summarized := isinstance(result.data, Summaries):
        hints = ["A variance is a sum of squares over its df.", r"Add up $(n_i - 1) s_i^2$."]
    else:
        hints = ["Take from each value the mean of its own group.", "Square these, and add up."]
    yield Line("squares", lambda: squares)
    yield Ask(
        "ss_within",
        lambda squares: squares.sum(),
        "Find the sum of squares within groups, SSW.",
        hints,
        called="SSW",
    )
    yield Slip(
        "variances weighted by n, not n − 1",
        "A group's squared distances add up to $(n_i - 1) s_i^2$.",
        squares=lambda: n * sds**2,
    )
    yield Slip(
        "variances added with no weights",
        "Multiply each variance by its degrees of freedom first.",
        squares=lambda: sds**2,
    )
    means = result.split.means
    yield Slip(
        "measured from the grand mean",
        "Within a group, measure from that group's own mean.",
        squares=lambda: squares + n * (means - n @ means / n.sum()) ** 2,
    )
    if isinstance(result.data, Samples):
        yield from unsquared(result.data.pooled - np.repeat(means, n))
    if summarized:
        yield Slip(
            "standard deviation in place of variance",
            "The table gives $s_i$. Square it.",
            squares=lambda: (n - 1) * sds,
        )


def unsquared(distances: Any) -> Iterator[Variant]:
    """For the line `ss_within`, which adds up the squares of these distances."""
    d = np.abs(distances).ravel()
    large = np.unique(d[d > 2])  # a smaller one moves the sum as little as any miscount does
    return variants(
        "ss_within",
        "Square every distance, and then add. The square of a negative number is positive.",
        {
            "distances not squared": lambda: d.sum(),
            "one distance not squared": lambda ss_within: ss_within - large**2 + large,
        },
    )


def between(n: Integers) -> Iterator[Item]:
    """From the line `means`, of groups of sizes `n`, to `ss_between`."""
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


def f_test(k: int, N: int) -> Iterator[Item]:
    """From the lines `ss_between` and `ss_within` to `pvalue`."""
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
    yield Line("ss", lambda ss_between, ss_within: [ss_between, ss_within])
    yield from f_ratio(sides)
    yield from f_pvalue(k, N)


def f_ratio(labels: Sequence[str], top: str = "B", bottom: str = "W") -> Iterator[Item]:
    """From the lines `ss` and `df` to `statistic`. `top` and `bottom` end MS and SS."""
    advice = "Divide each sum of squares by its own degrees of freedom."
    yield Ask(
        "mean_squares",
        lambda ss, df: ss / df,
        f"List the mean squares: MS{top}, then MS{bottom}.",
        [advice],
        labels=labels,
    )
    yield from slips(
        "mean_squares",
        advice,
        {
            "each divided by the other's df": lambda ss, df: ss / df[::-1],
            "sums of squares not divided": lambda ss: ss,
        },
    )
    yield Ask(
        "statistic",
        lambda mean_squares: mean_squares[0] / mean_squares[1],
        "Find $F$.",
        ["It is a ratio of mean squares, and is large when the means lie far apart."],
        called="$F$",
    )
    yield from slips(
        "statistic",
        f"$F$ is MS{top} over MS{bottom}.",
        {
            "the ratio upside down": lambda statistic: 1 / statistic,
            "sums of squares in place of mean squares": lambda ss: ss[0] / ss[1],
            f"SS{top} over MS{bottom}": lambda statistic, df: statistic * df[0],
            f"MS{top} over SS{bottom}": lambda statistic, df: statistic / df[1],
            "a share of the total in place of F": lambda ss: ss[0] / ss.sum(),
        },
    )


def pooled(result: MeanPairsResult) -> Iterator[Item]:
    k, N = result.split.k, result.split.N
    yield from pairwise.pair_hypotheses(result)
    yield from group_means(result)
    yield Line("centres", lambda means: means)
    yield from within(result)
    yield Ask(
        "variance",
        lambda ss_within: ss_within / (N - k),
        "Find the pooled variance, MSW.",
        ["All the groups have a share in it.", "Divide SSW by $N - k$."],
        called="MSW",
    )
    yield Slip(
        "N − 1 in place of N − k",
        "Each group's mean costs a degree of freedom.",
        variance=lambda ss_within: ss_within / (N - 1),
    )
    yield from slips(
        "variance",
        "Divide SSW by its degrees of freedom, $N - k$.",
        {
            "N in place of N − k": lambda ss_within: ss_within / N,
            "k − 1 in place of N − k": lambda ss_within: ss_within / (k - 1),
            "k in place of N − k": lambda ss_within: ss_within / k,
        },
    )


def pair_alone(result: MeanPairsResult) -> Slip:
    i, j, split = result.pairs.first, result.pairs.second, result.split
    df = np.maximum(split.sizes[i] + split.sizes[j] - 2, 1)  # two lone values have none
    return Slip(
        "only the pair's own two variances pooled",
        "Every pair uses the same MSW, from all the groups.",
        errors=lambda squares, weights: np.sqrt((squares[i] + squares[j]) / df * weights),
    )
