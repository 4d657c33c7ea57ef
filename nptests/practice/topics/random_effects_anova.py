"""Practice on the random-effects ANOVA."""

from collections.abc import Iterator

import numpy as np

from ...data import Samples, Summaries
from ...display import say
from ...methods.random_effects_anova import RandomEffectsAnovaResult, random_effects_anova
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Ask, Item, Line, Shown, Slip, Variant, slips, variants
from .common import anova, components, drawing, testing

_SETTINGS = tuple(
    drawing.Setting(story, [f"{unit} {i}" for i in range(1, 6)], centre)
    for story, unit, centre in (
        ("vats are picked at random in a dairy, and cheeses from each are scored", "Vat", 60),
        ("trees are picked at random in a wood, and leaves of each are measured in mm", "Tree", 70),
        ("nests are picked at random in a colony, and their eggs are weighed in grams", "Nest", 55),
        ("clerks are picked at random, and some calls of each are timed in seconds", "Clerk", 80),
    )
)


def _draw(stream: Stream, level: str) -> Draw:
    """Ties do not matter to a variance, so that level gives summaries in place of values."""
    setting, k = stream.choice(_SETTINGS), stream.between(4, 5)
    sizes = [stream.choice([n for n in (3, 4, 5) if n != k])] * k
    if level == "awkward":
        sizes = stream.shuffled([2, 2, 3, 7, 4][:k])
    reach, names = stream.between(1, 3), setting.names[:k]
    means = [setting.centre + stream.bell(reach) for _ in sizes]
    if level == "ties":
        sds = [stream.between(2, 5) for _ in sizes]
        return Draw(setting.text, Summaries(means, sds, sizes, names=names))
    groups = [_around(stream, mean, n) for mean, n in zip(means, sizes, strict=True)]
    return Draw(setting.text, Samples(dict(zip(names, groups, strict=True))))


def _around(stream: Stream, mean: int, n: int) -> list[int]:
    """Whole numbers with a whole mean."""
    deviations = [stream.between(-4, 4) for _ in range(n - 1)]
    return [mean + x for x in stream.shuffled([*deviations, -sum(deviations)])]


def _f_test(result: RandomEffectsAnovaResult) -> Iterator[Item]:
    split = result.split
    k, N = split.k, split.N
    yield Shown(
        say(
            "The sums of squares are SSB = #1 between groups and SSW = #2 within them.",
            split.ssb,
            split.ssw,
        )
    )
    yield Line("ss", lambda: [split.ssb, split.ssw])
    yield Line("df", lambda: [k - 1, N - k])
    yield Slip("k in place of k − 1", "The grand mean costs one df.", df=lambda: [k, N - k])
    yield Slip(
        "N − 1 in place of N − k", "Each group's mean costs one df.", df=lambda: [k - 1, N - 1]
    )
    yield from anova.f_ratio(["MSB", "MSW"])
    yield from anova.f_pvalue(k, N)


def _components(result: RandomEffectsAnovaResult) -> Iterator[Item]:
    n, k, N = result.split.sizes, result.split.k, result.split.N
    yield Ask(
        "n0",
        lambda: (N - np.sum(n**2) / N) / (k - 1),
        "Find the typical group size, $n_0$.",
        [r"$n_0 = (N - \sum n_i^2/N)/(k - 1)$.", "With equal groups, that is their size."],
        called="$n_0$",
    )
    yield Slip("the mean size for n₀", "With unequal groups, $n_0$ is smaller.", n0=lambda: N / k)
    yield Slip("k in place of n₀", "It is a size of a group, not their number.", n0=lambda: k)
    yield from slips(
        "n0",
        r"$n_0 = (N - \sum n_i^2/N)/(k - 1)$.",
        {
            "N in place of n₀": lambda: N,
            "divided by k, not k − 1": lambda n0: n0 * (k - 1) / k,
            "the sizes not squared": lambda: (N - 1) / (k - 1),
        },
    )
    yield Line("excess", lambda mean_squares, n0: (mean_squares[0] - mean_squares[1]) / n0)
    yield Ask(
        "variance_between",
        lambda excess: max(0, excess),
        r"Estimate the variance between groups, $\sigma_B^2$.",
        [
            r"MSW estimates $\sigma^2$, and MSB estimates $\sigma^2 + n_0 \sigma_B^2$.",
            r"Solve for $\sigma_B^2$, and remember that a variance cannot be negative.",
        ],
        called="variance between groups",
    )
    yield Slip(
        "MSW not taken away",
        "Part of MSB is the chance variation of the means.",
        excess=lambda mean_squares, n0: mean_squares[0] / n0,
    )
    yield Slip(
        "not divided by n₀",
        r"MSB holds $\sigma_B^2$ once for each value in a group.",
        excess=lambda excess, n0: excess * n0,
    )
    yield from slips(
        "excess",
        "Take MSW from MSB, and divide by $n_0$.",
        {
            "MSW added": lambda mean_squares, n0: mean_squares.sum() / n0,
            "sums of squares in place of mean squares": lambda ss, n0: (ss[0] - ss[1]) / n0,
        },
    )
    yield components.left_negative("variance_between")
    yield Line("variance_within", lambda mean_squares: mean_squares[1])
    yield Slip(
        "MSB for the variance between",
        r"MSB is not $\sigma_B^2$. Use the variance between groups.",
        icc=lambda mean_squares: mean_squares[0] / mean_squares.sum(),
    )
    yield from variants(
        "icc",
        r"Use the two variances: $\sigma_B^2$, and MSW for $\sigma^2$.",
        {
            "SSB over the total sum of squares": lambda ss: ss[0] / ss.sum(),
            "divided by MSB": lambda variance_between, mean_squares: (
                variance_between / mean_squares[0]
            ),
            "MSB in place of MSW": lambda variance_between, mean_squares: (
                variance_between / (variance_between + mean_squares[0])
            ),
        },
    )
    yield Variant(
        "variance_between",
        "divided by another count than n₀",
        "Take MSW from MSB, and divide by $n_0$.",
        lambda variance_between, n0: variance_between * n0 / np.array([k, N, N / k, k - 1]),
    )
    yield from components.icc(result.icc)


def _working(result: RandomEffectsAnovaResult) -> Iterator[Item]:
    yield from testing.hypotheses(
        result,
        (
            r"the values within a group do not vary: $\sigma^2 = 0$.",
            "The variance within groups is the yardstick of the test, and is not what is tested.",
        ),
        (
            r"the two variances are equal: $\sigma_B^2 = \sigma^2$.",
            "It is the two mean squares that have the same expected value under $H_0$.",
        ),
    )
    yield from _f_test(result)
    yield from testing.conclusion(result)
    yield from _components(result)


TOPIC = Topic(
    "random_effects_anova", random_effects_anova, _draw, _working, second_level="summaries"
)
