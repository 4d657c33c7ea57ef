"""Random effects, meta-analysis and mixed models."""

__all__: list[str] = []
