"""A table for pandas, which nothing else here needs."""

from collections.abc import Mapping
from importlib import import_module
from typing import Any


def as_frame(columns: Mapping[str, Any]) -> Any:
    try:
        pandas = import_module("pandas")
    except ModuleNotFoundError:
        raise ModuleNotFoundError("to_frame needs pandas. Install it: pip install pandas") from None
    return pandas.DataFrame(dict(columns), copy=True)
