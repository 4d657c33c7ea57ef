"""Practice on Games and Howell's comparisons."""

from collections.abc import Iterator

import numpy as np

from ...data import Samples, Summaries
from ...methods.games_howell import GamesHowellResult, games_howell
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Ask, Item, Line, Slip, slips, variants
from .common import anova, critical_values, drawing, pairwise


def _draw(stream: Stream, level: str) -> Draw | None:
    """Whole means, and one SD at least twice another."""
    setting, sizes = stream.choice(drawing.GROUPS), drawing.group_sizes(stream, level, 3, 5)
    names, means = setting.names[:3], [setting.centre + stream.between(-7, 7) for _ in sizes]
    reaches = stream.shuffled([stream.between(low, low + 1) for low in (2, 4, 6)])
    if level == "ties":
        sizes = stream.shuffled(range(6, 16))[:3]
        return Draw(setting.text, Summaries(means, reaches, sizes, names=names))
    values, variances = {}, []
    for name, mean, n, reach in zip(names, means, sizes, reaches, strict=True):
        distances = [stream.bell(reach - 1) for _ in range(n - 1)]
        distances.append(-sum(distances))
        if not 0 < max(map(abs, distances)) <= 2 * reach:
            return None
        values[name] = [mean + distance for distance in distances]
        variances.append(sum(distance**2 for distance in distances) // (n - 1))
    return Draw(setting.text, Samples(values)) if max(variances) > 4 * min(variances) else None


def _working(result: GamesHowellResult) -> Iterator[Item]:
    pairs = result.pairs
    yield from pairwise.pair_hypotheses(result, "by the Games-Howell test")
    yield from anova.group_means(result)
    yield Line("centres", lambda means: means)
    yield from _variances(result)
    yield from _errors(result)
    yield from _df(result)
    yield from pairwise.statistics(result)
    q = critical_values.ROOT_2 * pairs.critical_statistic[pairwise.furthest(pairs)]
    given = f"For {result.split.k} means, on the df of #1 and #2, software gives $q^* = {q:.4g}$."
    yield from critical_values.studentized(result, f"{given} Find that pair's critical difference.")
    yield from variants(
        "critical_difference",
        "Each pair has a standard error of its own.",
        {"another pair's standard error": lambda critical, errors: critical / 2**0.5 * errors},
    )
    yield from critical_values.interval(pairs)
    yield from critical_values.decision(pairs)


def _variances(result: GamesHowellResult) -> Iterator[Item]:
    split, n, s2 = result.split, result.split.sizes, result.pairs.variance
    if isinstance(result.data, Summaries):
        yield Line("group_variances", lambda: s2, called="the groups' variances")
    else:
        how = "Add up the squared distances from the group's own mean, and divide by $n_i - 1$."
        yield Ask(
            "group_variances",
            lambda: s2,
            "Find each group's variance, $s_i^2$.",
            [how],
            labels=split.names,
            called="group variances",
        )
        yield from slips(
            "group_variances",
            how,
            {
                "squares divided by n, not n − 1": lambda: split.squares / n,
                "squares not divided": lambda: split.squares,
            },
        )
    yield Slip(
        "standard deviation in place of variance",
        "The variance is the square of the standard deviation $s_i$.",
        group_variances=lambda: split.sds,
    )
    formula = "$v_i = s_i^2/n_i$."
    yield Ask(
        "variances",
        lambda group_variances: group_variances / n,
        "Find the variance of each group's mean, $v_i$.",
        ["A mean varies less than one value does. Nothing is pooled.", formula],
        labels=split.names,
        called="variances of the means",
    )
    yield from slips(
        "variances",
        formula,
        {
            "variances divided by n − 1, not n": lambda group_variances: group_variances / (n - 1),
            "variances not divided by n": lambda group_variances: group_variances,
            "variances divided by √n": lambda group_variances: group_variances / n**0.5,
            "standard errors in place of their squares": lambda variances: variances**0.5,
            "Welch's weights in place of variances": lambda variances: 1 / variances,
        },
    )
    yield Slip(
        "the pooled variance, as in Tukey's test",
        "The spreads may differ, so each group keeps its own variance.",
        variances=lambda: split.msw / n,
    )


def _errors(result: GamesHowellResult) -> Iterator[Item]:
    i, j, formula = result.pairs.first, result.pairs.second, r"$\mathrm{SE} = \sqrt{v_i + v_j}$."
    yield Ask(
        "errors",
        lambda variances: np.sqrt(variances[i] + variances[j]),
        "Find the standard error of each pair's difference.",
        ["Each of the two means adds its own variance.", formula],
        labels=pairwise.pair_labels(result.pairs),
        called="standard errors",
    )
    yield from slips(
        "errors",
        formula,
        {
            "variance in place of standard error": lambda errors: errors**2,
            "two standard errors added": lambda variances: (
                variances[i] ** 0.5 + variances[j] ** 0.5
            ),
            "the two variances averaged": lambda errors: errors / 2**0.5,
            "the two variances subtracted": lambda variances: (
                abs(variances[i] - variances[j]) ** 0.5
            ),
        },
    )


def _df(result: GamesHowellResult) -> Iterator[Item]:
    i, j, n = result.pairs.first, result.pairs.second, result.split.sizes
    formula = r"$\mathrm{df} = (v_i + v_j)^2 / (v_i^2/(n_i - 1) + v_j^2/(n_j - 1))$."
    yield Line("top", lambda variances: (variances[i] + variances[j]) ** 2)
    yield Line("terms", lambda variances: variances**2 / (n - 1))
    yield Ask(
        "df",
        lambda top, terms: top / (terms[i] + terms[j]),
        "Find each pair's degrees of freedom. Do not round them to whole numbers.",
        ["They lie between the smaller group's $n - 1$ and $n_i + n_j - 2$.", formula],
        labels=pairwise.pair_labels(result.pairs),
        called="degrees of freedom",
    )
    yield Slip("the top not squared", formula, top=lambda top: top**0.5)
    yield Slip(
        "squared before adding on top",
        formula,
        top=lambda variances: variances[i] ** 2 + variances[j] ** 2,
    )
    yield Slip("n in place of n − 1 in the df", formula, terms=lambda variances: variances**2 / n)
    yield Slip("v not squared below", formula, terms=lambda variances: variances / (n - 1))
    yield from variants(
        "df",
        formula,
        {
            "the df of a pooled t test": lambda: n[i] + n[j] - 2,
            "N − k, as in Tukey's test": lambda: np.full(len(i), n.sum() - len(n)),
            "the smaller group's n − 1": lambda: np.minimum(n[i], n[j]) - 1,
            "s² in place of s²/n": lambda group_variances: (
                (group_variances[i] + group_variances[j]) ** 2
                / (group_variances[i] ** 2 / (n[i] - 1) + group_variances[j] ** 2 / (n[j] - 1))
            ),
        },
    )
    yield from variants(
        "df",
        "That is done to read a printed table. Here, keep the decimals.",
        {"df rounded to whole numbers": lambda df: [np.floor(df), np.round(df)]},
    )


TOPIC = Topic(
    "games_howell",
    games_howell,
    _draw,
    _working,
    critical_values.furthest_adjusted,
    second_level="summaries",
)
