"""The level and the power of competing tests, by simulation."""

from .simulation import simulate_power

__all__ = ["simulate_power"]
