"""Repeated-measures analysis of variance."""

from dataclasses import replace

import numpy as np

from ..data import (
    Blocks,
    BlocksLike,
    Column,
    DataError,
    Floats,
    Label,
    Names,
    as_blocks,
    check_choice,
)
from ..display import number
from ..null import FisherF
from .common.calls import public
from .common.partition import EPSILON, check_scale, without_round_off
from .common.results import EffectSize, TestResult
from .common.terms import Term, Terms, f_test
from .repeated_measures_anova_sphericity import CORRECTIONS, Sphericity, epsilons, mauchly


class RepeatedMeasuresResult(TestResult):
    """`terms` are "treatments", "blocks", "within" and "total". `epsilon` multiplied both df."""

    data: Blocks
    grand_mean: float
    effects: Floats  # each treatment's mean, less the grand mean
    block_effects: Floats
    residuals: Floats
    terms: Terms
    correction: str
    epsilons: dict[str, float]  # by correction
    sphericity: Sphericity | None

    @property
    def epsilon(self) -> float:
        return self.epsilons[self.correction]

    @property
    def means(self) -> Floats:
        return self.grand_mean + self.effects


@public
def repeated_measures_anova(
    data: BlocksLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    blocks: Column | Label | None = None,
    order: Column | None = None,
    correction: str = "greenhouse-geisser",
    alpha: float = 0.05,
) -> RepeatedMeasuresResult:
    """Test whether k treatments have the same mean, when each of b subjects has had them all.

    The subjects are the blocks, and their sum of squares leaves the error:

        SSTr = b Σ (ȳ_j − ȳ)²,   SSE = Σ (y_ij − ȳ_i − ȳ_j + ȳ)²,
        F = (SSTr/(k − 1)) / (SSE/((b − 1)(k − 1))).

    Both df are multiplied by ε, which is below 1 if the differences between treatments have unequal
    variances. `correction` is "greenhouse-geisser", "huynh-feldt" or "none". `sphericity` is
    Mauchly's test, or None with fewer blocks than treatments. The data are as for `friedman`.

    >>> from nptests import datasets
    >>> result = repeated_measures_anova(datasets.load("square"))
    >>> round(result.statistic, 4), round(result.epsilon, 4), round(result.pvalue, 6)
    (6.4171, 0.6714, 0.007381)
    """
    check_choice("correction", correction, list(CORRECTIONS))
    complete = as_blocks(data, more, values, groups, blocks, order)
    y, (b, k) = complete.table, complete.table.shape
    check_scale(y)

    changes = y - y[:, :1]  # drops each subject's level exactly, however large
    mean_changes = changes.mean(axis=1, keepdims=True)
    effects = (changes - mean_changes).mean(axis=0)
    residuals = changes - mean_changes - effects
    SSE = float(np.vdot(residuals, residuals))
    noise = np.sqrt(SSE / y.size)
    if noise <= 4 * EPSILON * np.abs(y).max():
        raise DataError(
            "The treatments differ by the same amounts in every block. That leaves no error to "
            "judge them against, and no p-value. Check that these are the single measurements."
        )
    levels = y[:, 0] - y[0, 0] + mean_changes[:, 0]
    effects, block_effects = (
        without_round_off(x, noise) for x in (effects, levels - levels.mean())
    )
    SSTr, SSBl = b * float(effects @ effects), k * float(block_effects @ block_effects)
    error = Term(label="Error", ss=SSE, df=(b - 1) * (k - 1))
    treatments = f_test("Treatments", SSTr, k - 1, error)
    F = treatments.statistic

    # The principal variances of the residuals, as shares of their sum. Sphericity makes them equal.
    scaled = residuals / np.sqrt(SSE)
    shares = np.linalg.eigvalsh(scaled.T @ scaled if k <= b else scaled @ scaled.T)[1:]
    by_correction = epsilons(shares, b, k)
    epsilon = by_correction[correction]
    df = (k - 1, error.df) if epsilon == 1 else (epsilon * (k - 1), epsilon * error.df)
    null = FisherF(*df)
    p = null.pvalue(F)

    terms = {
        "treatments": replace(treatments, pvalue=p),
        "blocks": Term(label="Blocks (subjects)", ss=SSBl, df=b - 1),
        "within": error,
        "total": Term(label="Total", ss=SSTr + SSBl + SSE, df=b * k - 1),
    }
    caption = f"The p-value uses both df times ε = {number(epsilon)}." if epsilon < 1 else ""
    return RepeatedMeasuresResult(
        data=complete,
        statistic=F,
        pvalue=p,
        null=null,
        effect_size=EffectSize(SSTr / (SSTr + SSE), "partial η²"),
        alpha=alpha,
        grand_mean=without_round_off(y[0, 0] + levels.mean(), noise).item(),
        effects=effects,
        block_effects=block_effects,
        residuals=without_round_off(residuals, noise),
        terms=Terms(terms, caption=caption),
        correction=correction,
        epsilons=by_correction,
        sphericity=mauchly(shares, b, k),
    )
