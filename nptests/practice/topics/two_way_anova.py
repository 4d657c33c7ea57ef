"""Practice on two-way analysis of variance, with equal cells."""

from collections.abc import Iterator

import numpy as np

from ...data import DataError
from ...methods.two_way_anova import TwoWayResult, two_way_anova
from ...null import FisherF
from ..topic import Topic
from ..working import Ask, Item, Line, Slip, Variant, slips, variants
from .common import anova, cells, testing

_TESTED = ("rows", "columns", "interaction")


def _means_table(result: TwoWayResult, y: np.ndarray) -> Iterator[Item]:
    rows, columns = result.row_names, result.column_names
    yield from cells.cell_means(result, y)
    yield Ask(
        "margin_means",
        lambda table: [*table.mean(axis=1), *table.mean(axis=0), table.mean()],
        "List the row means, then the column means, and last the grand mean.",
        ["The cells are equal in size, so you may average their means."],
        answer=[*result.row_means, *result.column_means, result.grand_mean],
        labels=[*rows, *columns, "the grand mean"],
    )


def _main_effects(r: int, c: int, n: int) -> Iterator[Item]:
    yield Line("alpha", lambda margin_means: margin_means[:r] - margin_means[-1])
    yield Line("beta", lambda margin_means: margin_means[r:-1] - margin_means[-1])
    yield Line("counts", lambda: [n * c, n * r, n])
    yield Ask(
        "ss_rows",
        lambda alpha, counts: counts[0] * np.sum(alpha**2),
        "Find the sum of squares for rows, SSR.",
        ["Square each row mean's distance from the grand mean.", "Count it once for each value."],
        called="SSR",
    )
    yield Ask(
        "ss_columns",
        lambda beta, counts: counts[1] * np.sum(beta**2),
        "Find the sum of squares for columns, SSC.",
        ["Work as for the rows. How many values has a column?"],
        called="SSC",
    )
    yield Slip(
        "squares not multiplied by the numbers of values",
        "A mean's squared distance counts once for each value behind that mean.",
        counts=lambda: [1, 1, 1],
    )
    yield from slips(
        "counts",
        "Count the values behind each mean.",
        {
            "the sizes of rows and columns swapped": lambda: [n * r, n * c, n],
            "cells counted in place of values": lambda: [c, r, 1],
            "squares multiplied by N": lambda: [n * r * c] * 3,
        },
    )
    yield Slip(
        "the size of a cell used for a whole row or column",
        "A row or a column holds several cells. Count all its values.",
        counts=lambda: [n, n, n],
    )


def _interaction_and_error(y: np.ndarray) -> Iterator[Item]:
    yield Line(
        "gamma",
        lambda table, alpha, beta, margin_means: table - alpha[:, None] - beta - margin_means[-1],
    )
    yield Ask(
        "ss_interaction",
        lambda gamma, counts: counts[2] * np.sum(gamma**2),
        "Find the sum of squares for the interaction, SSI.",
        [
            r"For each cell find $\bar{y}_{ij} - \bar{y}_{i\cdot} - \bar{y}_{{\cdot}j} + \bar{y}$.",
            "Square it, and count it once for each value in the cell.",
        ],
        called="SSI",
    )
    yield Slip(
        "the grand mean subtracted, not added",
        "The row mean and the column mean each hold the grand mean, so it goes back in once.",
        gamma=lambda gamma, margin_means: gamma - 2 * margin_means[-1],
    )
    yield Slip(
        "the main effects left in the interaction",
        "That is all the variation between cells. Rows and columns explain part of it.",
        gamma=lambda table, margin_means: table - margin_means[-1],
    )
    yield from cells.error_squares(y)
    yield from variants(
        "ss_within",
        "SSE is what is left of the total after SSR, SSC and SSI are all taken away.",
        {
            "the interaction left in the error": lambda ss_within, ss_interaction: (
                ss_within + ss_interaction
            ),
            "a main effect left in the error": lambda ss_within, ss_rows, ss_columns: [
                ss_within + ss_rows,
                ss_within + ss_columns,
                ss_within + ss_rows + ss_columns,
            ],
        },
    )
    yield Variant(
        "ss_interaction",
        "only one main effect taken away",
        "Take both SSR and SSC from the sum of squares between cells.",
        lambda ss_interaction, ss_rows, ss_columns: (
            ss_interaction + np.array([ss_rows, ss_columns])
        ),
    )


