"""The linear mixed model with a random intercept."""

from typing import Any

import numpy as np

from ...data import Blocks
from ..linear import Coefficients, Terms, without_round_off
from ..results import again_on_columns
from .mixed_result import MixedModelResult, mixed_notes
from .mixed_rows import reduce_rows
from .mixed_table import as_table, from_blocks, from_columns
from .pooling import between_share
from .satterthwaite import Satterthwaite


def mixed_model(values: Any, *, fixed: Any = None, groups: Any = None) -> MixedModelResult:
    """Fit fixed effects to values that come in groups, each group with a random effect u_i.

        y_ij = x_ij'β + u_i + e_ij,    Var(u_i) = σ_B²,    Var(e_ij) = σ².

    `fixed` maps names to columns: text or a categorical is a factor, and numbers are a slope. Or
    give only a table of `Blocks`, complete or not: its term is "treatment". The variances are
    found by REML, and the t and F tests use Satterthwaite's degrees of freedom.

    >>> from nptests import datasets
    >>> result = mixed_model(datasets.load("pulse"))
    >>> round(result.variance_between, 2), round(result.terms["treatment"].statistic, 2)
    (89.45, 50.66)
    """
    data = as_table(values, fixed, groups)
    design = from_blocks(data) if isinstance(data, Blocks) else from_columns(data)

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
        data=data,
        variance_between=between,
        variance_within=within,
        icc=between_share(between, within),
        coefficients=Coefficients(names, beta, errors, tests.df(basis)),
        terms=Terms(terms),
        notes=design.notes + mixed_notes(len(n), between),
        _redo=mixed_model if isinstance(data, Blocks) else again_on_columns(mixed_model, data),
        _layout=design,
        _likelihood=reduced.likelihood,
        _sizes=n,
        _mean_residuals=without_round_off(best.residuals, np.sqrt(within)),
        _reliabilities=between_share(between, within / n),
    )
