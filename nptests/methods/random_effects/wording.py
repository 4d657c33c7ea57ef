"""Phrases and formulas that the methods with two variances share."""

from ...display import Formula, number, tex
from .pooling import between_share


def span(interval: tuple[float, float]) -> str:
    return " to ".join(map(number, interval))


def tex_interval(interval: tuple[float, float]) -> str:
    return rf"({tex(interval[0])},\; {tex(interval[1])})"


def share_formula(name: str, symbols: tuple[str, str], between: float, within: float) -> Formula:
    """The part of a variance that lies between units, with the `symbols` of the two variances."""
    forms = [rf"\frac{{{a}}}{{{a} + {b}}}" for a, b in (symbols, (tex(between), tex(within)))]
    return Formula(name, forms[0], forms[1], between_share(between, within))
