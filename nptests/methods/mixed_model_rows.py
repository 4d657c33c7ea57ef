"""The N rows of a mixed model, reduced to one for each group and one for each coefficient.

Group means and deviations from them are independent, and only the means feel the group effects.
So the deviations are fitted once, and REML then works on a table of about k rows.
"""

import numpy as np

from ..data import DataError, Factor, Floats, Integers
from ..display import datum, listed
from .common.least_squares import least_squares
from .common.partition import EPSILON, check_scale, without_round_off
from .common.records import Record
from .common.reml import Likelihood
from .mixed_model_design import Design


class Reduced(Record):
    """The likelihood, in coefficients b of its own: the design's are `offset` + `basis` b."""

    likelihood: Likelihood
    sizes: Integers
    basis: Floats
    offset: Floats


def reduce_rows(design: Design) -> Reduced:
    n = _checked_sizes(design)
    table = np.column_stack([design.matrix(), design.y])
    k, (N, width) = len(n), table.shape
    p = width - 1
    _refuse_collinear(design, least_squares(table[:, :p], design.y).collinear)
    origin = np.concatenate([[0], table[0, 1:]])
    means, deviations = _split(table, origin, design.groups, n)

    # From every other column, and from y, take what the columns that vary within groups explain.
    fit = least_squares(deviations[:, :p], deviations[:, p])
    inner, outer = list(fit.kept), list(fit.collinear)
    _check_room(design, outer, N - k - len(inner), k - len(outer))
    _check_noise(design, fit.residual_ss, deviations[:, p])
    change = np.eye(width)
    change[inner, p] = -fit.estimates
    for j in outer:
        if deviations[:, j].any():
            change[inner, j] = -least_squares(deviations[:, inner], deviations[:, j]).estimates
    within = np.zeros((len(inner), width))
    if inner:
        within[:, inner] = np.linalg.qr(deviations[:, inner], mode="r")
    rows = np.vstack([means @ change, within])

    # Orthonormal columns keep the digits of the covariances, however alike the design's are.
    order, root_w = outer + inner, np.sqrt(np.concatenate([n, np.ones(len(inner))]))
    turn = np.linalg.inv(np.linalg.qr(rows[:, order] * root_w[:, None], mode="r"))
    likelihood = Likelihood(rows[:, order] @ turn, rows[:, p], 1 / n, fit.residual_ss, N - p)
    basis, offset = change[:p, order] @ turn, -change[:p, p]
    basis[0] -= origin[:p] @ basis
    offset[0] += origin[p] - origin[:p] @ offset
    return Reduced(likelihood, n, basis, offset)


def _split(table: Floats, origin: Floats, groups: Factor, n: Integers) -> tuple[Floats, Floats]:
    """The groups' means, measured from `origin`, and each row's deviations from them."""
    member = np.empty(len(n), dtype=np.int64)
    member[groups.codes] = np.arange(len(table))
    anchors = table[member]  # measuring from a row of the same group drops shared digits exactly
    deviations = table - anchors[groups.codes]
    shifts = np.column_stack([np.bincount(groups.codes, column) / n for column in deviations.T])
    deviations -= shifts[groups.codes]
    only_round_off = np.abs(deviations).max(axis=0) <= 2 * EPSILON * np.abs(anchors).max(axis=0)
    deviations[:, only_round_off] = 0
    return anchors - origin + shifts, deviations


def _checked_sizes(design: Design) -> Integers:
    y, n = design.y, np.bincount(design.groups.codes)
    if len(n) < 2:
        raise DataError(
            f"Only the group {design.groups.names[0]!r} has values. A variance between groups "
            "needs two or more."
        )
    if n.max() == 1:
        raise DataError(
            "Every group has just one value, so the variance within groups cannot be told from "
            "the variance between them. Check that the labels name groups, not single values."
        )
    if y.min() == y.max():
        raise DataError(
            f"Every value is {datum(y[0])}, so there is no variance within or between groups. "
            "Check that these are the measurements you meant."
        )
    check_scale(y)
    return n


def _terms(design: Design, columns: list[int] | tuple[int, ...]) -> list[str]:
    owners = design.owners
    return list(dict.fromkeys(repr(owners[j]) for j in columns if j))


def _refuse_collinear(design: Design, collinear: dict[int, tuple[int, ...]]) -> None:
    for j, makers in collinear.items():
        term = repr(design.owners[j])
        others = [name for name in _terms(design, makers) if name != term] or ["the intercept"]
        raise DataError(
            f"Column {term} is collinear with {listed(others)}: it follows from the rest, wholly "
            "or in part, so their effects cannot be told apart. Leave one of them out."
        )


def _check_room(design: Design, outer: list[int], within_df: int, between_df: int) -> None:
    if between_df < 1:
        raise DataError(
            f"The fixed effects ({listed(_terms(design, outer))}) already give each group a mean "
            "of its own, so no variance between groups is left to estimate. Leave one out, or "
            "bring more groups."
        )
    if within_df < 1:
        raise DataError(
            "The fixed effects use up every comparison within groups, so no variance within them "
            "is left to estimate. Leave one out, or bring more values for each group."
        )


def _check_noise(design: Design, residual_ss: float, deviations: Floats) -> None:
    sd = np.sqrt(residual_ss / len(deviations))
    if not without_round_off(sd, deviations.std()) > EPSILON * np.abs(design.y).max() / 2:
        cause = "The values do not vary within any group"
        if deviations.any():
            cause = "The fixed effects leave no variation within the groups"
        raise DataError(
            f"{cause}, so there is no noise to judge effects against, and no p-value. Check that "
            "these are the single measurements, and not means or fitted values."
        )
