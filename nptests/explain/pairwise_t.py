"""Pooled t tests in words and steps."""

from .common.mean_pairs import MeanPairsExplanation


class Explanation(MeanPairsExplanation):
    """They add nothing to what is said of all comparisons of means."""
