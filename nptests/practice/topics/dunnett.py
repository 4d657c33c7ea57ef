"""Practice on Dunnett's comparisons with a control."""

from collections.abc import Iterator
from dataclasses import replace

from ...display import counted, say
from ...methods.dunnett import DunnettResult, dunnett
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Ask, Item, Line, Shown, Slip, variants
from .common import anova, critical_values, pairwise

_QUESTIONS = {"two-sided": "differs from", "greater": "is greater than", "less": "is less than"}


def _draw(stream: Stream, level: str) -> Draw | None:
    if (draw := anova.groups(stream, level, 4 if level == "ties" else 3)) is None:
        return None
    sides = ["two-sided"] if level == "plain" else ["two-sided", *_QUESTIONS]
    options = {"control": stream.choice(draw.data.names), "alternative": stream.choice(sides)}
    return replace(draw, options=options)


def _working(result: DunnettResult) -> Iterator[Item]:
    pairs, i = result.pairs, pairwise.furthest(result.pairs)
    pair, df = pairs.pair(i), result.split.N - result.split.k
    question = "We ask whether any group's mean #2 that of the control group (#1)."
    yield Shown(say(question, pair.second, _QUESTIONS[result.alternative]))
    yield from anova.pooled(result)
    yield from pairwise.errors(result)
    yield from pairwise.statistics(result)
    yield anova.pair_alone(result)

    is_two_sided = result.alternative == "two-sided"
    other = dunnett(
        result.data,
        control=pairs.control,
        alternative="greater" if is_two_sided else "two-sided",
        alpha=pairs.alpha,
    ).pairs.critical_statistic
    one, two = sorted([other, pairs.critical_statistic])
    yield Line("critical", lambda: pairs.critical_statistic, called="the critical value")
    yield Ask(
        "critical_difference",
        lambda critical, errors: critical * errors[i],
        say(
            f"For {counted(len(pairs), 'comparison')} on {df} df, Dunnett's critical value $t^*$ "
            f"is {one:.4g} for a one-sided test and {two:.4g} for a two-sided test. "
            "Find the critical difference for #1 and #2.",
            *(pair.first, pair.second),
        ),
        [
            "A test is one-sided if the question names a direction.",
            "Multiply $t^*$ by the pair's standard error.",
        ],
        answer=pair.critical_difference,
    )
    yield Slip(
        "the one-sided critical value" if is_two_sided else "the two-sided critical value",
        "Read the setting again. A test is one-sided only if the question names a direction.",
        critical=lambda: other,
    )
    yield Slip(
        "t* divided by √2",
        "That is for Tukey's $q^*$. Dunnett's value is already on the scale of $t$.",
        critical_difference=lambda critical_difference: critical_difference / 2**0.5,
    )
    alone, shared = (abs(pairs.curve.critical_value(pairs.alpha / m)) for m in (1, len(pairs)))
    yield from variants(
        "critical_difference",
        "Use Dunnett's critical value, which is made for comparisons that share a control.",
        {
            "the critical value of a single t test": lambda errors: alone * errors[i],
            "Bonferroni's critical value": lambda errors: shared * errors[i],
        },
    )
    yield from pairwise.one_size(pairs, i)
    yield from critical_values.interval(pairs)
    yield from critical_values.decision(pairs)


TOPIC = Topic(
    "dunnett", dunnett, _draw, _working, pairwise.smallest_adjusted, second_level="summaries"
)
