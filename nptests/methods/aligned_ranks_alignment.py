"""Ranking values less their block's mean, with no tie made or broken by round-off.

In floats, 1.2 − 1.1 is not 2.2 − 2.1. Decimals, as people type them, are therefore aligned in
whole numbers. Other values, such as thirds, tie where their round-off can explain the gap.
"""

from typing import Any

import numpy as np

from ..data import DataError, Floats, Integers
from .common.ranking import Ranking, rank
from .common.records import Record

_EPS = float(np.finfo(float).eps)
_MOST_PLACES = 22  # a larger power of ten is not exact as a float
_MOST_UNITS = 2.0**51  # with more digits than this, any float passes for a decimal


class Alignment(Record):
    """The block `means`, the aligned `values`, and the `ranking` of those, row after row."""

    means: Floats
    values: Floats
    ranking: Ranking
    round_off: float = 0.0  # the most that an aligned value can be off; 0 for decimals


def align(table: Floats) -> Alignment:
    if max(table.max(), -table.min()) > 1e307:
        raise DataError("These values are too large to subtract. Divide them all by a constant.")
    # A look at the first few blocks spares most data that are not decimals the full search.
    if _decimal_places(table[:8]) is None or (places := _decimal_places(table)) is None:
        return _align_floats(table)
    return _align_decimals(table, places)


def _decimal_places(table: Floats) -> Integers | None:
    """The decimal places that each block was written with; None if some block has no end."""
    places, rows = np.zeros(len(table), np.int64), np.arange(len(table))
    for count in range(_MOST_PLACES + 1):
        units = np.rint(table * 10.0**count)
        if max(units.max(), -units.min()) > (_MOST_UNITS if count else 2.0**53):
            break
        longer = (units / 10.0**count != table).any(axis=1)
        if not longer.any():
            return places
        table, rows = table[longer], rows[longer]
        places[rows] += 1
    return None


def _align_decimals(table: Floats, places: Integers) -> Alignment:
    k, most = table.shape[1], int(places.max())
    fits = 2 * k * max(table.max(), -table.min(), 1) * 10.0**most < 2.0**62
    kind: Any = np.int64 if fits else object
    powers = np.array([10**count for count in range(most + 1)], kind)
    units = np.rint(table * powers.astype(float)[places, None]).astype(np.int64)
    units = units.astype(kind, copy=False) * powers[most - places, None]
    totals = units.sum(axis=1)
    scaled, scale = k * units - totals[:, None], k * 10.0**most
    whole = rank(scaled.ravel())
    ranking = Ranking(whole.ranks, whole.distinct.astype(float) / scale, whole.counts)
    return Alignment(totals.astype(float) / scale, scaled.astype(float) / scale, ranking)


def _align_floats(table: Floats) -> Alignment:
    k = table.shape[1]
    offsets = table - table[:, :1]  # exact for close values, however large
    shifts = (offsets / k).sum(axis=1)
    values = offsets - shifts[:, None]
    # Values that are themselves differences have lost digits already. Allow for that, but not so
    # far that unrelated values would be likely to tie.
    inherited = 2 * _EPS + min(1e-12, 1e-3 / table.size**2)
    errors = 2 * _EPS * np.abs(table).max(axis=1) + inherited * np.abs(offsets).max(axis=1)
    values[np.abs(values) <= errors[:, None]] = 0
    ranking = rank(values.ravel())
    if np.any(np.diff(ranking.distinct) <= 2 * errors.max()):
        values = _rejoined(values.ravel(), np.repeat(errors, k)).reshape(table.shape)
        ranking = rank(values.ravel())
    return Alignment(table[:, 0] + shifts, values, ranking, errors.max())


def _rejoined(values: Floats, errors: Floats) -> Floats:
    """Give one value to each run of neighbours that could all be the same number."""
    order = np.argsort(values)
    x, error = values[order], errors[order]
    # Fine values go first, so that a coarse one among them cannot keep them from their ties.
    for reach in (2 * np.minimum(error[1:], error[:-1]), error[1:] + error[:-1]):
        starts = np.flatnonzero(np.append(True, np.diff(x) > reach))
        sizes = np.diff(starts, append=len(x))
        overlap = np.maximum.reduceat(x - error, starts) <= np.minimum.reduceat(x + error, starts)
        x = np.where(np.repeat(overlap, sizes), np.repeat(x[starts], sizes), x)
    rejoined = np.empty(len(x))
    rejoined[order] = x
    return rejoined
