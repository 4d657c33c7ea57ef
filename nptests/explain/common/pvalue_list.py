"""What is said of a list of p-values."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...data import Integers
from ...display import Cell, Marked, Part, Table, TableColumns, Text, counted, listed, say
from ...display.parts import cells_at
from ...methods.common.pvalue_list import PValueList, PValueListResult
from ...steps import Step
from . import apa
from .results import ResultExplanation

_MOST_ROWS = 12


class PValueListExplanation(ResultExplanation):
    result: PValueListResult

    def design(self) -> Iterator[Part]:
        m, given = self.result.m, len(self.result.tests)
        part = f", with the smallest {counted(given, 'p-value')} given" if given < m else ""
        yield f"Design: {counted(m, 'test')}{part}."

    def rejections(self, adjusted: str) -> Iterator[str]:
        """The clearest of the rejected tests for a report, or else the nearest miss."""
        result, tests, count = self.result, self.result.tests, self.result.n_rejected

        def words(place: int) -> str:
            p = apa.p_value(result.adjusted[place], result.alpha)
            return f"{names_in_words(tests, np.array([place]))} ({adjusted}{p[1:]})"

        if not count:
            yield f"The nearest was {words(tests.order[0])}."
            return
        shown = [words(place) for place in tests.order[: min(count, 5)]]
        which = "The clearest were" if count > 5 else "They were" if count > 1 else "It was"
        yield f"{which} {apa.series(shown)}."

    def columns(self) -> dict[str, Any]:
        result = self.result
        names = [result.tests.name(place) for place in range(len(result.pvalues))]
        return {
            "test": names,
            "pvalue": result.pvalues,
            "adjusted": result.adjusted,
            "reject": result.reject,
        }


def list_notes(tests: PValueList) -> Iterator[str]:
    if len(missing := np.flatnonzero(np.isnan(tests.data["p"]))):
        yield apa.Caveat(
            f"{counted(len(missing), 'p-value is', 'p-values are')} missing "
            f"({names_in_words(tests, missing)}), and not counted among the tests."
        )
    if zeros := int(np.count_nonzero(tests.rising == 0)):
        yield apa.Caveat(
            f"{counted(zeros, 'p-value is', 'p-values are')} exactly 0, which no adjustment can "
            "raise.",
            "A printed 0 is usually rounded: enter its upper limit instead, such as 0.0005 for "
            "0.000.",
        )


def names_in_words(tests: PValueList, places: Integers, most: int = 8) -> str:
    words = listed(places, tests.name, most)
    return words if "test" in tests.data else f"test{'s' * (len(places) > 1)} {words}"


def rejected_words(result: PValueListResult, verbs: tuple[str, str] = ("was", "were")) -> str:
    nulls = counted(result.m, "null hypothesis", "null hypotheses")
    return f"{result.n_rejected:,} of {nulls} {verbs[result.n_rejected != 1]} rejected"


def verdict(result: PValueListResult) -> str:
    count, tests = result.n_rejected, result.tests
    names = f" ({names_in_words(tests, tests.order[:count])})" if count else ""
    return rejected_words(result, ("is", "are")) + names


def sorted_table(
    result: PValueListResult, columns: TableColumns, *, decided: bool = False
) -> Table:
    """A row a test, by rising p. A long list shows its ends, and where rejection stops."""
    tests, last, count = result.tests, result.n_rejected, len(result.tests)
    shown: Sequence[int] = range(count)
    caption = ""
    if count > _MOST_ROWS:
        near = range(max(last - 2, 0), min(max(last + 2, 6), count))
        shown = sorted({0, 1, 2, *(near if last > 3 else range(6)), count - 2, count - 1})
        caption = f"Of {count:,} rows, the ends and those where rejection stops are shown."
    if decided:
        columns = {
            **columns,
            "Decision": lambda i: Marked("reject") if i < last else "do not reject",
        }
    header = [say(title) for title in ("Test", "$i$", "$p_i$", *columns)]
    rows: list[Sequence[Cell]] = []
    for i in shown:
        if i and i - 1 not in shown:
            rows.append(["⋮"] * len(header))
        rows.append([tests.name(tests.order[i]), i + 1, tests.rising[i], *cells_at(columns, i)])
    return Table.of(header, rows, caption=caption)


def sorted_step(result: PValueListResult) -> Step:
    rising = result.tests.rising
    why = say(
        f"Number them from the smallest, so that $p_i$ is the $i$th smallest of $m = {result.m}$."
    )
    if np.any(np.diff(rising) == 0):
        why += " Equal p-values take successive numbers: their order changes no decision."
    return Step("sorted", "Sort the p-values", why, rising, sorted_table(result, {}))


def list_decision_step(result: PValueListResult, why: Text, table: Table) -> Step:
    rejected = result.reject[result.tests.order]
    return Step("decision", "Decide", why, rejected, table, f"So {verdict(result)}.")
