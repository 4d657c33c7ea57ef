"""Deciding on one pair by a critical value that is given, where a p-value would need software."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ....display import percent, say
from ....methods.common.pairs import Comparisons, PairwiseResult
from ...working import Ask, Choose, Item, Line, Slip, Variant, slips
from .pairwise import furthest, of_pair, pair_decision

ROOT_2 = 2**0.5


def furthest_adjusted(result: PairwiseResult) -> float:
    """Of the pair that is decided on. Where each pair has its own df, another's may be smaller."""
    return float(result.pairs.adjusted[furthest(result.pairs)])


def studentized(result: PairwiseResult, prompt: str) -> Iterator[Item]:
    """From `statistics` and `errors` to `q` and `critical_difference`.

    The `prompt` for the second gives q*, and may name the pair as #1 and #2.
    """
    pairs, i, notation = result.pairs, furthest(result.pairs), result.explanation.notation
    pair, t = pairs.pair(i), notation.statistic_symbol
    formula = rf"$q = \sqrt{{2}}|{t}|$."
    yield Ask(
        "q",
        lambda statistics: ROOT_2 * abs(statistics[i]),
        say("Find the studentized range $q$ for #1 and #2.", pair.first, pair.second),
        [f"It measures in standard errors of one {notation.centre}, not of a difference.", formula],
        answer=ROOT_2 * abs(pair.statistic),
        called="$q$",
    )
    yield Slip(f"{t} in place of q", r"The factor $\sqrt{2}$ is missing.", q=lambda q: q / ROOT_2)
    yield from slips(
        "q",
        formula,
        {f"{t} divided by √2": lambda q: q / 2, "2 in place of √2": lambda q: q * ROOT_2},
    )
    critical_range = ROOT_2 * of_pair(pairs.critical_statistic, i)
    yield Line("critical", lambda: critical_range, called="the critical value")
    formula = rf"${t}^* = q^*/\sqrt{{2}}$."
    yield Ask(
        "critical_difference",
        lambda critical, errors: critical / ROOT_2 * of_pair(errors, i),
        say(prompt, pair.first, pair.second),
        [f"Turn $q^*$ into {formula}", f"Multiply ${t}^*$ by the pair's standard error."],
        answer=pair.critical_difference,
    )
    yield from slips(
        "critical_difference",
        formula,
        {
            "q* divided by 2": lambda critical, errors: critical / 2 * of_pair(errors, i),
            "q* multiplied by √2": lambda critical, errors: critical * ROOT_2 * of_pair(errors, i),
        },
    )
    yield Slip(
        "q* not divided by √2",
        f"The standard error of a difference goes with ${t}^*$, not with $q^*$.",
        critical_difference=lambda critical, errors: critical * of_pair(errors, i),
    )


def interval(pairs: Comparisons) -> Iterator[Item]:
    """From the lines `centres` and `critical_difference`. A one-sided interval has one end."""
    i, level = furthest(pairs), percent(1 - pairs.alpha)
    first, second = pairs.first[i], pairs.second[i]
    signs, ends, how = {
        "both": ([-1, 1], "two ends", "Subtract the critical difference, and then add it."),
        "upper": (-1, "lower end", "Subtract the critical difference. There is no upper end."),
        "lower": (1, "upper end", "Add the critical difference. There is no lower end."),
    }[pairs.curve.tail]
    sign = np.array(signs)
    yield Line("difference", lambda centres: centres[first] - centres[second])
    yield Ask(
        "interval",
        lambda difference, critical_difference: difference + sign * critical_difference,
        say(
            f"Find the {ends} of the #1 simultaneous confidence interval for #2.",
            level,
            pairs.label(i),
        ),
        ["Begin with the difference of the two means, and keep its sign.", how],
        labels=["lower end", "upper end"] if sign.ndim else (),
    )
    yield from slips(
        "interval",
        f"Begin with the first mean minus the second. {how}",
        {
            "the standard error as the margin": lambda difference, errors: (
                difference + sign * errors[i]
            ),
            "half the critical difference as the margin": lambda difference, critical_difference: (
                difference + sign * critical_difference / 2
            ),
            "the interval for the second minus the first": lambda interval, difference: (
                interval - 2 * difference
            ),
            "the interval put around the statistic": lambda statistics, critical_difference: (
                statistics[i] + sign * critical_difference
            ),
        },
    )
    if not sign.ndim:
        yield Variant(
            "interval", "the other end", how, lambda interval, difference: 2 * difference - interval
        )


def decision(pairs: Comparisons) -> Iterator[Item]:
    """From the lines `centres` and `critical_difference` to the `decision` and its `meaning`."""
    i, (by_pvalue, meaning) = furthest(pairs), pair_decision(pairs)
    first, second = pairs.first[i], pairs.second[i]
    assert isinstance(by_pvalue, Choose)
    way = "whatever its sign" if pairs.curve.tail == "both" else "in the direction of $H_1$"
    rule = f"Reject $H_0$ if the pair's difference, {way}, is at least the critical difference."
    yield replace(
        by_pvalue,
        rule=lambda centres, critical_difference: (
            "reject"
            if pairs.curve.outwards(centres[first] - centres[second]) >= critical_difference
            else "do not reject"
        ),
        hints=[rule],
        options={name: (text, why and rule) for name, (text, why) in by_pvalue.options.items()},
    )
    yield meaning
