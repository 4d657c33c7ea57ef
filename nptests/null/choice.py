"""The choice between a curve, an exact count and a simulation, made once for every rank test."""

from collections.abc import Callable
from dataclasses import dataclass

from ..data import DataError, Seed, check_choice, check_count, check_flag, generator
from .curves import Curve
from .discrete import Discrete
from .distribution import NullDistribution
from .engine import Design, Statistic, TooLarge, count, simulate

_METHODS = ("asymptotic", "exact", "montecarlo")


@dataclass(frozen=True)
class Method:
    """How a p-value is to be found."""

    name: str = "asymptotic"
    n_resamples: int = 9999
    rng: Seed = None

    def __post_init__(self) -> None:
        check_choice("method", self.name, _METHODS)
        object.__setattr__(self, "n_resamples", check_count("n_resamples", self.n_resamples))

    @property
    def is_asymptotic(self) -> bool:
        return self.name == "asymptotic"

    def check_book_option(self, option: str, given: object, *, usual: bool = True) -> None:
        """An option that only serves to match a book's figure needs the book's curve."""
        if check_flag(option, given) != usual and not self.is_asymptotic:
            raise DataError(
                f"{option}={given} only serves to match books that use the asymptotic method. "
                f"method={self.name!r} always allows for ties: drop one of the two options."
            )


def judge(
    observed: float,
    method: Method,
    *,
    curve: Curve,
    shuffles: Callable[[], Design],
    statistic: Statistic,
) -> tuple[NullDistribution, float]:
    """The null distribution of a statistic, in the tail that `curve` names, and the p-value."""
    if method.is_asymptotic:
        return curve, curve.pvalue(observed)
    if method.name == "montecarlo":
        tally = simulate(shuffles(), statistic, method.n_resamples, generator(method.rng))
        null = Discrete(tally, curve, method.n_resamples, tail=curve.tail)
    else:
        try:
            null = Discrete(count(shuffles(), statistic), curve, tail=curve.tail)
        except TooLarge:
            raise DataError(
                "These data have too many arrangements for an exact p-value: counting them would "
                "take more than about 30 s or 500 MB. Simulate instead, with method='montecarlo'."
            ) from None
    return null, null.observed_pvalue
