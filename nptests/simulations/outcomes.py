"""Decisions against a known truth."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..display import Displayable, Marked, Part, Table, say


def _named(letter: str, count: int) -> str:
    return f"{letter}\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}{count:,}"


@dataclass(frozen=True, repr=False)
class Outcomes(Displayable):
    """Rejected: `V` true null hypotheses and `S` false ones. Not rejected: `U` and `T`."""

    V: int
    S: int
    U: int
    T: int

    @property
    def R(self) -> int:
        """The number of rejections."""
        return self.V + self.S

    @property
    def false_discovery_proportion(self) -> float:
        """V/R, which is 0 when nothing is rejected."""
        return self.V / self.R if self.R else 0.0

    @property
    def power(self) -> float | None:
        """The share of the real effects that were found; None if there are none to find."""
        return self.S / (self.S + self.T) if self.S + self.T else None

    @property
    def table(self) -> Table:
        V, S, U, T = self.V, self.S, self.U, self.T
        return Table.of(
            ["Truth", "Not rejected", "Rejected", "Total"],
            [
                [say("$H_0$ true"), _named("U", U), Marked(_named("V", V)), f"{U + V:,}"],
                [say("$H_0$ false"), _named("T", T), _named("S", S), f"{T + S:,}"],
            ],
            footer=[["Total", f"{U + T:,}", _named("R", self.R), f"{U + T + self.R:,}"]],
        )

    def parts(self) -> Iterator[Part]:
        yield self.table
        if self.R:
            yield say(
                "In this simulation the false share of the rejections is $V/R$ = #1.",
                self.V / self.R,
            )
        else:
            yield say("Nothing is rejected, so $V/R$ counts as 0.")
