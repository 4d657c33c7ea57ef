"""Panels on complete blocks."""

from .effects import block_effects

__all__ = ["block_effects"]
