"""Panels on ordered groups, and on the three ways to a p-value."""

from .ordering import group_order
from .pvalues import three_pvalues

__all__ = ["group_order", "three_pvalues"]
