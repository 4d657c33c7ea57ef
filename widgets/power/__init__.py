"""The panel on level and power."""

from .contest import power

__all__ = ["power"]
