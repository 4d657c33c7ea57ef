"""Analysis of variance."""

from .mean_pairs import pairwise_t, tukey_hsd
from .one_way import one_way_anova
from .two_way import two_way_anova

__all__ = ["one_way_anova", "pairwise_t", "tukey_hsd", "two_way_anova"]
