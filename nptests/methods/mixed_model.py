"""The linear mixed model with a random intercept."""

from typing import Self

import numpy as np

from ..data import (
    Blocks,
    BlocksLike,
    Column,
    Columns,
    Floats,
    Integers,
    Names,
    TableLike,
    check_alpha,
)
from .common.calls import public
from .common.partition import without_round_off
from .common.pooling import between_share
from .common.reml import Likelihood
from .common.results import Result
from .common.terms import Coefficients, Terms
from .mixed_model_design import Design
from .mixed_model_df import Satterthwaite
from .mixed_model_rows import reduce_rows
from .mixed_model_table import from_blocks, from_columns, mixed_table


class MixedModelResult(Result):
    """The two variances, the `coefficients`, the F test of each of the `terms`."""

    data: Blocks | Columns
    alpha: float
    design: Design
    likelihood: Likelihood
    variance_between: float
    variance_within: float
    icc: float
    coefficients: Coefficients
    terms: Terms
    n: Integers  # the groups' sizes
    r: Floats  # their mean residuals
    B: Floats  # the share of that which each keeps

    @property
    def u(self) -> Floats:
        return self.B * self.r + 0.0

    @property
    def group_effects(self) -> dict[str, float]:
        """Each group's predicted effect: its mean residual, shrunk towards 0."""
        return dict(zip(self.design.groups.names, self.u.tolist(), strict=True))

    def with_data(self, data: BlocksLike) -> Self:
        return self.again(data if isinstance(self.data, Blocks) else self.data.refilled(data))


@public
def mixed_model(
    values: Column | BlocksLike,
    *,
    data: TableLike | None = None,
    fixed: TableLike | Names | None = None,
    groups: Column | None = None,
    alpha: float = 0.05,
) -> MixedModelResult:
    """Fit fixed effects to values that come in groups, each group with a random effect u_i.

        y_ij = x_ij'β + u_i + e_ij,    Var(u_i) = σ_B²,    Var(e_ij) = σ².

    `fixed` maps names to columns: text or a categorical is a factor, and numbers are a slope. Or
    give only a table of `Blocks`, complete or not: its term is "treatment". The variances are
    found by REML, and the t and F tests use Satterthwaite's degrees of freedom. With a table as
    `data`, give the names of columns: `values="y", fixed=["x"], groups="g"`.

    >>> from nptests import datasets
    >>> result = mixed_model(datasets.load("pulse"))
    >>> round(result.variance_between, 2), round(result.terms["treatment"].statistic, 2)
    (89.45, 50.66)
    """
    table = mixed_table(data, values, fixed, groups)
    design = from_blocks(table) if isinstance(table, Blocks) else from_columns(table)

    reduced = reduce_rows(design)
    best = reduced.likelihood.maximum()
    within, between = best.sigma2, best.t * best.sigma2

    tests, basis = Satterthwaite(reduced.likelihood, best), reduced.basis
    errors = np.sqrt(tests.variances(basis))
    beta = without_round_off(reduced.offset + basis @ best.fit.estimates, errors)
    names = ("intercept", *(n for term in design.effects for n in design.coefficient_names(term)))
    contrasts = {term: design.contrasts(term) for term in design.effects}
    terms = {term: tests.f_test(term, L @ basis, L @ beta) for term, L in contrasts.items()}

    n = reduced.sizes
    return MixedModelResult(
        data=table,
        alpha=check_alpha(alpha),
        design=design,
        likelihood=reduced.likelihood,
        variance_between=between,
        variance_within=within,
        icc=between_share(between, within),
        coefficients=Coefficients(names, beta, errors, tests.df(basis)),
        terms=Terms(terms),
        n=n,
        r=without_round_off(best.residuals, np.sqrt(within)),
        B=between_share(between, within / n),
    )
