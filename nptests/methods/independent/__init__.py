"""Rank tests for independent groups."""

from .kruskal_wallis import kruskal_wallis
from .median import median_test
from .rank_pairs import conover, dunn

__all__ = ["conover", "dunn", "kruskal_wallis", "median_test"]
