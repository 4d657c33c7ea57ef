"""The two tables of a linear model: its terms and its coefficients."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from ...data import Floats
from ...data.labels import position
from ...data.values import FrozenWhenCopied, frozen
from ...display import Cell, Displayable, Part, Table, Text, say
from ...null import FisherF, StudentT


@dataclass(frozen=True, repr=False, kw_only=True)
class Term(Displayable):
    """A row of an ANOVA table. What does not apply to it is None."""

    label: str
    df: float
    ss: float | None = None
    statistic: float | None = None
    pvalue: float | None = None
    denominator_df: float | None = None

    def __post_init__(self) -> None:
        plain = {name: x.item() for name, x in vars(self).items() if isinstance(x, np.generic)}
        self.__dict__.update(plain)

    @property
    def ms(self) -> float | None:
        """The mean square, SS/df."""
        return None if self.ss is None or not self.df else self.ss / self.df

    def _parts(self) -> Iterator[Part]:
        yield Terms({"term": self}).table()


def f_test(label: str, ss: float, df: int, error: Term) -> Term:
    """A term tested against the `error` term: F is the ratio of their mean squares."""
    assert error.ms
    F = ss / df / error.ms
    p = FisherF(df, error.df).pvalue(F)
    return Term(label=label, ss=ss, df=df, statistic=F, pvalue=p, denominator_df=error.df)


class Terms(Displayable, Mapping[str, Term]):
    """An ANOVA table, as a read-only mapping of name to `Term`. A "total" is its last line."""

    def __init__(self, terms: Mapping[str, Term], *, caption: Text | str = "") -> None:
        self._terms, self._caption = dict(terms), caption

    def __getitem__(self, name: object) -> Term:
        names = list(self._terms)
        return self._terms[names[position(name, names, "term")]]

    def __iter__(self) -> Iterator[str]:
        return iter(self._terms)

    def __len__(self) -> int:
        return len(self._terms)

    def table(self) -> Table:
        """The table, without the columns that no term fills."""
        terms = list(self._terms.values())
        columns = {"SS": "ss", "df": "df", "MS": "ms", "$F$": "statistic", "$p$": "pvalue"}
        if all(term.ss is None for term in terms):
            columns = {"df": "df", "Denominator df": "denominator_df"} | columns
        shown = {t: a for t, a in columns.items() if any(getattr(x, a) is not None for x in terms)}

        def row(term: Term, *, total: bool = False) -> list[Cell]:
            cells = (None if total and a == "ms" else getattr(term, a) for a in shown.values())
            return [term.label, *cells]

        totals = [terms.pop()] if list(self)[-1:] == ["total"] and not terms[-1].pvalue else []
        return Table.of(
            ["Source", *map(say, shown)],
            [row(term) for term in terms],
            footer=[row(term, total=True) for term in totals],
            caption=self._caption,
        )

    def _parts(self) -> Iterator[Part]:
        yield self.table()


@dataclass(frozen=True, repr=False, eq=False)
class Coefficients(FrozenWhenCopied, Displayable):
    """A model's `estimates` and their standard `errors`, on one `df` or on one for each."""

    names: tuple[str, ...]
    estimates: Floats
    errors: Floats
    df: float | Floats
    _caption: Text | str = ""

    def __post_init__(self) -> None:
        frozen(self.estimates)
        frozen(self.errors)
        if isinstance(self.df, np.ndarray):
            frozen(self.df)

    @property
    def statistics(self) -> Floats:
        """Each estimate over its standard error: its t statistic."""
        return self.estimates / self.errors

    @property
    def pvalues(self) -> Floats:
        """Two-sided p-values for the hypothesis that a coefficient is 0."""
        return StudentT(self.df, tail="both").pvalue(self.statistics)  # type: ignore[arg-type]

    def table(self) -> Table:
        columns = {"Estimate": self.estimates, "SE": self.errors}
        if isinstance(self.df, np.ndarray):
            columns["df"] = self.df
        columns |= {"$t$": self.statistics, "$p$": self.pvalues}
        return Table.build(
            ["Coefficient", *map(say, columns)],
            len(self.names),
            lambda i: [self.names[i], *(column[i] for column in columns.values())],
            caption=self._caption,
        )

    def _parts(self) -> Iterator[Part]:
        yield self.table()
