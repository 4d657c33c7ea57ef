"""Panels on ranks and the Kruskal-Wallis test."""

from .moving import move_the_data
from .rejection import rejection_region
from .shuffling import shuffle

__all__ = ["move_the_data", "rejection_region", "shuffle"]
