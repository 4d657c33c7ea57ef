"""The design of a mixed model: its values, its groups, and the matrix of its fixed effects."""

import numpy as np

from ..data import DataError, Factor, Floats
from .common.least_squares import dummies, dummy_names
from .common.records import Record

_MOST_CELLS = 20_000_000


class Design(Record):
    """The values `y`, their `groups`, and the fixed `effects`: factors, and the x of slopes."""

    y: Floats
    groups: Factor
    effects: dict[str, Factor | Floats]
    notes: tuple[str, ...]

    def coefficient_names(self, term: str) -> tuple[str, ...]:
        effect = self.effects[term]
        return dummy_names(effect, term) if isinstance(effect, Factor) else (term,)

    @property
    def owners(self) -> list[str | None]:
        """The term of each column of the matrix; None for the intercept."""
        return [None, *(term for term in self.effects for _ in self.coefficient_names(term))]

    def contrasts(self, term: str) -> Floats:
        """Rows of weights on the coefficients, which all give 0 if `term` has no effect."""
        owners, effect = self.owners, self.effects[term]
        rows = np.eye(len(owners))[[owner == term for owner in owners]]
        if len(self.effects) > 1 or not isinstance(effect, Factor):
            return rows
        # F is the same for any such rows, but its df is not quite. For a lone factor these are
        # lmerTest's: each level against the reference and the later levels together.
        n = np.bincount(effect.codes)[1:]
        steps = np.linalg.cholesky(np.diag(n) - np.outer(n, n) / len(self.y)).T
        return steps / steps.diagonal()[:, None] @ rows

    def matrix(self) -> Floats:
        N, p = len(self.y), len(self.owners)
        if p >= N or (p > 50 and N * p > _MOST_CELLS):
            widest = max(self.effects, key=lambda term: len(self.coefficient_names(term)))
            raise DataError(
                f"The fixed effects need {p:,} coefficients, too many for {N:,} values. Leave out "
                f"a column such as {widest!r}, or if it holds measurements, give it as numbers."
            )
        columns = (dummies(x) if isinstance(x, Factor) else x for x in self.effects.values())
        return np.column_stack([np.ones(N), *columns])
