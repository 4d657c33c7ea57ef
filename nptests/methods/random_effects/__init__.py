"""Variation between units beside variation within them."""

from .meta import meta_analysis
from .odds_ratios import log_odds_ratios

__all__ = ["log_odds_ratios", "meta_analysis"]
