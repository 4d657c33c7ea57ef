"""Panels on a grid of blocks by treatments."""

from .answers import yes_or_no
from .balancing import block_design

__all__ = ["block_design", "yes_or_no"]
