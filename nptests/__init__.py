"""Compare three or more samples, with every step of the working shown."""

from importlib import import_module as _import_module
from typing import TYPE_CHECKING

from . import datasets as datasets
from .catalogue import METHODS as _METHODS
from .data import (
    Blocks as Blocks,
    DataError as DataError,
    Samples as Samples,
    Summaries as Summaries,
)

__version__ = "0.2.0"

# A function is loaded on first use, so that one p-value costs only its own method.
_HOMES = {
    **{name: f"methods.{name}" for name in _METHODS},
    **{name: f"simulations.{name}" for name in ("simulate_genes", "simulate_power")},
    **dict.fromkeys(("read_blocks", "read_samples", "read_table"), "files"),
    **dict.fromkeys(("new_axes", "new_axes_row"), "display.figures"),
}

if TYPE_CHECKING:  # the same functions, for editors
    from .display.figures import new_axes as new_axes, new_axes_row as new_axes_row
    from .files import (
        read_blocks as read_blocks,
        read_samples as read_samples,
        read_table as read_table,
    )
    from .methods.adjust_pvalues import adjust_pvalues as adjust_pvalues
    from .methods.aligned_ranks import aligned_ranks as aligned_ranks
    from .methods.chi_square_proportions import chi_square_proportions as chi_square_proportions
    from .methods.chi_square_trend import chi_square_trend as chi_square_trend
    from .methods.cochran_q import cochran_q as cochran_q
    from .methods.conover import conover as conover
    from .methods.conover_blocks import conover_blocks as conover_blocks
    from .methods.dunn import dunn as dunn
    from .methods.dunn_blocks import dunn_blocks as dunn_blocks
    from .methods.dunnett import dunnett as dunnett
    from .methods.durbin import durbin as durbin
    from .methods.friedman import friedman as friedman
    from .methods.games_howell import games_howell as games_howell
    from .methods.jonckheere_terpstra import jonckheere_terpstra as jonckheere_terpstra
    from .methods.kruskal_wallis import kruskal_wallis as kruskal_wallis
    from .methods.levene import levene as levene
    from .methods.log_odds_ratios import log_odds_ratios as log_odds_ratios
    from .methods.median_test import median_test as median_test
    from .methods.meta_analysis import meta_analysis as meta_analysis
    from .methods.mixed_model import mixed_model as mixed_model
    from .methods.nemenyi import nemenyi as nemenyi
    from .methods.one_way_anova import one_way_anova as one_way_anova
    from .methods.page import page as page
    from .methods.pairwise_t import pairwise_t as pairwise_t
    from .methods.qvalues import qvalues as qvalues
    from .methods.random_effects_anova import random_effects_anova as random_effects_anova
    from .methods.repeated_measures_anova import repeated_measures_anova as repeated_measures_anova
    from .methods.simple_effects import simple_effects as simple_effects
    from .methods.trend_rank import trend_rank as trend_rank
    from .methods.tukey_hsd import tukey_hsd as tukey_hsd
    from .methods.two_way_anova import two_way_anova as two_way_anova
    from .methods.welch_anova import welch_anova as welch_anova
    from .simulations.simulate_genes import simulate_genes as simulate_genes
    from .simulations.simulate_power import simulate_power as simulate_power
else:
    __all__ = sorted(["Blocks", "DataError", "Samples", "Summaries", "datasets", *_HOMES])

    def __getattr__(name: str) -> object:
        if name in ("practice", "widgets"):
            return _import_module(f"{__name__}.{name}")
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        globals()[name] = getattr(_import_module(f"{__name__}.{_HOMES[name]}"), name)
        return globals()[name]

    def __dir__() -> list[str]:
        return [*__all__, "practice", "widgets"]
