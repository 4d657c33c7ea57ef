"""Panels on analysis of variance."""

from .lines import interaction
from .partition import between_within

__all__ = ["between_within", "interaction"]
