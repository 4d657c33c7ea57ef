"""The note that a sample is too small for its curve."""

from ..null import Method


def few_values_notes(count: int, least: int, method: Method, what: str = "values") -> list[str]:
    if not method.is_asymptotic or count >= least:
        return []
    return [
        f"The curve is only a rough guide with fewer than {least} {what} (here: {count}). "
        "Check it with method='exact' or method='montecarlo'."
    ]
