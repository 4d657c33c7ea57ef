"""The ANOVA table, and the table of coefficients."""

from typing import Any, NamedTuple

import numpy as np

from ...display import Cell, Part, Table, say
from ...methods.common.terms import Coefficients, Term, Terms
from . import apa


class TermsExplanation(NamedTuple):
    terms: Terms

    def table(self) -> Table:
        """The table, without the columns that no term fills."""
        terms, names = list(self.terms.values()), list(self.terms)
        columns = {"SS": "ss", "df": "df", "MS": "ms", "$F$": "statistic", "$p$": "pvalue"}
        if all(term.ss is None for term in terms):
            columns = {"df": "df", "Denominator df": "denominator_df"} | columns
        shown = {t: a for t, a in columns.items() if any(getattr(x, a) is not None for x in terms)}

        def row(term: Term, *, total: bool = False) -> list[Cell]:
            cells = (None if total and a == "ms" else getattr(term, a) for a in shown.values())
            return [term.label, *cells]

        totals = [terms.pop()] if names[-1:] == ["total"] and not terms[-1].pvalue else []
        return Table.of(
            ["Source", *map(say, shown)],
            [row(term) for term in terms],
            footer=[row(term, total=True) for term in totals],
            caption=self.terms.caption,
        )

    def columns(self) -> dict[str, Any]:
        terms = self.terms.values()
        columns: dict[str, Any] = {"term": list(self.terms), "label": [x.label for x in terms]}
        for name in ("ss", "df", "denominator_df", "ms", "statistic", "pvalue"):
            columns[name] = np.array([getattr(term, name) for term in terms], float)
        return columns

    def parts(self) -> list[Part]:
        return [self.table()]


class CoefficientsExplanation(NamedTuple):
    fitted: Coefficients

    def table(self) -> Table:
        fitted = self.fitted
        columns = {"Coefficient": fitted.names, "Estimate": fitted.estimates, "SE": fitted.errors}
        df = {"df": fitted.df} if isinstance(fitted.df, np.ndarray) else {}
        tests = {"$t$": fitted.statistics, "$p$": fitted.pvalues}
        return Table.of_columns({**columns, **df, **tests}, caption=fitted.caption)

    def columns(self) -> dict[str, Any]:
        fitted = self.fitted
        columns = {"name": fitted.names, "estimate": fitted.estimates, "error": fitted.errors}
        return columns | {"df": fitted.df, "statistic": fitted.statistics, "pvalue": fitted.pvalues}

    def parts(self) -> list[Part]:
        return [self.table()]


def term_words(term: Term, claim: str, alpha: float) -> str:
    """A term's verdict and its F test, for a report."""
    p = term.pvalue or 1
    F = apa.statistic("F", term.statistic or 0, term.df, term.denominator_df or 0)
    return f"There was {apa.evidence(p <= alpha)} {claim}, {F}, {apa.p_value(p, alpha)}"
