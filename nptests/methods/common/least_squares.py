"""Weighted least squares, by the QR decomposition of centred columns, and factors as columns."""

import numpy as np

from ...data import Factor, Floats
from .records import Record

_COLLINEAR = 1e-9  # a column adds nothing if the earlier ones leave this share of its length


class Fit(Record):
    """A fitted model. `estimates` and `covariance` are for the columns in `kept`.

    `collinear` maps each other column to the earlier ones of which it is a combination.
    """

    kept: tuple[int, ...]
    collinear: dict[int, tuple[int, ...]]
    estimates: Floats
    covariance: Floats  # (X'WX)⁻¹: times the error variance, the covariance of the estimates
    log_determinant: float  # of X'WX
    residuals: Floats  # y − Xb, not weighted
    residual_ss: float

    @property
    def rank(self) -> int:
        return len(self.kept)

    def errors(self, variance: float) -> Floats:
        """The standard errors of the estimates, given the error variance."""
        return np.sqrt(variance) * np.sqrt(np.diag(self.covariance))


def least_squares(X: Floats, y: Floats, weights: Floats | None = None) -> Fit:
    """Minimize Σ w (y − Xb)², leaving out any column that the earlier ones already span.

    If the first column is all ones, the others and y are centred first, so digits that all the
    values share cost no accuracy.

    >>> fit = least_squares(np.array([[1.0, 0], [1, 1], [1, 2]]), np.array([1.0, 3, 5]))
    >>> fit.estimates.round(9).tolist()
    [1.0, 2.0]
    """
    w = np.ones(len(y)) if weights is None else np.asarray(weights, dtype=float)
    table = np.column_stack([X, y]).astype(float, copy=False)
    centres = _centre(table, w) if np.all(table[:, 0] == 1) else np.zeros(table.shape[1])
    R = np.asarray(np.linalg.qr(table * np.sqrt(w)[:, None], mode="r"))
    kept = _independent(R[:, :-1])
    Q, triangle = np.linalg.qr(R[:, kept])
    inverse = np.linalg.inv(triangle)
    solved = inverse @ (Q.T @ R)  # every column, and y, regressed on the kept columns
    residuals = table[:, -1] - table[:, kept] @ solved[:, -1]

    # Undoing the centring changes only the intercept.
    solved[:1] += centres - centres[kept] @ solved
    inverse[:1] -= centres[kept] @ inverse
    return Fit(
        kept=tuple(kept),
        collinear=_combinations(solved, kept, np.hypot(np.linalg.norm(R, axis=0), centres)),
        estimates=solved[:, -1],
        covariance=inverse @ inverse.T,
        log_determinant=float(2 * np.log(np.abs(np.diag(triangle))).sum()),
        residuals=residuals,
        residual_ss=float(w @ residuals**2),
    )


def _centre(table: Floats, w: Floats) -> Floats:
    """Centre all columns but the first, in place, and return what was subtracted."""
    first = table[0, 1:].copy()
    table[:, 1:] -= first  # exact for close values, and a constant column becomes exactly 0
    rest = w @ table[:, 1:] / w.sum()
    table[:, 1:] -= rest
    return np.concatenate([[0], first + rest])


def _independent(columns: Floats) -> list[int]:
    """The columns, from the left, that each add a new direction."""
    basis, kept = np.empty((min(columns.shape), len(columns))), list[int]()
    for j, column in enumerate(columns.T):
        known, rest = basis[: len(kept)], column
        for _ in range(2):  # the second pass removes the round-off of the first
            rest = rest - (known @ rest) @ known
        if (length := np.linalg.norm(rest)) > _COLLINEAR * np.linalg.norm(column):
            basis[len(kept)] = rest / length
            kept.append(j)
    return kept


def _combinations(solved: Floats, kept: list[int], lengths: Floats) -> dict[int, tuple[int, ...]]:
    def makers(j: int) -> tuple[int, ...]:
        matters = np.abs(solved[:, j]) * lengths[kept] > _COLLINEAR * lengths[j]
        return tuple(kept[i] for i in np.flatnonzero(matters))

    return {j: makers(j) for j in sorted(set(range(len(lengths) - 1)) - set(kept))}


def dummies(factor: Factor) -> Floats:
    """A column for each level but the first: 1 in the rows of that level, else 0."""
    return (factor.codes[:, None] == np.arange(1, len(factor.names))).astype(float)


def dummy_names(factor: Factor, title: str) -> tuple[str, ...]:
    """The names of those columns, such as "dose[high]"."""
    return tuple(f"{title}[{level}]" for level in factor.names[1:])
