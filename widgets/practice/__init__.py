"""The practice panel."""

from .practising import practice_panel

__all__ = ["practice_panel"]
