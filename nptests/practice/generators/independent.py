"""Practice on the tests for independent groups."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...methods.independent import conover, dunn, kruskal_wallis, median_test
from ..stream import Stream
from ..working import Ask, Item, Line, Shown, Slip
from . import Draw, Topic, _data, _pairs, _ranks, _testing


def _groups(stream: Stream, level: str, k: int = 3, smallest: int = 4) -> Draw | None:
    setting, sizes = stream.choice(_data.GROUPS), _data.group_sizes(stream, level, k, smallest)
    shifts = [stream.between(-8, 8) for _ in sizes]
    samples = _data.samples(stream, setting, sizes, shifts, tied=level != "plain")
    return None if samples is None else Draw(setting.text, samples)


def _kruskal_wallis(result: Any) -> Iterator[Item]:
    n, N = result.data.sizes, len(result.data.pooled)
    yield from _testing.hypotheses(result, _ranks.SAME_MEAN_RANKS, _ranks.NORMAL_MEANS)
    yield from _ranks.ranking(result.data)
    yield from _ranks.squared_sums(n)
    yield Line("scale", lambda: 12 / (N * (N + 1)))
    yield Line("scaled", lambda scale, s_k: scale * s_k)
    yield Slip(
        "N − 1 in place of N + 1", "The divisor is $N(N+1)$.", scale=lambda: 12 / (N * (N - 1))
    )
    hint = r"Rank all $N$ values together, and find $S_k = \sum S_i^2/n_i$."
    yield from _ranks.rescaled(result, 3 * (N + 1), r"12\,S_k/(N(N+1)) - 3(N+1)", hint)
    yield from _testing.chi_square_pvalue(len(n), "H")
    yield from _testing.conclusion(result)


def _median_test(result: Any) -> Iterator[Item]:
    samples, x = result.data, result.data.pooled

    def counts(median: Any, ties: str = result._ties) -> Any:
        above = (x > median) | (x == median) & (ties == "above")
        below = (x < median) | (x == median) & (ties == "below")
        return np.array([samples.sums(above), samples.sums(below)])

    cells = [f"{name} {side}" for side in ("above", "below") for name in samples.names]
    yield from _testing.hypotheses(result, _ranks.NORMAL_MEANS)
    yield Shown(f"A value equal to the median is {result._fate}.")
    yield Ask(
        "median",
        lambda: np.median(x),
        "Find the median of all the values.",
        ["Sort all the values together.", "Take the middle one, or the mean of the middle two."],
    )
    yield Slip(
        "the mean in place of the median", "Sort, and go to the middle.", median=lambda: x.mean()
    )
    yield Ask(
        "observed",
        lambda median: counts(median),
        "List each group's count above the median, and then each group's count below it.",
        ["Compare every value with the one median of all the values."],
        labels=cells,
        called="counts",
    )
    yield Slip(
        "values equal to the median put on the wrong side",
        f"Here such a value is {result._fate}.",
        observed=lambda median: counts(median, "below" if result._ties == "above" else "above"),
    )
    yield Slip(
        "each group split at its own median",
        "All the groups are split at one value, the median of all the data.",
        observed=lambda: counts(np.repeat([np.median(g) for g in samples.values()], samples.sizes)),
    )
    yield from _pearson(cells)
    yield from _testing.chi_square_pvalue(len(samples), "X^2")
    yield from _testing.conclusion(result)


def _pearson(cells: list[str]) -> Iterator[Item]:
    yield Ask(
        "expected",
        lambda observed: np.outer(observed.sum(axis=1), observed.sum(axis=0)) / observed.sum(),
        "List the expected counts, in the same order.",
        ["Each group would split as the whole does.", "Row total times column total, over $N$."],
        labels=cells,
        called="expected counts",
    )
    yield Slip(
        "half of each group expected on either side",
        "The two rows have different totals here. Use them.",
        expected=lambda observed: [observed.sum(axis=0) / 2] * 2,
    )
    yield Line("terms", lambda observed, expected: (observed - expected) ** 2 / expected)
    yield Ask(
        "statistic",
        lambda terms: terms.sum(),
        "Find the statistic $X^2$.",
        ["Set each observed count $O$ against its expected $E$.", r"$X^2 = \sum (O - E)^2/E$."],
        called="$X^2$",
    )
    yield Slip(
        "squares not divided by the expected counts",
        "Divide each $(O - E)^2$ by its $E$.",
        terms=lambda observed, expected: (observed - expected) ** 2,
    )
    yield Slip("only one row added", "Both rows count.", statistic=lambda terms: terms[0].sum())


def _mean_ranks(result: Any) -> Iterator[Item]:
    yield from _pairs.pair_hypotheses(result)
    yield from _ranks.ranking(result.data)
    yield from _pairs.mean_ranks(result.data.sizes)


def _dunn(result: Any) -> Iterator[Item]:
    N = len(result.data.pooled)
    yield from _mean_ranks(result)
    yield from _ranks.tie_correction(result)
    yield Ask(
        "variance",
        lambda tie_correction: N * (N + 1) / 12 * tie_correction,
        "Find the variance of the ranks, $S^2$.",
        ["Without ties it is $N(N+1)/12$.", "With ties, multiply that by the tie correction."],
    )
    yield from _pairs.comparisons(result)


def _conover(result: Any) -> Iterator[Item]:
    N, k = len(result.data.pooled), len(result.data)
    C = N * (N + 1) ** 2 / 4
    yield from _mean_ranks(result)
    yield Ask(
        "rank_variance",
        lambda ranks: (np.sum(ranks**2) - C) / (N - 1),
        "Find the variance of all the ranks, $S^2$.",
        [
            "Add up the squares of the ranks: $S_r$.",
            "$S^2 = (S_r - C)/(N-1)$, with $C = N(N+1)^2/4$.",
        ],
        called="$S^2$",
    )
    yield Slip(
        "ties left out of the variance",
        "$N(N+1)/12$ holds only without ties. Use the squares of the mid-ranks.",
        rank_variance=lambda: N * (N + 1) / 12,
    )
    yield from _ranks.squared_sums(result.data.sizes, asked=False)
    yield Ask(
        "overall",
        lambda s_k, rank_variance: (s_k - C) / rank_variance,
        "Find the Kruskal-Wallis statistic $H$.",
        [r"Start from $S_k = \sum S_i^2/n_i$.", "$H = (S_k - C)/S^2$, with $C = N(N+1)^2/4$."],
        called="$H$",
    )
    yield Ask(
        "variance",
        lambda rank_variance, overall: rank_variance * (N - 1 - overall) / (N - k),
        "Find the variance within the groups, $s_w^2$.",
        [
            "Take from $S^2$ the share that lies between groups.",
            "$s_w^2 = S^2 (N - 1 - H)/(N - k)$.",
        ],
    )
    yield Slip(
        "the two factors subtracted",
        "Some notes print a minus between $S^2$ and $(N - 1 - H)/(N - k)$. They multiply.",
        variance=lambda rank_variance, overall: rank_variance - (N - 1 - overall) / (N - k),
    )
    yield Slip(
        "Dunn's variance used",
        "Conover's test keeps only the variance within the groups.",
        variance=lambda rank_variance: rank_variance,
    )
    yield from _pairs.comparisons(result)


TOPICS = [
    Topic(
        "kruskal_wallis",
        kruskal_wallis,
        lambda stream, level: _groups(stream, level, stream.choice((3, 3, 4))),
        _kruskal_wallis,
    ),
    Topic(
        "median_test",
        median_test,
        lambda stream, level: _groups(stream, level, smallest=7),
        _median_test,
    ),
    Topic("dunn", dunn, _groups, _dunn, _pairs.smallest_adjusted),
    Topic("conover", conover, _groups, _conover, _pairs.smallest_adjusted),
]
