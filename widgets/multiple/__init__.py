"""Panels on many tests at once."""

from .alarms import many_tests
from .step_up import benjamini_hochberg
from .two_groups import mixture

__all__ = ["benjamini_hochberg", "many_tests", "mixture"]
