"""Rank tests for ordered groups."""

__all__: list[str] = []
