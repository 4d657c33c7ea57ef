"""The phrases, formulas and axes that the methods with two variances share."""

from collections.abc import Sequence

from ...display import Formula, frac, number, say, tex
from ...display.figures import Axes, label_categories, literal
from ...methods.common.pooling import between_share
from ...steps import Step
from . import apa

BETWEEN, WITHIN = r"\hat\sigma_B^2", r"\hat\sigma^2"

_MOST_GROUPS = 60


def few_groups_notes(k: int, units: str = "groups") -> list[str]:
    note = apa.Caveat(f"With only {k} {units}, the variance between them is poorly known.")
    return [note] if k < 10 else []


def share_formula(name: str, symbols: tuple[str, str], between: float, within: float) -> Formula:
    """The part of a variance that lies between units, with the `symbols` of the two variances."""
    forms = [frac(a, f"{a} + {b}") for a, b in (symbols, (tex(between), tex(within)))]
    return Formula(name, forms[0], forms[1], between_share(between, within))


def icc_step(between: float, within: float) -> Step:
    return Step.of(
        "icc",
        "Find the intraclass correlation",
        say(
            r"$\hat\rho$ is the share of the variance that lies between the groups. It is also "
            "the correlation of two values from one group."
        ),
        share_formula(r"\hat\rho", (BETWEEN, WITHIN), between, within),
    )


def variance_words(between: float, within: float) -> str:
    return (
        f"variance {number(between)} between groups and {number(within)} within them, "
        f"intraclass correlation {number(between_share(between, within))}"
    )


def variance_statement(between: float, within: float, units: str = "groups") -> str:
    """The same for a report, without its full stop."""
    return (
        f"The variance was {apa.measured(between)} between {units} and {apa.measured(within)} "
        f"within them, ICC = {apa.bounded(between_share(between, within))}"
    )


def label_groups(ax: Axes, names: Sequence[str], quantity: str) -> int:
    """Label the axes for as many groups as there is room for, and return their number."""
    k = min(len(names), _MOST_GROUPS)
    label_categories(ax, names[:k])
    which = "group" if k == len(names) else f"the first {k} of {len(names):,} groups"
    ax.set(xlabel=which, xlim=(-0.5, k - 0.5), ylabel=literal(quantity))
    return k
