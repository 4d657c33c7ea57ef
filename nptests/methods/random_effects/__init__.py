"""Variation between units, beside variation within them."""

from .components import random_effects_anova
from .meta import meta_analysis
from .mixed import mixed_model
from .odds_ratios import log_odds_ratios

__all__ = ["log_odds_ratios", "meta_analysis", "mixed_model", "random_effects_anova"]
