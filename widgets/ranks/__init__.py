"""Panels on ranks and the Kruskal-Wallis test."""

from .coarsening import make_ties
from .moving import move_the_data
from .pairs import two_groups
from .rejection import rejection_region
from .shuffling import shuffle

__all__ = ["make_ties", "move_the_data", "rejection_region", "shuffle", "two_groups"]
