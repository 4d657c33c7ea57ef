"""The ANOVA table, and the table of coefficients."""

from typing import Any, NamedTuple

import numpy as np

from ...display import Cell, Part, Table, Text, p_equals, say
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


def term_words(term: Term, claim: str, alpha: float, error: Term | None = None) -> str:
    """A term's verdict and its F test, for a report; with the `error`, its effect size too."""
    F = apa.statistic("F", term.statistic, term.df, term.denominator_df)
    share = f", partial η² = {apa.bounded(term.ss / (term.ss + error.ss))}" if error else ""
    evidence, p = apa.evidence(term.pvalue <= alpha), apa.p_value(term.pvalue, alpha)
    return f"There was {evidence} {claim}, {F}, {p}{share}."


def term_decision(term: Term, alpha: float) -> str:
    return "reject" if term.pvalue <= alpha else "do not reject"


def decision_words(term: Term, claim: str, alpha: float, level: Text | str) -> Text:
    """The `level` is `alpha` in words."""
    return say(
        f"**{term_decision(term, alpha).capitalize()}** at #1: there is #2 that #3 (#4).",
        *(level, apa.evidence(term.pvalue <= alpha), claim, p_equals(term.pvalue)),
    )
