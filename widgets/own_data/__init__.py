"""Panels for one's own data: from a file to a report, and from a design to a test."""

from .analysing import your_data
from .choosing import which_test

__all__ = ["which_test", "your_data"]
