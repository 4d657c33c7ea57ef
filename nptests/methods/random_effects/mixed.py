"""The linear mixed model with a random intercept."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from ...data import Blocks, Columns, DataError, as_blocks
from ...data.values import is_sequence
from ..linear import Coefficients, Terms, without_round_off
from . import mixed_design
from .mixed_design import Design, Levels
from .mixed_result import MixedModelResult, mixed_notes
from .mixed_rows import reduce_rows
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
    if groups is not None:
        table, levels = mixed_design.gather(values, {} if fixed is None else fixed, groups)
        return _from_columns(table, levels=levels)
    if fixed is not None or _is_one_column(values):
        raise DataError(
            "A mixed model needs to know which values belong together. Give one column of values "
            "with groups=, such as the subject of each; or give only a table of blocks."
        )
    blocks = as_blocks(values, complete=False)
    return _fit(blocks, mixed_design.from_blocks(blocks), mixed_model)


def _is_one_column(values: Any) -> bool:
    if getattr(values, "ndim", 1) > 1 or not isinstance(values, list | tuple | np.ndarray):
        return getattr(values, "ndim", 0) == 1
    return not any(map(is_sequence, values))


def _from_columns(columns: Any, *, levels: Levels) -> MixedModelResult:
    table = columns if isinstance(columns, Columns) else Columns(columns)
    design = mixed_design.from_columns(table, levels)
    return _fit(table, design, partial(_from_columns, levels=levels))


def _fit(data: Blocks | Columns, design: Design, redo: Callable[[Any], Any]) -> MixedModelResult:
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
        _redo=redo,
        _layout=design,
        _likelihood=reduced.likelihood,
        _sizes=n,
        _mean_residuals=without_round_off(best.residuals, np.sqrt(within)),
        _reliabilities=between_share(between, within / n),
    )