def _f_tests(r: int, c: int, N: int) -> Iterator[Item]:
    yield Ask(
        "df",
        lambda: [r - 1, c - 1, (r - 1) * (c - 1), N - r * c],
        "List the degrees of freedom of rows, columns, interaction and error.",
        ["Those of the interaction are a product.", "The four add up to $N - 1$."],
        labels=[*_TESTED, "error"],
        called="degrees of freedom",
    )
    yield Slip(
        "rc − 1 for the interaction",
        "Rows and columns have already used some of the cells' degrees of freedom.",
        df=lambda df: [*df[:2], r * c - 1, df[3]],
    )
    yield from slips(
        "df",
        "Each factor has one less than its levels. Multiply those for the interaction.",
        {
            "levels in place of levels − 1": lambda df: [r, c, r * c, df[3]],
            "df added for the interaction": lambda df: [*df[:2], r + c - 2, df[3]],
        },
    )
    yield Slip("N − 1 for error", "Each cell's mean costs one.", df=lambda df: [*df[:3], N - 1])
    yield Variant(
        "df",
        "another count for error",
        "Each cell's mean costs one, which leaves $N - rc$.",
        lambda df: [[*df[:3], last] for last in (N, N - r - c, N - r - c + 1, N - r * c - 1)],
    )
    yield Line(
        "ss", lambda ss_rows, ss_columns, ss_interaction: [ss_rows, ss_columns, ss_interaction]
    )
    yield Line("mse", lambda ss_within, df: ss_within / df[3], called="MSE")
    yield Ask(
        "statistics",
        lambda ss, df, mse: ss / df[:3] / mse,
        "List $F$ for rows, columns and interaction.",
        ["A mean square is a sum of squares over its df.", "Divide each by the error's."],
        labels=_TESTED,
        called="$F$ ratios",
    )
    yield Slip(
        "divided by SSE, not by MSE",
        "Divide SSE by its degrees of freedom first.",
        mse=lambda ss_within: ss_within,
    )
    yield from slips(
        "statistics",
        "Divide each sum of squares by its df, and then by MSE.",
        {
            "sums of squares in place of mean squares": lambda ss, mse: ss / mse,
            "mean squares not divided by MSE": lambda ss, df: ss / df[:3],
            "sums of squares over SSE": lambda ss, ss_within: ss / ss_within,
        },
    )
    yield Ask(
        "pvalues",
        lambda statistics, df: anova.f_areas(statistics, df[:3], df[3]),
        "List the three p-values, in the same order.",
        anova.F_AREA_HINTS,
        digits=2,
        labels=_TESTED,
        called="p-values",
        curves=[FisherF(df, N - r * c) for df in (r - 1, c - 1, (r - 1) * (c - 1))],
    )
    yield from testing.right_tail_slips("F", "pvalues")


def _working(result: TwoWayResult) -> Iterator[Item]:
    if "interaction" not in result.terms:
        raise DataError(
            "Practice marks the calculation by hand, which needs the model with interaction. For "
            "the additive model, compare your work with the method's .steps."
        )
    y = cells.cell_values(result)
    yield testing.null_choice(
        "each factor has the same effect at every level of the other.",
        "the effect of one factor depends on the level of the other.",
        ("all the cells have the same mean.", "That would rule out the main effects as well."),
        subject="The null hypothesis of no interaction",
    )
    yield from _means_table(result, y)
    yield from _main_effects(*y.shape)
    yield from _interaction_and_error(y)
    yield from _f_tests(y.shape[0], y.shape[1], y.size)
    yield Line("pvalue", lambda pvalues: pvalues[2])
    yield from testing.decision(
        _interaction_pvalue(result) <= result.alpha,
        "the two factors interact",
        result.alpha,
        prompt="What is your decision about the interaction?",
    )


def _interaction_pvalue(result: TwoWayResult) -> float:
    return result.terms["interaction"].pvalue


TOPIC = Topic(
    "two_way_anova",
    two_way_anova,
    cells.draw,
    _working,
    _interaction_pvalue,
    shows_data=False,
    second_level="wider",
)
