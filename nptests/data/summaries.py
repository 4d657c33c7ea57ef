"""Groups known only by their means, standard deviations and sizes."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from scipy import special

from ..display import Table, datum
from ..display.figures import Axes
from . import plots
from .described import Described
from .errors import DataError
from .frames import picked, row_labels
from .inputs import Column, TableLike
from .labels import distinct_names, margin_notes
from .values import Floats, Integers, as_column, as_numbers, check_same_rows, frozen


class Summaries(Described):
    """Each group's mean, standard deviation (with divisor n − 1) and size.

    `names` defaults to the index of a pandas column, else to 1, 2, …
    With a table as `data`, each of the four may be the name of a column.
    A group of one value has no standard deviation: give None or 0.

    >>> Summaries([3.78, 3.30], [0.79, 0.77], [200, 200], names=["NS", "PS"]).names
    ('NS', 'PS')
    """

    names: tuple[str, ...]
    means: Floats
    sds: Floats
    sizes: Integers

    def __init__(
        self,
        means: Column,
        sds: Column | None = None,
        sizes: Column | None = None,
        *,
        names: Column | None = None,
        data: TableLike | None = None,
    ) -> None:
        if sds is None or sizes is None:
            raise DataError(
                "Give the means, the sds and the sizes. For the columns of a table, write "
                "Summaries('mean', 'std', 'count', data=table)."
            )
        means, sds, sizes, names = picked(data, means=means, sds=sds, sizes=sizes, names=names)
        check_same_rows(means=means, sds=sds, sizes=sizes, names=names)
        centres, spreads = as_numbers(means, "the means"), as_numbers(sds, "the sds")
        counts = as_numbers(sizes, "the sizes")
        names = row_labels(means, sds, sizes) if names is None else names
        labels = range(1, len(centres) + 1) if names is None else as_column(names, "the names")
        named = distinct_names(labels, "group")
        if not len(centres) == len(spreads) == len(counts) == len(named) > 0:
            raise DataError(
                f"There are {len(centres)} means, {len(spreads)} sds, {len(counts)} sizes and "
                f"{len(named)} names. Each group needs one of each."
            )
        spreads[(counts == 1) & np.isnan(spreads)] = 0
        for faulty, need in (
            (np.isnan(centres), "a mean"),
            (~(spreads >= 0), "a standard deviation of 0 or more"),
            (~(counts >= 1) | (counts % 1 != 0) | (counts > 2**53), "a whole size of 1 or more"),
            ((counts == 1) & (spreads > 0), "more than one value to have a standard deviation"),
        ):
            if faulty.any():
                raise DataError(f"Group {named[faulty.argmax()]!r} needs {need}.")
        self._set(
            names=named,
            notes=margin_notes(named),
            means=frozen(centres),
            sds=frozen(spreads),
            sizes=frozen(counts.astype(np.int64)),
        )

    def plot(self, *, ax: Axes | None = None) -> Axes:
        """Each mean with its own 95% confidence interval."""
        t = special.stdtrit(np.maximum(self.sizes - 1, 1), 0.975)
        margins = t * self.sds / np.sqrt(self.sizes)
        return plots.means_with_intervals(self.names, self.means, margins, self.quantity, ax)

    def arranged(self, places: list[int]) -> Summaries:
        return self.replaced(
            names=tuple(self.names[i] for i in places),
            **{name: frozen(getattr(self, name)[places]) for name in ("means", "sds", "sizes")},
        )

    def tidy(self) -> Mapping[str, Any]:
        return {"group": self.names, "mean": self.means, "sd": self.sds, "size": self.sizes}

    def tabulated(self) -> Table:
        return Table.build(
            ["Group", "Mean", "SD", "Size"],
            len(self.names),
            lambda i: [self.names[i], datum(self.means[i]), datum(self.sds[i]), self.sizes[i]],
        )
