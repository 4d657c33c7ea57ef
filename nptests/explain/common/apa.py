"""Numbers and phrases for a report, in APA style (7th edition)."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import Self

import numpy as np

from ...data import Floats, Integers
from ...display import percent

MOST_LISTED = 8

# Of the notes made on the way in, those on lost values; not those on a file's titles or totals.
_LOST = re.compile(r"Left out(,| \d)[^:'\"]*\b(missing|with no|incomplete|empty|as asked)\b")


class Caveat(str):
    """A note that bears on the conclusion. A report keeps the `fact`, and drops the advice."""

    fact: str

    def __new__(cls, fact: str, advice: str = "") -> Self:
        note = super().__new__(cls, f"{fact} {advice}" if advice else fact)
        note.fact = fact
        return note


def caveats(notes: Iterable[str]) -> Iterator[str]:
    """What the reader of a paper needs of the `notes`."""
    for note in notes:
        if isinstance(note, Caveat):
            yield f"Note that {note.fact}" if note[0].isdigit() else note.fact
        elif _LOST.match(note):
            yield f"The analysis l{note[1:]}"


def fixed(value: float, decimals: int = 2) -> str:
    """A number with no unit, such as F or z."""
    shown = f"{value:z,.{decimals}f}" if abs(value) < 1e15 else f"{value:.5e}"
    return shown.replace("-", "−")


def bounded(value: float, decimals: int = 2) -> str:
    """A number that cannot pass 1, and so has no leading zero."""
    if round(value, decimals + 1) and not round(value, decimals):
        decimals += 1
    return fixed(value, decimals).replace("0.", ".")


def measured(value: float, spread: float = 0) -> str:
    """A number in the data's unit: two decimals, or enough for two digits of a small `spread`.

    >>> measured(3.784, 0.79), measured(0.003784, 0.00079), measured(-0.002, 0.79)
    ('3.78', '0.00378', '−0.002')
    """
    if abs(value) <= 1e-12 * spread or not value:
        return "0.00"
    first = math.floor(math.log10(abs(value)))
    decimals = max(2, 1 - (math.floor(math.log10(spread)) if spread else first))
    if not round(value, decimals):  # the end of an interval must not seem to touch 0
        decimals = -first
    if decimals > 6 and first < -3:
        return f"{value:.{max(1, decimals + first)}e}".replace("-", "−")
    return fixed(value, decimals)


def estimated(se: float) -> Callable[[float], str]:
    """How to show an estimate and its interval: as far as the first digit of its `se`."""
    return partial(measured, spread=10 * se)


def level(alpha: float) -> str:
    """.05, .10 or .001, with every digit that was given."""
    return f"{alpha:g}" if alpha < 1e-6 else np.format_float_positional(alpha, 12, min_digits=2)[1:]


def p_value(p: float, alpha: float) -> str:
    """Three decimals, or as many as show on which side of `alpha` it lies.

    >>> p_value(0.0445, 0.05), p_value(0.05004, 0.05), p_value(2e-5, 0.05), p_value(2e-4, 1e-4)
    ('p = .044', 'p = .05004', 'p < .001', 'p = .0002')
    """
    if math.isclose(p, alpha, rel_tol=1e-12):
        return f"p = {level(alpha):0<4}"
    if p < (least := min(alpha, 0.001)):
        return f"p < {level(least)}"
    if p > max(alpha, 0.999):
        return "p > .999"
    decimals = max(3, -math.floor(math.log10(p)))
    while np.sign(round(p, decimals) - alpha) != np.sign(p - alpha):
        decimals += 1
    if p < 1e-6:
        return f"p = {round(p, decimals):.15g}"
    return f"p = {bounded(p, decimals)}"


def interval(ends: Iterable[float], show: Callable[[float], str], alpha: float = 0.05) -> str:
    shown = (show(end) if math.isfinite(end) else "∞" if end > 0 else "−∞" for end in ends)
    return f"{percent(1 - alpha)} CI [{', '.join(shown)}]"


def statistic(symbol: str, value: float, *df: float) -> str:
    """z = 1.96, or F(2, 11.5) = 3.00."""
    degrees = ", ".join(f"{round(each, 2):.15g}" for each in df)
    return f"{symbol}{f'({degrees})' if df else ''} = {fixed(value)}"


def chi_square(value: float, df: int, N: int) -> str:
    return f"χ²({df}, N = {N:,}) = {fixed(value)}"


def evidence(reject: bool) -> str:
    return "evidence" if reject else "too little evidence"


def series(items: Sequence[str]) -> str:
    """A and B; or A, B, and C."""
    return " and ".join(items) if len(items) < 3 else f"{', '.join(items[:-1])}, and {items[-1]}"


def groups(what: str, names: Sequence[str], centres: Floats, figures: Callable[[int], str]) -> str:
    """Each group with its `figures`; of a long list, the lowest and the highest."""
    if len(names) <= MOST_LISTED:
        return f"The {what} were {series([f'{x} ({figures(i)})' for i, x in enumerate(names)])}."
    order = np.argsort(centres, kind="stable")
    low, high = (f"{names[i]} ({figures(i)})" for i in (order[0], order[-1]))
    return f"Of the {len(names):,} {what}, the lowest was {low} and the highest {high}."


def means(what: str, names: Sequence[str], centres: Floats, sds: Floats, n: Integers) -> str:
    spread = min(sds[sds > 1e-14 * np.abs(centres)], default=0)

    def figures(i: int) -> str:
        sd = f", SD = {measured(sds[i], spread)}" if n[i] > 1 else ""
        return f"M = {measured(centres[i], spread)}{sd}, n = {n[i]:,}"

    return groups(what, names, centres, figures)


def medians(what: str, names: Sequence[str], values: Sequence[Floats]) -> str:
    centres = np.array([np.median(x) for x in values])
    # Halved, or a range may overflow.
    spread = 2 * min(filter(None, (float(np.ptp(x / 2)) for x in (*values, centres))), default=0)

    def figures(i: int) -> str:
        return f"Mdn = {measured(centres[i], min(spread, 1))}, n = {len(values[i]):,}"

    return groups(what, names, centres, figures)
