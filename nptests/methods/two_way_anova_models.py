"""The nested models of a two-way table, each fitted to the cell means weighted by their sizes."""

from functools import cached_property

import numpy as np

from ..data import DataError, Factor, Floats
from ..display import listed
from .common.cells import Cells
from .common.least_squares import Fit, dummies, dummy_names, least_squares
from .common.partition import without_round_off
from .common.records import Record
from .common.terms import Coefficients, Term, Terms

_MOST_COEFFICIENTS = 1250
_MOST_ENTRIES = 5_000_000


class Models(Record):
    """The models "mean", "rows", "columns", "additive" and "full"; `largest` gives the error."""

    cells: Cells
    largest: str

    def __post_init__(self) -> None:
        r, c = self.cells.shape
        count = r * c if self.largest == "full" else r + c - 1
        if count > _MOST_COEFFICIENTS or count * self.cells.split.k > _MOST_ENTRIES:
            remedy = ", or set interaction=False" if self.largest == "full" else ""
            raise DataError(
                f"A table of {r:,} by {c:,} levels is too large to fit. Check that the labels are "
                f"not measurements{remedy}."
            )
        if self._additive.collinear:
            raise DataError(_disconnected(self.cells))

    @cached_property
    def _additive(self) -> Fit:
        return self._fit(_main_columns(self.cells))

    def _fit(self, X: Floats) -> Fit:
        return least_squares(X, self.cells.split.effects, self.cells.split.sizes.astype(float))

    def fitted(self, model: str) -> Floats:
        """What the model expects in each cell, less the grand mean."""
        cells, effects = self.cells, self.cells.split.effects
        if model in ("rows", "columns"):
            side = getattr(cells, model)
            return cells.margin_effects(side)[side.codes]
        if model == "additive":
            return effects - self._additive.residuals
        return effects if model == "full" else np.zeros(len(effects))

    def parameters(self, model: str) -> int:
        (r, c), filled = self.cells.shape, self.cells.split.k
        return {"mean": 1, "rows": r, "columns": c, "additive": r + c - 1, "full": filled}[model]

    def cleaned(self, values: Floats) -> Floats:
        """`values` without the round-off of the data and of the fits."""
        split = self.cells.split
        unexplained = split.ssw + (self._additive.residual_ss if self.largest == "additive" else 0)
        noise = max(np.sqrt(unexplained / split.N), np.abs(split.effects).max() / 1000)
        return without_round_off(values, noise)

    def gain(self, smaller: str, larger: str) -> tuple[float, int]:
        """By how much the larger model lowers the residual sum of squares, and on what df."""
        change = self.cleaned(self.fitted(larger) - self.fitted(smaller))
        df = self.parameters(larger) - self.parameters(smaller)
        return float(self.cells.split.sizes @ change**2), df

    def residual(self, model: str, label: str = "") -> Term:
        split = self.cells.split
        ss = split.ssw + self.gain(model, "full")[0]
        return Term(label=label, ss=ss, df=split.N - self.parameters(model))

    def residuals(self) -> Terms:
        """What each model leaves unexplained, from the smallest model to the largest."""
        first, second = self.cells.titles
        labels = {
            "mean": "One mean for all",
            "rows": f"{first} alone",
            "columns": f"{second} alone",
            "additive": f"{first} + {second}",
        }
        if self.largest == "full":
            labels["full"] = f"{first} + {second} + interaction"
        return Terms(
            {model: self.residual(model, label) for model, label in labels.items()},
            caption="What each model leaves unexplained: its residual sum of squares.",
        )

    def margin_means(self, side: Factor) -> Floats:
        return self.cleaned(self.cells.split.grand_mean + self.cells.margin_effects(side))

    def unweighted(self, side: Factor) -> tuple[Floats, Floats]:
        """Each level's plain mean of cell means, less the grand mean, and σ² over its variance."""
        split, count = self.cells.split, np.bincount(side.codes)
        means = np.bincount(side.codes, split.effects) / count
        return means, count**2 / np.bincount(side.codes, 1 / split.sizes)

    def unweighted_gain(self, side: Factor) -> tuple[float, int]:
        """The type 3 sum of squares and its df, by Yates's weighted squares of means."""
        means, weights = self.unweighted(side)
        deviations = self.cleaned(means - np.average(means, weights=weights))
        return float(weights @ deviations**2), len(means) - 1

    def coefficients(self) -> Coefficients:
        """The largest model as a regression on dummy variables."""
        cells, fit, error = self.cells, self._additive, self.residual(self.largest)
        rows, columns = map(dummy_names, (cells.rows, cells.columns), cells.titles)
        names = ["intercept", *rows, *columns]
        if self.largest == "full":
            products = dummies(cells.columns)[:, :, None] * dummies(cells.rows)[:, None, :]
            X = np.column_stack([_main_columns(cells), products.reshape(cells.split.k, -1)])
            fit = self._fit(X)
            names += [f"{row} × {column}" for column in columns for row in rows]
        estimates = fit.estimates.copy()
        estimates[0] += cells.split.grand_mean
        caption = f"The reference levels are {cells.rows.names[0]} and {cells.columns.names[0]}."
        if lost := [names[j] for j in fit.collinear]:
            caption += f" Empty cells leave no estimate for {listed(lost)}."
        return Coefficients(
            tuple(names[j] for j in fit.kept),
            self.cleaned(estimates),
            fit.errors(error.ms),
            error.df,
            caption,
        )


def _main_columns(cells: Cells) -> Floats:
    return np.column_stack([np.ones(cells.split.k), dummies(cells.rows), dummies(cells.columns)])


def _disconnected(cells: Cells) -> str:
    filled = cells.sizes > 0
    rows = np.arange(len(filled)) == 0
    while (reached := filled[:, filled[rows].any(axis=0)].any(axis=1)).sum() > rows.sum():
        rows = reached
    columns = filled[rows].any(axis=0)
    here, there = (
        listed([side.names[i] for i in np.flatnonzero(chosen)])
        for side, chosen in ((cells.rows, rows), (cells.columns, columns))
    )
    return (
        f"The table falls into disconnected parts: the cells of {here} with {there} share no row "
        "or column with the other cells that have values. So the effects of the two factors cannot "
        "be told apart. Analyse each part by itself, or compare the cells with one_way_anova."
    )
