"""The two tables of a linear model: its terms and its coefficients."""

from collections.abc import Iterator, Mapping
from typing import Any

from ...data import Floats
from ...data.labels import Named
from ...display import Displayable, Part, Table
from ...display.explained import Explained
from ...display.frames import as_frame
from ...null import FisherF, StudentT
from .records import Record

# None where it does not apply. Readers know which row they hold, so they need not check.
_IfAny = float | Any


class Term(Record, Displayable, eq=True):
    """A row of an ANOVA table. What does not apply to it is None."""

    label: str
    df: float
    ss: _IfAny = None
    statistic: _IfAny = None
    pvalue: _IfAny = None
    denominator_df: _IfAny = None

    @property
    def ms(self) -> _IfAny:
        """The mean square, SS/df."""
        return None if self.ss is None or not self.df else self.ss / self.df

    def parts(self) -> Iterator[Part]:
        yield Terms({"term": self}).table()


def f_test(label: str, ss: float, df: int, error: Term) -> Term:
    """A term tested against the `error` term: F is the ratio of their mean squares."""
    F = ss / df / error.ms
    p = FisherF(df, error.df).pvalue(F)
    return Term(label=label, ss=ss, df=df, statistic=F, pvalue=p, denominator_df=error.df)


class _Tabled(Explained):
    def table(self) -> Table:
        return self.explanation.table()

    def to_frame(self) -> Any:
        """A pandas frame, with a row for each term or coefficient."""
        return as_frame(self.explanation.columns())


class Terms(_Tabled, Named[Term]):
    """An ANOVA table, as a read-only mapping of name to `Term`. A "total" is its last line."""

    explained_by = "common.terms:TermsExplanation"
    _what = "term"

    def __init__(self, terms: Mapping[str, Term], *, caption: str = "") -> None:
        self._items, self.caption = dict(terms), caption


class Coefficients(Record, _Tabled):
    """A model's `estimates` and their standard `errors`, on one `df` or on one for each."""

    explained_by = "common.terms:CoefficientsExplanation"

    names: tuple[str, ...]
    estimates: Floats
    errors: Floats
    df: float | Floats
    caption: str = ""

    @property
    def statistics(self) -> Floats:
        """Each estimate over its standard error: its t statistic."""
        return self.estimates / self.errors

    @property
    def pvalues(self) -> Floats:
        """Two-sided p-values for the hypothesis that a coefficient is 0."""
        return StudentT(self.df, tail="both").pvalue(self.statistics)
