"""Compare three or more samples, with every step of the working shown."""

from importlib import import_module as _import_module
from types import ModuleType as _ModuleType

from . import datasets
from .data import Blocks, DataError, Samples, Summaries
from .display.figures import new_axes, new_axes_row
from .files import read_blocks, read_samples, read_table
from .methods.anova import one_way_anova, pairwise_t, tukey_hsd, two_way_anova
from .methods.blocks import aligned_ranks, cochran_q, conover_blocks, durbin, friedman, page
from .methods.independent import conover, dunn, kruskal_wallis, median_test
from .methods.multiple import adjust_pvalues, chi_square_trend, qvalues, simulate_genes
from .methods.ordered import jonckheere_terpstra, trend_rank
from .methods.power import simulate_power
from .methods.random_effects import (
    log_odds_ratios,
    meta_analysis,
    mixed_model,
    random_effects_anova,
)

__all__ = [
    "Blocks",
    "DataError",
    "Samples",
    "Summaries",
    "adjust_pvalues",
    "aligned_ranks",
    "chi_square_trend",
    "cochran_q",
    "conover",
    "conover_blocks",
    "datasets",
    "dunn",
    "durbin",
    "friedman",
    "jonckheere_terpstra",
    "kruskal_wallis",
    "log_odds_ratios",
    "median_test",
    "meta_analysis",
    "mixed_model",
    "new_axes",
    "new_axes_row",
    "one_way_anova",
    "page",
    "pairwise_t",
    "qvalues",
    "random_effects_anova",
    "read_blocks",
    "read_samples",
    "read_table",
    "simulate_genes",
    "simulate_power",
    "trend_rank",
    "tukey_hsd",
    "two_way_anova",
]


def __getattr__(name: str) -> _ModuleType:
    # Loaded on first use, so that `import nptests` stays quick and free of ipywidgets.
    if name in ("practice", "widgets"):
        return _import_module(f"{__name__}.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
