"""The data and the questions that the three trend tests share."""

from collections.abc import Iterator

import numpy as np

from ....display import say
from ....methods.common.trend import TrendResult
from ....null import Normal
from ...stream import Stream
from ...topic import Draw
from ...working import Ask, Item, Line, Shown, Slip, Variant
from . import drawing, ranking, testing

_CLAIMS = {
    "increasing": ("the values would rise", "A rising trend makes $z$ large: take the upper tail."),
    "decreasing": ("the values would fall", "A falling trend makes $z$ low: take the lower tail."),
    "two-sided": (
        "the values would rise or else fall",
        "Either direction counts: take both tails.",
    ),
}


def direction(stream: Stream, level: str, k: int) -> tuple[list[int], dict[str, str]]:
    """The shifts of `k` groups, and the option that names their trend."""
    slope = stream.between(0, 5)
    alternative = "increasing"
    if level == "awkward":
        slope, alternative = -slope, stream.choice(("decreasing", "decreasing", "two-sided"))
    return [slope * (i - 1) for i in range(k)], {"alternative": alternative}


def opening(result: TrendResult) -> Iterator[Item]:
    claim, order = _CLAIMS[result.alternative][0], ", ".join(result.data.names)
    yield Shown(say("It was predicted beforehand that #1 along the order #2.", claim, order))
    yield from testing.hypotheses(result, ranking.SAME_MEAN_RANKS)


def expected(result: TrendResult, value: float, formula: str) -> Ask:
    name = f"$E({result.explanation.symbol})$"
    hints = ["It depends only on the sizes, not on the values.", f"The formula is ${formula}$."]
    return Ask("expected", lambda: value, f"Find {name}, its mean under $H_0$.", hints, called=name)


def variance(result: TrendResult, formula: str) -> Iterator[Item]:
    """From the line `plain_variance`, which ignores ties, to `variance`."""
    name, hints = (
        rf"$\mathrm{{Var}}({result.explanation.symbol})$",
        [f"Without ties it is ${formula}$."],
    )
    yield from ranking.tie_correction(result)
    if tied := result.ranking.has_ties and result.moments.correct_ties:
        hints.append("Multiply that by the tie correction $D$.")
    yield Ask(
        "variance",
        lambda plain_variance, tie_correction: plain_variance * tie_correction,
        f"Find {name}{', corrected for ties' if tied else ''}.",
        hints,
        called=name,
    )
    yield Variant(
        "variance",
        "the formula for no ties",
        "With ties, multiply it by the tie correction $D$.",
        lambda plain_variance: plain_variance,
    )
    if tied:
        yield Slip(
            "divided by the tie correction",
            "Ties make the variance smaller.",
            variance=lambda plain_variance, tie_correction: plain_variance / tie_correction,
        )


def closing(result: TrendResult) -> Iterator[Item]:
    """From the lines `statistic`, `expected` and `variance` to the conclusion."""
    symbol, curve = result.explanation.symbol, Normal(tail=result.null.tail)
    advice = _CLAIMS[result.alternative][1]
    yield Line("sd", lambda variance: np.sqrt(variance), called="the standard deviation")
    yield Slip(
        "variance in place of standard deviation",
        "Divide by the root of the variance.",
        sd=lambda variance: variance,
    )
    yield Ask(
        "z",
        lambda statistic, expected, sd: (statistic - expected) / sd,
        "Find $z$, with no continuity correction.",
        [rf"$z = ({symbol} - E({symbol}))/\sqrt{{\mathrm{{Var}}({symbol})}}$. Keep its sign."],
        called="$z$",
    )
    yield Slip("the sign reversed", f"Subtract $E({symbol})$ from ${symbol}$.", z=lambda z: -z)
    yield Slip(
        "the mean not subtracted",
        f"Subtract $E({symbol})$ before you divide.",
        z=lambda statistic, sd: statistic / sd,
    )
    in_python = "In Python, scipy.stats.norm.sf(z) is the upper tail, and norm.cdf(z) the lower."
    yield testing.ask_pvalue(lambda z: curve.pvalue(z), curve, "normal", [advice, in_python])
    if curve.tail == "both":
        yield Slip("the wrong tail", advice, pvalue=lambda pvalue: 1 - pvalue / 2)
        yield Slip("one tail for two", advice, pvalue=lambda pvalue: pvalue / 2)
    else:
        yield Slip("the wrong tail", advice, pvalue=lambda pvalue: 1 - pvalue)
        yield Slip(
            "two tails for one",
            "The direction was predicted, so only one tail counts.",
            pvalue=lambda z: Normal(tail="both").pvalue(z),
        )
    yield from testing.conclusion(result)


def continuity_slip() -> Slip:
    """Only where the statistic is small enough for a half to show."""
    return Slip(
        "a continuity correction made",
        "This question asks for none.",
        z=lambda z, sd: z - np.sign(z) / (2 * sd),
    )


def ordered_groups(stream: Stream, level: str) -> Draw | None:
    setting, k = stream.choice(drawing.ORDERED_GROUPS), stream.choice((3, 3, 4))
    sizes = drawing.group_sizes(stream, level, k)
    shifts, options = direction(stream, level, k)
    samples = drawing.samples(stream, setting, sizes, shifts, tied=level != "plain")
    return None if samples is None else Draw(setting.text, samples, options)
