"""Rank tests for block designs."""

__all__: list[str] = []
