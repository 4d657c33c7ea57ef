"""Reading data from files and pasted text."""

__all__: list[str] = []
