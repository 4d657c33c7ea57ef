"""Practice on Tukey's comparisons."""

from collections.abc import Iterator

import numpy as np

from ...display import say
from ...methods.common import studentized_range
from ...methods.tukey_hsd import TukeyResult, tukey_hsd
from ..topic import Topic
from ..working import Ask, Item, Line, Slip, slips
from .common import anova, pairwise

_ROOT_2 = 2**0.5


def _working(result: TukeyResult) -> Iterator[Item]:
    pairs, k, df = result.pairs, result.split.k, result.split.N - result.split.k
    i = pairwise.furthest(pairs)
    pair = pairs.pair(i)
    yield from anova.pooled(result)
    yield from pairwise.statistics(result)
    yield anova.pair_alone(result)
    yield Ask(
        "q",
        lambda statistics: _ROOT_2 * abs(statistics[i]),
        say("Find the studentized range $q$ for #1 and #2.", pair.first, pair.second),
        ["It measures in standard errors of one mean, not of a difference.", r"$q = \sqrt{2}|t|$."],
        answer=_ROOT_2 * abs(pair.statistic),
        called="$q$",
    )
    yield Slip("t in place of q", r"The factor $\sqrt{2}$ is missing.", q=lambda q: q / _ROOT_2)
    yield from slips(
        "q",
        r"$q = \sqrt{2}|t|$.",
        {"t divided by √2": lambda q: q / 2, "2 in place of √2": lambda q: q * _ROOT_2},
    )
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
        bracket_scale=1,
    )
    yield Slip(
        "no allowance for the other pairs",
        "That is the p-value of a single $t$ test. Use the range of all $k$ means.",
        pvalue=lambda q: pairs.curve.pvalue(q / _ROOT_2),
    )
    yield from pairwise.pair_decision(pairs)


def _critical_range(result: TukeyResult, i: int) -> Iterator[Item]:
    yield Line("critical", lambda: result.critical_range, called="the critical value")
    yield Ask(
        "critical_difference",
        lambda critical, errors: critical / _ROOT_2 * errors[i],
        f"A table gives $q^* = {result.critical_range:.4g}$. Find that pair's critical difference.",
        [r"Turn $q^*$ into $t^* = q^*/\sqrt{2}$.", "Multiply $t^*$ by the pair's standard error."],
        answer=result.pairs.pair(i).critical_difference,
    )
    yield from slips(
        "critical_difference",
        r"$t^* = q^*/\sqrt{2}$.",
        {
            "q* divided by 2": lambda critical, errors: critical / 2 * errors[i],
            "q* multiplied by √2": lambda critical, errors: critical * _ROOT_2 * errors[i],
        },
    )
    yield from pairwise.one_size(result.pairs, i)
    yield Slip(
        "q* not divided by √2",
        "The standard error of a difference goes with $t^*$, not with $q^*$.",
        critical_difference=lambda critical, errors: critical * errors[i],
    )


TOPIC = Topic(
    "tukey_hsd",
    tukey_hsd,
    anova.groups,
    _working,
    pairwise.smallest_adjusted,
    second_level="summaries",
)
