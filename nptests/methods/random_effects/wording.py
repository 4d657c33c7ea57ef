"""Phrases and formulas that the methods with two variances share."""

from ...display import Formula, number, say, tex
from ...steps import Step
from .pooling import between_share

BETWEEN, WITHIN = r"\hat\sigma_B^2", r"\hat\sigma^2"


def span(interval: tuple[float, float]) -> str:
    return " to ".join(map(number, interval))


def tex_interval(interval: tuple[float, float]) -> str:
    return rf"({tex(interval[0])},\; {tex(interval[1])})"


def share_formula(name: str, symbols: tuple[str, str], between: float, within: float) -> Formula:
    """The part of a variance that lies between units, with the `symbols` of the two variances."""
    forms = [rf"\frac{{{a}}}{{{a} + {b}}}" for a, b in (symbols, (tex(between), tex(within)))]
    return Formula(name, forms[0], forms[1], between_share(between, within))


def icc_step(between: float, within: float) -> Step:
    return Step(
        "icc",
        "Find the intraclass correlation",
        say(
            r"$\hat\rho$ is the share of the variance that lies between the groups. It is also "
            "the correlation of two values from one group."
        ),
        between_share(between, within),
        share_formula(r"\hat\rho", (BETWEEN, WITHIN), between, within),
    )


def variance_words(between: float, within: float) -> str:
    return (
        f"variance {number(between)} between groups and {number(within)} within them, "
        f"intraclass correlation {number(between_share(between, within))}"
    )
