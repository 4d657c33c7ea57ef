"""Many tests at once."""

__all__: list[str] = []
