"""Practice on Tukey's comparisons."""

from collections.abc import Iterator

import numpy as np

from ...methods.common import studentized_range
from ...methods.tukey_hsd import TukeyResult, tukey_hsd
from ..topic import Topic
from ..working import Ask, Item, Slip
from .common import anova, critical_values, pairwise
from .common.critical_values import ROOT_2


def _working(result: TukeyResult) -> Iterator[Item]:
    pairs, k, df = result.pairs, result.split.k, result.split.N - result.split.k
    i = pairwise.furthest(pairs)
    pair = pairs.pair(i)
    yield from anova.pooled(result)
    yield from pairwise.errors(result)
    yield from pairwise.statistics(result)
    yield anova.pair_alone(result)
    given = f"A table gives $q^* = {result.critical_range:.4g}$."
    yield from critical_values.studentized(result, f"{given} Find that pair's critical difference.")
    yield from pairwise.one_size(pairs, i)
    yield Ask(
        "pvalue",
        lambda q: studentized_range.pvalues(np.array([q / ROOT_2]), k, df)[0],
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
        pvalue=lambda q: pairs.curve.pvalue(q / ROOT_2),
    )
    yield from pairwise.pair_decision(pairs)


TOPIC = Topic(
    "tukey_hsd",
    tukey_hsd,
    anova.groups,
    _working,
    pairwise.smallest_adjusted,
    second_level="summaries",
)
