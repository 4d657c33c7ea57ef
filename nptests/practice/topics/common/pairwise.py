"""The questions that all comparisons of pairs share."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ....data import Integers
from ....display import listed, say, tex
from ....methods.common.adjustments import adjusted_pvalues
from ....methods.common.pairs import Comparisons, PairwiseResult
from ....null import Normal, StudentT
from ...working import Ask, Item, Line, Shown, Slip, Variant, slips, variants
from .testing import NOT_THE_SAMPLES, decision, null_choice


def smallest_adjusted(result: PairwiseResult) -> float:
    return float(result.pairs.adjusted.min())


def pair_hypotheses(result: PairwiseResult, how: str = "") -> Iterator[Item]:
    pairs, notation = result.pairs, result.explanation.notation
    yield Shown(
        say(
            rf"Compare the pairs #1, #2, at $\alpha = {tex(pairs.alpha)}$.",
            "; ".join(pair_labels(pairs)),
            how or f"with {pairs.adjustment.name} adjustment",
        )
    )
    sample = f"the two {notation.centre}s in these samples are equal.", NOT_THE_SAMPLES
    claims = f"{notation.null_words}.", f"{notation.alternative_words}."
    yield null_choice(*claims, sample, subject="For each pair, the null hypothesis $H_0$")


def mean_ranks(counts: Integers | int) -> Iterator[Item]:
    """From the line `rank_sums`, of so many ranks each, to `centres`."""
    yield Line("centres", lambda rank_sums: rank_sums / counts, called="the mean ranks")
    yield Slip(
        "rank sums compared in place of mean ranks",
        "Divide each rank sum by the number of its ranks first.",
        centres=lambda rank_sums: rank_sums,
    )


def furthest(pairs: Comparisons) -> int:
    """The place of the pair whose statistic speaks most against its null hypothesis."""
    return int(np.argmax(pairs.curve.outwards(pairs.statistics).round(9)))


def of_pair(values: Any, i: int) -> Any:
    """From a line with an entry for each pair, or with one for them all."""
    return values[i] if np.ndim(values) else values


def comparisons(result: PairwiseResult) -> Iterator[Item]:
    """From the lines `centres` and `variance` to a decision on the pair furthest apart."""
    yield from errors(result)
    yield from statistics(result)
    yield from conclusions(result)


def conclusions(result: PairwiseResult, *, tabled: bool = False) -> Iterator[Item]:
    """From the line `statistics` on. If `tabled`, the critical value is among a few given."""
    pairs, i = result.pairs, furthest(result.pairs)
    yield from _pvalues(pairs, pair_labels(pairs))
    if pairs.critical_statistic is not None:
        symbol = result.explanation.notation.statistic_symbol
        yield from _critical_difference(pairs, i, symbol, _cuts(pairs, symbol) if tabled else "")
    yield Line("pvalue", lambda adjusted: adjusted[i])
    yield from pair_decision(pairs)


def pair_decision(pairs: Comparisons) -> Iterator[Item]:
    pair = pairs.pair(furthest(pairs))
    findings = {
        "both": f"{pair.first} and {pair.second} differ",
        "upper": f"{pair.first} has a greater mean than {pair.second}",
        "lower": f"{pair.first} has a smaller mean than {pair.second}",
    }
    return decision(
        pair.reject,
        findings[pair.tail],
        prompt=say("What is your decision for #1 and #2?", pair.first, pair.second),
        alpha=pairs.alpha,
        adjusted=pairs.adjustment.method != "none",
    )


def pair_labels(pairs: Comparisons) -> list[str]:
    return list(map(pairs.label, range(len(pairs))))


def errors(result: PairwiseResult, *, once: bool = False) -> Iterator[Item]:
    """From the line `variance` to `errors`: just `once`, where the design makes them all equal."""
    pairs, notation = result.pairs, result.explanation.notation
    which = 0 if once else slice(None)
    i, j, (n_i, n_j) = pairs.first[which], pairs.second[which], notation.size_symbols
    formula = rf"$\mathrm{{SE}} = \sqrt{{{notation.variance_symbol} (1/{n_i} + 1/{n_j})}}$."
    yield Line("weights", lambda: 1 / pairs.sizes[i] + 1 / pairs.sizes[j])
    yield Ask(
        "errors",
        lambda variance, weights: np.sqrt(variance * weights),
        f"Find the standard error of a difference of two {notation.centre}s."
        if once
        else "Find the standard error of each pair's difference.",
        [f"Each of the two {notation.centre}s adds its own variance.", formula],
        answer=pairs.errors[which],
        labels=() if once else pair_labels(pairs),
        called="standard error" if once else "standard errors",
    )
    yield Slip(
        "variance in place of standard error", "Take the root.", errors=lambda errors: errors**2
    )
    yield Slip(
        "only one size used",
        f"Both {notation.centre}s vary, so the standard error has $1/{n_i} + 1/{n_j}$.",
        weights=lambda: 1 / pairs.sizes[i],
    )
    yield from slips(
        "weights",
        formula,
        {
            "the two sizes added": lambda: 1 / (pairs.sizes[i] + pairs.sizes[j]),
            "the sizes left out": lambda: np.ones(np.shape(i)),
        },
    )
    name, advice = "multiplied by the sizes", formula
    if once:  # with equal sizes that is a method of its own
        name = "the standard error for sums"
        advice = f"Some books compare sums. Here we compare {notation.centre}s, so {formula}"
    yield Slip(name, advice, weights=lambda: pairs.sizes[i] + pairs.sizes[j])
    yield from slips(
        "errors",
        formula,
        {
            "the variance left outside the root": lambda variance, weights: (
                variance * np.sqrt(weights)
            ),
            "standard deviation under the root": lambda variance, weights: np.sqrt(
                np.sqrt(variance) * weights
            ),
            "two standard errors added": lambda variance: (
                np.sqrt(variance / pairs.sizes[i]) + np.sqrt(variance / pairs.sizes[j])
            ),
        },
    )


def statistics(result: PairwiseResult) -> Iterator[Item]:
    """From the lines `centres` and `errors` to `statistics`."""
    pairs, notation = result.pairs, result.explanation.notation
    i, j = pairs.first, pairs.second
    yield Ask(
        "statistics",
        lambda centres, errors: (centres[i] - centres[j]) / errors,
        f"Find ${notation.statistic_symbol}$ for each pair, as the first minus the second.",
        [f"Divide the difference of the two {notation.centre}s by its standard error."],
        labels=pair_labels(pairs),
    )
    yield Slip(
        "differences not divided",
        "Divide each difference by its standard error.",
        statistics=lambda centres: centres[i] - centres[j],
    )
    advice = "Subtract the second of each pair from the first, and keep the sign."
    yield Slip("signs dropped", advice, statistics=lambda statistics: abs(statistics))
    yield Slip("the first taken from the second", advice, statistics=lambda statistics: -statistics)


def _other_df(pairs: Comparisons) -> dict[str, int]:
    """The degrees of freedom of the t curves that might be taken for the right curve."""
    N, k, n = int(pairs.sizes.sum()), len(pairs.sizes), int(pairs.sizes.min())
    counts = {"N − k": N - k, "N − 1": N - 1, "k − 1": k - 1, "n − 1": n - 1, "N": N}
    return {formula: df for formula, df in counts.items() if df > 0}


def _pvalues(pairs: Comparisons, labels: list[str]) -> Iterator[Item]:
    curve = pairs.curve
    tail = "norm.sf(abs(z))" if isinstance(curve, Normal) else "t.sf(abs(t), df)"
    yield Ask(
        "pvalues",
        lambda statistics: curve.pvalue(statistics),
        "Find each pair's two-sided p-value, before any adjustment.",
        [say("Take both tails of the #1.", curve.name), f"In Python: 2 * scipy.stats.{tail}."],
        answer=pairs.pvalues,
        digits=2,
        labels=labels,
        called="p-values",
        curves=[curve] * len(pairs),
    )
    yield Slip(
        "one tail for two",
        "Either of the two could be the larger, so both tails count.",
        pvalues=lambda pvalues: pvalues / 2,
    )
    yield from slips(
        "pvalues",
        "Take the area beyond the statistic, away from 0, and double it.",
        {
            "the wrong tail": lambda pvalues: 1 - pvalues / 2,
            "the wrong tail doubled": lambda pvalues: 2 - pvalues,
        },
    )
    if isinstance(curve, StudentT):
        own_df = pairs.sizes[pairs.first] + pairs.sizes[pairs.second] - 2
        if np.any(own_df != curve.df):
            yield Slip(
                "the pair's own degrees of freedom",
                "Use the degrees of freedom of the pooled variance, for every pair.",
                pvalues=lambda statistics: [
                    StudentT(df, tail="both").pvalue(t)
                    for df, t in zip(own_df, statistics, strict=True)
                ],
            )
        yield Slip(
            "the normal curve in place of t",
            "The variance is estimated from the data, so the curve is Student's.",
            pvalues=lambda statistics: Normal(tail="both").pvalue(statistics),
        )
    for formula, df in _other_df(pairs).items():
        yield Variant(
            "pvalues",
            f"t with {formula} degrees of freedom",
            say("The curve here is the #1.", curve.name),
            lambda statistics, df=df: StudentT(df, tail="both").pvalue(statistics),
        )
    if pairs.adjustment.method == "none":
        yield Line("adjusted", lambda pvalues: pvalues)
        return
    hints = ["Each pair is one more chance of a false alarm. No adjusted value is above 1."]
    if is_bonferroni := pairs.adjustment.method == "bonferroni":
        hints.append("Multiply each p-value by the number of pairs.")
    yield Ask(
        "adjusted",
        lambda pvalues: adjusted_pvalues(pvalues, pairs.adjustment.method),
        "Adjust the p-values for the number of pairs.",
        hints,
        digits=2,
        labels=labels,
        called="adjusted p-values",
        bracket_scale=len(pairs) if is_bonferroni else 0,
    )
    if is_bonferroni:
        yield Slip(
            "p-values divided, not multiplied",
            r"It is $\alpha$ that may be divided. An adjustment makes a p-value larger.",
            adjusted=lambda pvalues: pvalues / len(pairs),
        )
        k = len(pairs.names)
        counts = {
            "each pair counted twice": k * (k - 1),
            "k − 1 in place of the pairs": k - 1,
            "the groups counted, not the pairs": k,
        }
        for name, m in counts.items():
            if m != len(pairs):
                yield Slip(
                    name,
                    "Multiply by the number of pairs that are compared.",
                    adjusted=lambda pvalues, m=m: np.minimum(m * pvalues, 1),
                )
        yield Slip(
            "not stopped at 1",
            "An adjusted p-value is never above 1.",
            adjusted=lambda pvalues: pvalues * len(pairs),
        )


def one_size(pairs: Comparisons, i: int) -> Iterator[Variant]:
    """For a `critical_difference` that is in proportion to the standard error of pair `i`."""
    N = pairs.sizes.sum()
    return variants(
        "critical_difference",
        "Use the pair's standard error, which has the sizes of its own two groups.",
        {
            "N in place of the group sizes": lambda critical_difference, weights: (
                critical_difference * np.sqrt(2 / N / of_pair(weights, i))
            ),
            "k in place of the group sizes": lambda critical_difference, weights: (
                critical_difference * np.sqrt(2 / len(pairs.sizes) / of_pair(weights, i))
            ),
            "the sizes left out of the standard error": lambda critical_difference, weights: (
                critical_difference / np.sqrt(of_pair(weights, i))
            ),
            "another pair's standard error": lambda critical_difference, errors: (
                critical_difference * errors / of_pair(errors, i)
            ),
        },
    )


def _cuts(pairs: Comparisons, symbol: str) -> str:
    """Few tables have a column for α/(2m)."""
    areas = sorted({pairs.alpha / parts for parts in (2, len(pairs), 2 * len(pairs))}, reverse=True)
    cuts = [
        f"{area:.3g} above ${symbol} = {pairs.curve.cut(area, upper=True):.3f}$" for area in areas
    ]
    return f"The area under the curve is {listed(cuts)}. "


def _critical_difference(pairs: Comparisons, i: int, symbol: str, given: str) -> Iterator[Item]:
    pair, hints = pairs.pair(i), [f"Multiply the standard error by the critical ${symbol}$."]
    yield Line("critical", lambda: pairs.critical_statistic, called="the critical value")
    if pairs.adjustment.method == "bonferroni":
        hints.append(rf"With $m$ pairs, the critical ${symbol}$ leaves $\alpha/(2m)$ in each tail.")
        yield Slip(
            "α not divided",
            r"Share $\alpha$ among the pairs before you look up the critical value.",
            critical=lambda: pairs.curve.critical_value(pairs.alpha),
        )
        yield Slip(
            "α not split between the tails",
            r"Each pair's share of $\alpha$ is split between two tails.",
            critical=lambda: pairs.curve.critical_value(min(2 * pairs.alpha / len(pairs), 0.999)),
        )
    if isinstance(pairs.curve, StudentT):
        z = Normal().cut(pairs.curve.upper_tail(pairs.critical_statistic), upper=True)
        yield Slip(
            "z in place of the critical t",
            "The variance is estimated from the data, so the curve is Student's.",
            critical=lambda: z,
        )
    if 0 < (tail := pairs.curve.upper_tail(pairs.critical_statistic)) < 1:
        for formula, df in _other_df(pairs).items():
            yield Variant(
                "critical_difference",
                f"a critical t with {formula} degrees of freedom",
                say("The critical value here comes from the #1.", pairs.curve.name),
                lambda errors, df=df: StudentT(df).cut(tail, upper=True) * of_pair(errors, i),
            )
    yield from one_size(pairs, i)
    yield Ask(
        "critical_difference",
        lambda critical, errors: critical * of_pair(errors, i),
        say(given + "Find the critical difference for #1 and #2.", pair.first, pair.second),
        hints,
        answer=pair.critical_difference,
    )
