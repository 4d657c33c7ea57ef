"""Rank tests for ordered groups."""

from .jonckheere import jonckheere_terpstra
from .weighted_ranks import trend_rank

__all__ = ["jonckheere_terpstra", "trend_rank"]
