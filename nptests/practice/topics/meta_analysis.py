"""Practice on meta-analysis, by DerSimonian and Laird's formula."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import partial

import numpy as np

from ...data import Floats
from ...display import say
from ...methods.common.pooling import Z_95
from ...methods.log_odds_ratios import log_odds_ratios
from ...methods.meta_analysis import MetaAnalysisResult, meta_analysis
from ...null import Normal, StudentT
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Ask, Item, Line, Shown, Slip, Variant, slips, variants
from .common import components, drawing, testing

_EFFECTS = (
    "each study gives the mean change in marks under a new timetable, with its variance",
    "each trial gives the mean change in blood pressure on a diet, in mmHg, with its variance",
    "each field trial gives the change in yield with a new seed, in kg a plot, with its variance",
)
_COUNTS = (
    "each trial counts the cases of flu among people with a vaccine, and among controls",
    "each trial counts the cases of blight among sprayed plants, and among controls",
)
_ROUND_VARIANCES = (0.2, 0.25, 0.4, 0.5, 1, 2, 2.5, 4)  # so that the weights are round too


def _draw(stream: Stream, level: str) -> Draw | None:
    """Ties do not matter here, so that level starts from counts. Awkward effects are negative."""
    k = stream.between(4, 5) if level == "awkward" else stream.between(3, 4)
    labels = list("ABCDE"[:k])
    if level == "ties":
        totals = [stream.choice((50, 60, 80, 100, 120, 200)) for _ in labels]
        cases = [n * stream.between(8, 35) // 100 for n in totals]
        controls = [n * stream.between(18, 45) // 100 for n in totals]
        ratios = log_odds_ratios(cases, totals, controls, totals, labels=labels)
        return Draw(drawing.Setting(stream.choice(_COUNTS)).text, ratios)
    centre = stream.between(1, 6) * (-1 if level == "awkward" else 1)
    effects = [(centre + stream.bell(3)) / 2 for _ in labels]
    variances = stream.shuffled(_ROUND_VARIANCES)[:k]
    if level == "plain" and not _disagree(effects, variances):
        return None  # with τ² = 0, the second half of the problem would repeat the first
    options = {"variances": variances, "labels": labels}
    return Draw(drawing.Setting(stream.choice(_EFFECTS)).text, effects, options)


def _disagree(effects: Sequence[float], variances: Sequence[float]) -> bool:
    """Whether Q is above k, in fractions so that every machine agrees."""
    studies = [(1 / Fraction(str(v)), Fraction(y)) for y, v in zip(effects, variances, strict=True)]
    mean = sum(w * y for w, y in studies) / sum(w for w, _ in studies)
    return sum(w * (y - mean) ** 2 for w, y in studies) > len(studies)


def _from_counts(cells: Floats, labels: list[str]) -> Iterator[Item]:
    a, b, c, d = cells
    yield Ask(
        "log_odds_ratios",
        lambda: np.log(a * d / (b * c)),
        "List the log odds ratios $y_i$, treated against controls.",
        [
            "The odds in an arm are its cases over its others. If a count is 0, add ½ to all four.",
            r"With $a$ and $c$ cases, and $b$ and $d$ others, $y = \ln(ad/bc)$.",
        ],
        labels=labels,
    )
    for name, advice, values in (
        (
            "risks for odds",
            "Divide cases by others, not by totals.",
            np.log(a * (c + d) / (c * (a + b))),
        ),
        ("no logarithm taken", "Take the natural logarithm of each ratio.", a * d / (b * c)),
        ("logs to base 10", "Use the natural logarithm, ln.", np.log10(a * d / (b * c))),
        ("the arms swapped", "The odds of the treated go on top.", np.log(b * c / (a * d))),
    ):
        yield Slip(name, advice, log_odds_ratios=lambda values=values: values)
    yield Line("effects", lambda log_odds_ratios: log_odds_ratios)
    yield Ask(
        "variances",
        lambda: np.sum(1 / cells, axis=0),
        "List their variances $v_i$.",
        ["$v = 1/a + 1/b + 1/c + 1/d$, from the cases and the others in each arm."],
        labels=labels,
    )
    yield Slip(
        "totals in place of others",
        "Take the cases from each total first.",
        variances=lambda: 1 / a + 1 / (a + b) + 1 / c + 1 / (c + d),
    )


def _fixed_effect(key: str, labels: list[str]) -> Iterator[Item]:
    yield Ask(
        "weights",
        lambda variances: 1 / variances,
        "List the fixed-effect weights $w_i$. Do not scale them to a total.",
        ["A precise study counts for more.", "$w_i = 1/v_i$."],
        labels=labels,
    )
    yield Slip(
        "weighted by 1/SE",
        "The weight is one over the variance, not over its root.",
        weights=lambda weights: np.sqrt(weights),
    )
    yield Slip(
        "weighted by the variance",
        "That would favour the least precise study.",
        weights=lambda variances: variances,
    )
    yield Slip(
        "the variance squared",
        "$w_i = 1/v_i$, with nothing more done to it.",
        weights=lambda weights: weights**2,
    )
    yield Slip(
        "the weights scaled to a total",
        "Leave each weight as $1/v_i$.",
        weights=lambda weights: weights / weights.sum(),
    )
    yield Line("mean", lambda weights, effects: weights @ effects / weights.sum())
    yield Ask(
        key,
        lambda mean: mean,
        r"Find the fixed-effect estimate, $\bar y$.",
        [r"$\bar y = \sum w_i y_i / \sum w_i$."],
        called="fixed-effect estimate",
    )
    yield from slips(
        "mean",
        r"Divide $\sum w_i y_i$ by the total weight.",
        {
            "not divided by the total weight": lambda weights, effects: weights @ effects,
            "divided by the number of studies": lambda weights, effects: (
                weights @ effects / len(labels)
            ),
        },
    )
    yield Slip("the plain mean", "Weigh each effect.", mean=lambda effects: effects.mean())


def _heterogeneity(k: int) -> Iterator[Item]:
    yield Ask(
        "q",
        lambda weights, effects, fixed_estimate: weights @ (effects - fixed_estimate) ** 2,
        "Find $Q$, which measures how far the studies disagree.",
        [r"$Q = \sum w_i (y_i - \bar y)^2$."],
        called="$Q$",
    )
    yield Slip(
        "the squares not weighted",
        "A miss by a precise study says more.",
        q=lambda effects, fixed_estimate: np.sum((effects - fixed_estimate) ** 2),
    )
    yield from slips(
        "q",
        r"$Q = \sum w_i (y_i - \bar y)^2$.",
        {
            "distances not squared": lambda weights, effects, fixed_estimate: (
                weights @ abs(effects - fixed_estimate)
            ),
            "the mean not subtracted": lambda weights, effects: weights @ effects**2,
            "the weights squared too": lambda weights, effects, fixed_estimate: (
                weights**2 @ (effects - fixed_estimate) ** 2
            ),
        },
    )
    yield Line("c", lambda weights: weights.sum() - weights @ weights / weights.sum(), called="$C$")
    yield Line("excess", lambda q, c: (q - (k - 1)) / c)
    yield Ask(
        "tau2",
        lambda excess: max(0, excess),
        r"Estimate the variance between studies, $\tau^2$, by DerSimonian and Laird's formula.",
        [
            r"On average $Q$ is $k - 1 + C \tau^2$, with $C = \sum w_i - \sum w_i^2 / \sum w_i$.",
            r"Solve for $\tau^2$, and remember that a variance cannot be negative.",
        ],
        called=r"$\tau^2$",
    )
    yield Slip(
        "k in place of k − 1",
        "The weighted mean costs one degree of freedom.",
        excess=lambda q, c: (q - k) / c,
    )
    yield Slip(
        "the total weight in place of C",
        r"$C$ is less than $\sum w_i$.",
        c=lambda weights: weights.sum(),
    )
    yield from slips(
        "excess",
        r"$\tau^2 = (Q - (k - 1))/C$.",
        {"k − 1 not subtracted": lambda q, c: q / c, "not divided by C": lambda q: q - (k - 1)},
    )
    yield components.left_negative("tau2")


def _random_effects(labels: list[str]) -> Iterator[Item]:
    yield Ask(
        "random_weights",
        lambda variances, tau2: 1 / (variances + tau2),
        "List the random-effects weights $w_i^*$.",
        ["An effect now strays from the mean in two ways.", r"$w_i^* = 1/(v_i + \tau^2)$."],
        labels=labels,
        called="random-effects weights",
    )
    yield Slip(
        "the fixed-effect weights kept",
        r"Add $\tau^2$ to each variance first.",
        random_weights=lambda weights: weights,
    )
    yield from slips(
        "random_weights",
        r"$w_i^* = 1/(v_i + \tau^2)$.",
        {
            "τ in place of τ²": lambda variances, tau2: 1 / (variances + np.sqrt(tau2)),
            "τ² squared again": lambda variances, tau2: 1 / (variances + tau2**2),
            "τ² added to the weights": lambda weights, tau2: weights + tau2,
        },
    )
    yield Line("total", lambda random_weights: random_weights.sum())
    yield Ask(
        "estimate",
        lambda random_weights, effects, total: random_weights @ effects / total,
        r"Find the random-effects estimate, $\hat\mu$.",
        [
            "It is a weighted mean again, with the new weights.",
            r"$\hat\mu = \sum w_i^* y_i / \sum w_i^*$, with $w_i^* = 1/(v_i + \tau^2)$.",
        ],
        called="random-effects estimate",
    )
    yield from variants(
        "estimate",
        r"$\hat\mu = \sum w_i^* y_i / \sum w_i^*$, with the new weights above and below.",
        {
            "not divided by the new total weight": lambda estimate, total: estimate * total,
            "divided by the old total weight": lambda estimate, total, weights: (
                estimate * total / weights.sum()
            ),
            "the weights left out": lambda effects: effects.mean(),
        },
    )


def _z_test(k: int) -> Iterator[Item]:
    yield Ask(
        "se",
        lambda total: 1 / np.sqrt(total),
        "Find the standard error of that estimate.",
        ["The variance of the weighted mean is one over the total of its weights."],
        called="standard error",
    )
    yield Slip("a variance for a standard error", "Take the root.", se=lambda total: 1 / total)
    yield Line("z", lambda: Z_95)
    yield Ask(
        "interval",
        lambda estimate, se, z: [estimate - z * se, estimate + z * se],
        "List the two ends of its 95% confidence interval.",
        ["Go as many standard errors each way as take in 95% of a normal curve."],
        labels=["the lower end", "the upper end"],
    )
    yield from slips(
        "z",
        "A 95% interval goes 1.96 standard errors each way.",
        {
            "one standard error each way": lambda: 1,
            "the one-sided z": lambda: Normal().critical_value(0.05),
        },
    )
    yield from variants(
        "interval",
        "This interval uses the normal curve: 1.96 standard errors each way.",
        {
            "t in place of z": lambda estimate, se: [
                estimate + StudentT(df).cut(0.025, upper=True) * se * np.array([-1, 1])
                for df in (max(k - 1, 1), k)
            ],
            "2 in place of 1.96": lambda estimate, se: [estimate - 2 * se, estimate + 2 * se],
            "the standard error left out": lambda estimate, z: [estimate - z, estimate + z],
        },
    )
    yield Line("statistic", lambda estimate, se: estimate / se, called="$z$")
    hints = [
        "$z$ is the estimate over its standard error.",
        "In Python: 2 * scipy.stats.norm.sf(abs(z)).",
    ]
    yield testing.ask_pvalue(
        lambda statistic: Normal(tail="both").pvalue(statistic),
        Normal(tail="both"),
        "normal",
        hints,
        sides="two-sided ",
    )
    yield Variant(
        "pvalue",
        "t in place of z",
        "This test uses the normal curve.",
        lambda statistic: StudentT(max(k - 1, 1), tail="both").pvalue(statistic),
    )
    yield Slip(
        "one tail for two", "An effect of either sign counts.", pvalue=lambda pvalue: pvalue / 2
    )


def _working(result: MetaAnalysisResult) -> Iterator[Item]:
    studies, labels = result.studies, [f"study {label}" for label in result.labels]
    yield from testing.hypotheses(
        result,
        ("all the studies have the same true effect.", "That is what $Q$ tests, and not $z$."),
    )
    if result.ratios:
        yield from _from_counts(result.ratios.cells, labels)
    else:
        yield Line("effects", lambda: studies.effects)
        yield Line("variances", lambda: studies.variances)
    if result.model == "fixed":
        yield from _fixed_effect("estimate", labels)
        yield Line("total", lambda weights: weights.sum())
    else:
        yield from _fixed_effect("fixed_estimate", labels)
        if result.model == "dl":
            yield from _heterogeneity(len(labels))
        else:
            yield Shown(say(r"REML needs a search. It gives $\tau^2$ = #1.", result.tau2))
            yield Line("tau2", lambda: result.tau2)
        yield from _random_effects(labels)
    yield from _z_test(len(labels))
    yield from testing.conclusion(result)


TOPIC = Topic(
    "meta_analysis", partial(meta_analysis, model="dl"), _draw, _working, second_level="counts"
)
