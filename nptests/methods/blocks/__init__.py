"""Rank tests for block designs."""

from .aligned import aligned_ranks
from .block_pairs import conover_blocks
from .cochran import cochran_q
from .friedman_durbin import durbin, friedman
from .page_trend import page

__all__ = ["aligned_ranks", "cochran_q", "conover_blocks", "durbin", "friedman", "page"]
