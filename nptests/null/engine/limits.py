"""How much a count may cost."""


class TooLarge(Exception):
    """Counting would take more than about 30 seconds or 500 MB."""
