"""Panels on variation between units, beside variation within them."""

from .components import two_variances
from .shrinking import shrinkage
from .studies import forest

__all__ = ["forest", "shrinkage", "two_variances"]
