"""Comparing groups two at a time: the part that every pairwise method shares."""

from .comparisons import Adjustment, Comparisons, Pair, compare_pairs
from .result import PairwiseResult

__all__ = ["Adjustment", "Comparisons", "Pair", "PairwiseResult", "compare_pairs"]
