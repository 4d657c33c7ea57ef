"""Analysis of variance."""

__all__: list[str] = []
