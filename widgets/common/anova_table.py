"""The ANOVA table, short enough to stand beside a picture."""

from collections.abc import Mapping

from nptests.display import Cell, Marked, Table
from nptests.methods.common.results import ALPHA
from nptests.methods.common.terms import Term, Terms


def short_table(
    terms: Terms, labels: Mapping[str, str], columns: tuple[str, ...], caption: str = ""
) -> Table:
    """These `columns` of the terms in `labels`."""

    def row(name: str) -> list[Cell]:
        cells = _cells(terms[name]) | ({"MS": None} if name == "total" else {})
        return [labels[name], *map(cells.get, columns)]

    return Table.of(
        ["Source", *columns],
        [row(name) for name in labels if name != "total"],
        footer=[row("total")] if "total" in labels else [],
        caption=caption,
    )


def _cells(term: Term) -> dict[str, Cell]:
    """With fixed decimals, so that the columns hold still while a slider moves."""
    cells: dict[str, Cell] = {"SS": f"{term.ss:.0f}", "df": term.df, "MS": f"{term.ms:.2f}"}
    if term.pvalue is not None:
        p = "<0.001" if term.pvalue < 0.001 else f"{term.pvalue:.3f}"
        cells |= {"F": f"{term.statistic:.2f}", "p": Marked(p) if term.pvalue <= ALPHA else p}
    return cells
