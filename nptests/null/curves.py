"""The continuous null distributions: chi-square, normal, t and F."""

import math
from abc import abstractmethod
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import special

from ..data import check_alpha
from ..display import Text, say
from .distribution import NullDistribution, plain


class Curve(NullDistribution):
    """A null distribution with a density. Its tails and density take numbers or arrays."""

    @property
    @abstractmethod
    def symbol(self) -> str:
        """A variable with this distribution, in TeX."""

    @abstractmethod
    def density(self, x: Any) -> Any: ...

    @abstractmethod
    def cut(self, area: float, *, upper: bool) -> float: ...

    def outwards(self, x: Any) -> Any:
        """Differences or statistics, measured in the direction of the alternative."""
        return {"both": np.abs, "upper": np.positive, "lower": np.negative}[self.tail](x)

    def critical_value(self, alpha: float = 0.05) -> float:
        """Where rejection begins (the upper end, of two)."""
        area = check_alpha(alpha) / (2 if self.tail == "both" else 1)
        return self.cut(area, upper=self.tail != "lower")


@dataclass(frozen=True, repr=False)
class ChiSquare(Curve):
    df: float

    @property
    def name(self) -> Text:
        return say(r"$\chi^2$ curve with #1 df", self.df)

    @property
    def symbol(self) -> str:
        return rf"\chi^2_{{{self.df:g}}}"

    def upper_tail(self, x: Any) -> Any:
        return plain(special.chdtrc(self.df, np.maximum(x, 0)))

    def lower_tail(self, x: Any) -> Any:
        return plain(special.chdtr(self.df, np.maximum(x, 0)))

    def density(self, x: Any) -> Any:
        a, half = self.df / 2, np.abs(x) / 2
        height = np.exp(special.xlogy(a - 1, half) - half - special.gammaln(a)) / 2
        return plain(np.where(np.less(x, 0), 0, height))

    def cut(self, area: float, *, upper: bool) -> float:
        invert = special.gammainccinv if upper else special.gammaincinv
        return float(2 * invert(self.df / 2, area))


@dataclass(frozen=True, repr=False)
class Normal(Curve):
    mean: float = 0.0
    sd: float = 1.0

    @property
    def name(self) -> Text:
        if (self.mean, self.sd) == (0, 1):
            return say("standard normal curve")
        return say("normal curve with mean #1 and SD #2", self.mean, self.sd)

    @property
    def symbol(self) -> str:
        return "Z"

    def standardize(self, x: Any) -> Any:
        return plain(np.subtract(x, self.mean) / self.sd)

    def upper_tail(self, x: Any) -> Any:
        return plain(special.ndtr(-self.standardize(x)))

    def lower_tail(self, x: Any) -> Any:
        return plain(special.ndtr(self.standardize(x)))

    def density(self, x: Any) -> Any:
        return plain(np.exp(-(self.standardize(x) ** 2) / 2) / (self.sd * math.sqrt(2 * math.pi)))

    def cut(self, area: float, *, upper: bool) -> float:
        return plain(self.mean + self.sd * special.ndtri(area) * (-1 if upper else 1))


@dataclass(frozen=True, repr=False)
class StudentT(Curve):
    df: Any  # a number, or one for each of several statistics

    @property
    def name(self) -> Text:
        return say("$t$ curve with #1 df", self.df)

    @property
    def symbol(self) -> str:
        return rf"t_{{{round(self.df, 2):.12g}}}"

    def upper_tail(self, x: Any) -> Any:
        return self.lower_tail(np.negative(x))

    def lower_tail(self, x: Any) -> Any:
        return plain(special.stdtr(self.df, x))

    def density(self, x: Any) -> Any:
        shape = -(self.df + 1) / 2 * np.log1p(np.square(x) / self.df)
        return plain(np.exp(shape - special.betaln(0.5, self.df / 2)) / math.sqrt(self.df))

    def cut(self, area: float, *, upper: bool) -> float:
        return plain(special.stdtrit(self.df, area) * (-1 if upper else 1))


@dataclass(frozen=True, repr=False)
class FisherF(Curve):
    numerator_df: float
    denominator_df: float

    @property
    def name(self) -> Text:
        return say("$F$ curve with #1 and #2 df", self.numerator_df, self.denominator_df)

    @property
    def symbol(self) -> str:
        return rf"F_{{{round(self.numerator_df, 2):.12g},\,{round(self.denominator_df, 2):.12g}}}"

    def upper_tail(self, x: Any) -> Any:
        return plain(special.fdtrc(self.numerator_df, self.denominator_df, np.maximum(x, 0)))

    def lower_tail(self, x: Any) -> Any:
        return plain(special.fdtr(self.numerator_df, self.denominator_df, np.maximum(x, 0)))

    def density(self, x: Any) -> Any:
        a, b = self.numerator_df / 2, self.denominator_df / 2
        y = np.abs(x) * a / b
        log_height = special.xlogy(a - 1, y) - (a + b) * np.log1p(y) - special.betaln(a, b)
        return plain(np.where(np.less(x, 0), 0, np.exp(log_height) * a / b))

    def cut(self, area: float, *, upper: bool) -> float:
        if upper:  # by way of the beta curve, as 1 - area would lose a small area
            w = float(special.betaincinv(self.denominator_df / 2, self.numerator_df / 2, area))
            return self.denominator_df / self.numerator_df * (1 - w) / w
        return float(special.fdtri(self.numerator_df, self.denominator_df, area))
