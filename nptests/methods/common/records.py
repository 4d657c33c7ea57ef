"""The values that a calculation went through."""

from dataclasses import dataclass, field
from typing import dataclass_transform

import numpy as np

from ...data.values import FrozenWhenCopied


@dataclass_transform(eq_default=False, frozen_default=True, field_specifiers=(field,))
class Record(FrozenWhenCopied):
    """Each subclass is a frozen dataclass, of Python's own numbers and read-only arrays."""

    def __init_subclass__(cls, eq: bool = False) -> None:
        dataclass(frozen=True, repr=False, eq=eq)(cls)

    def __post_init__(self) -> None:
        values = vars(self)
        for name, value in values.items():
            if isinstance(value, np.ndarray):
                value.setflags(write=False)
            elif isinstance(value, np.generic):
                values[name] = value.item()
