"""Practice on one-way analysis of variance, and on comparing pairs of means."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...data import Samples, Summaries
from ...display import say
from ...methods.anova import one_way_anova, pairwise_t, studentized_range, tukey_hsd
from ..stream import Stream
from ..working import Ask, Item, Line, Slip
from . import Draw, Topic, _data, _means, _pairs, _testing

_ROOT_2 = 2**0.5


def _groups(stream: Stream, level: str, k: int = 3) -> Draw | None:
    """Ties are nothing to a mean, so the middle level gives summaries in place of values."""
    setting, sizes = stream.choice(_data.GROUPS), _data.group_sizes(stream, level, k)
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
    groups = [_means.around(stream, mean, n) for mean, n in zip(means, sizes, strict=True)]
    return Draw(setting.text, Samples(dict(zip(names, groups, strict=True))))


def _group_means(result: Any) -> Iterator[Item]:
    split = result._split
    if isinstance(result.data, Summaries):
        yield Line("means", lambda: split.means)
        return
    hints = ["Add up each group's values, and divide by the group's own size."]
    yield Ask("means", lambda: split.means, "Find each group's mean.", hints, labels=split.names)


def _within(result: Any) -> Iterator[Item]:
    n, squares, sds = result._split.sizes, result._split.squares, result._split.sds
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
    if summarized:
        yield Slip(
            "standard deviation in place of variance",
            "The table gives $s_i$. Square it.",
            squares=lambda: (n - 1) * sds,
        )


def _between(result: Any) -> Iterator[Item]:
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
    yield Ask(
        "mean_squares",
        lambda ss_between, ss_within, df: np.array([ss_between, ss_within]) / df,
        "List the mean squares: MSB, then MSW.",
        ["Divide each sum of squares by its own degrees of freedom."],
        labels=sides,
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
    yield _means.f_pvalue()
    yield Slip(
        "degrees of freedom swapped",
        "Those of the top of the ratio come first.",
        pvalue=lambda statistic, df: _means.f_areas(statistic, *df[::-1])[0],
    )
    yield from _testing.right_tail_slips("F")


def _one_way(result: Any) -> Iterator[Item]:
    yield from _testing.hypotheses(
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
    yield from _group_means(result)
    yield from _between(result)
    yield from _within(result)
    yield from _f_test(result._split.k, result._split.N)
    yield from _testing.conclusion(result)


def _pooled(result: Any) -> Iterator[Item]:
    k, N = result._split.k, result._split.N
    yield from _pairs.pair_hypotheses(result)
    yield from _group_means(result)
    yield Line("centres", lambda means: means)
    yield from _within(result)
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


def _pair_alone(result: Any) -> Slip:
    i, j, split = result._pairs.first, result._pairs.second, result._split
    df = np.maximum(split.sizes[i] + split.sizes[j] - 2, 1)  # two lone values have none
    return Slip(
        "only the pair's own two variances pooled",
        "Every pair uses the same MSW, from all the groups.",
        errors=lambda squares, weights: np.sqrt((squares[i] + squares[j]) / df * weights),
    )


def _pairwise_t(result: Any) -> Iterator[Item]:
    yield from _pooled(result)
    yield from _pairs.comparisons(result)
    yield _pair_alone(result)


def _tukey(result: Any) -> Iterator[Item]:
    pairs, k, df = result._pairs, result._split.k, result._split.N - result._split.k
    i = int(np.argmax(np.abs(pairs.statistics).round(9)))
    pair = pairs.pair(i)
    yield from _pooled(result)
    yield from _pairs._statistics(
        pairs, result._notation, list(map(pairs.label, range(len(pairs))))
    )
    yield _pair_alone(result)
    yield Ask(
        "q",
        lambda statistics: _ROOT_2 * abs(statistics[i]),
        say("Find the studentized range $q$ for #1 and #2.", pair.first, pair.second),
        ["It measures in standard errors of one mean, not of a difference.", r"$q = \sqrt{2}|t|$."],
        answer=_ROOT_2 * abs(pair.statistic),
        called="$q$",
    )
    yield Slip("t in place of q", r"The factor $\sqrt{2}$ is missing.", q=lambda q: q / _ROOT_2)
    yield from _critical_range(result, i)
    yield Ask(
        "pvalue",
        lambda q: studentized_range.pvalues(np.array([q / _ROOT_2]), k, df)[0],
        "Find Tukey's adjusted p-value for the same pair.",
        [
            "It is the area above $q$, for $k$ means and $N - k$ degrees of freedom.",
            "In Python: scipy.stats.studentized_range.sf(q, k, df). In R: 1 - ptukey(q, k, df).",
        ],
        answer=pair.adjusted,
        digits=2,
        called="adjusted p-value",
    )
    yield Slip(
        "no allowance for the other pairs",
        "That is the p-value of a single $t$ test. Use the range of all $k$ means.",
        pvalue=lambda q: pairs.curve.pvalue(q / _ROOT_2),
    )
    yield from _testing.decision(
        pair.reject,
        f"{pair.first} and {pair.second} differ",
        prompt=say("What is your decision for #1 and #2?", pair.first, pair.second),
        alpha=pairs.alpha,
        adjusted=True,
    )


def _critical_range(result: Any, i: int) -> Iterator[Item]:
    yield Line("critical", lambda: result.critical_range)
    yield Ask(
        "critical_difference",
        lambda critical, errors: critical / _ROOT_2 * errors[i],
        f"A table gives $q^* = {result.critical_range:.4g}$. Find that pair's critical difference.",
        [r"Turn $q^*$ into $t^* = q^*/\sqrt{2}$.", "Multiply $t^*$ by the pair's standard error."],
        answer=result._pairs.pair(i).critical_difference,
    )
    yield Slip(
        "q* not divided by √2",
        "The standard error of a difference goes with $t^*$, not with $q^*$.",
        critical_difference=lambda critical, errors: critical * errors[i],
    )


TOPICS = [
    Topic(
        "one_way_anova",
        one_way_anova,
        lambda stream, level: _groups(stream, level, stream.choice((3, 3, 4))),
        _one_way,
    ),
    Topic("pairwise_t", pairwise_t, _groups, _pairwise_t, _pairs.smallest_adjusted),
    Topic("tukey_hsd", tukey_hsd, _groups, _tukey, _pairs.smallest_adjusted),
]
