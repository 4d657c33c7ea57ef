"""Numbers as people read them, in text and in TeX."""

import math
from collections.abc import Callable

SMALLEST_PVALUE = 1e-300


def number(value: float) -> str:
    """Four decimals, or four significant digits below 1, without trailing zeros.

    >>> number(8.07208791), number(0.04454512), number(54.0), number(2.26878e-05)
    ('8.0721', '0.04455', '54', '2.269e-05')
    """
    size = abs(value)
    if size == 0:
        return "0"
    if size == SMALLEST_PVALUE:
        return "< 1e-300"
    if size < 1:
        return f"{value:.4g}"
    if not size < 1e15:
        return f"{value:.6g}".replace("inf", "∞")
    # Digits thin out as numbers grow, but come back where data share many leading ones.
    digits = int(math.log10(size)) + 1
    decimals = min(4, max(2, 8 - digits)) if digits < 9 else max(0, min(4, 14 - digits))
    shown = f"{value:.{decimals}f}"
    return shown.rstrip("0").rstrip(".") if decimals else shown


def datum(value: float) -> str:
    """An observation with all the digits that it was typed with; nothing if it is missing."""
    return "" if math.isnan(value) else f"{value + 0.0:.15g}"


def p_equals(pvalue: float) -> str:
    """The phrase "p = 0.04455", or "p < 1e-300"."""
    shown = number(pvalue)
    return f"p {shown}" if shown.startswith("<") else f"p = {shown}"


def tex(value: float) -> str:
    """`number`, for use inside a formula."""
    digits, _, exponent = number(value).partition("e")
    if not exponent:
        return digits.replace("∞", r"\infty")
    power = f"10^{{{int(exponent)}}}"
    return f"< {power}" if digits.startswith("<") else rf"{digits} \times {power}"


def tex_factor(value: float) -> str:
    """`tex`, bracketed where needed to be multiplied, subtracted or squared."""
    shown = tex(value)
    return f"({shown})" if value < 0 or "times" in shown else shown


def tex_sum(count: int, term: Callable[[int], str], *, most: int = 6, sign: str = "+") -> str:
    """The sum of `term(0)` to `term(count - 1)`. A long one shows its ends."""
    if count <= most:
        terms = [term(i) for i in range(count)]
    else:
        terms = [*(term(i) for i in range(max(1, most - 3))), r"\cdots", term(count - 1)]
    return f" {sign} ".join(terms) or "0"


def frac(above: float | str, below: float | str) -> str:
    """A fraction in TeX, of numbers or of TeX."""
    return rf"\frac{{{as_tex(above)}}}{{{as_tex(below)}}}"


def root(of: float | str) -> str:
    return rf"\sqrt{{{as_tex(of)}}}"


def as_tex(value: float | str) -> str:
    return value if isinstance(value, str) else tex(value)


def span(interval: tuple[float, float]) -> str:
    return " to ".join(map(number, interval))


def tex_interval(interval: tuple[float, float]) -> str:
    return rf"({tex(interval[0])},\; {tex(interval[1])})"


def percent(share: float) -> str:
    return f"{100 * share:.10g}%"
