"""The design of the data, as every result states it."""

from collections.abc import Iterator

import numpy as np

from ..data import Blocks, Data, Samples, Summaries
from ..display import Part, Table, counted


def size_words(data: Data) -> str:
    if isinstance(data, Samples | Summaries):
        values = counted(int(data.sizes.sum()), "value")
        return f"{values} in {len(data.names)} independent groups"
    if isinstance(data, Blocks):
        return f"{len(data.names)} treatments in {counted(len(data.table), 'block')}"
    return counted(len(next(iter(data.values()))), "row")


def design(data: Data, *, means: bool = False) -> Iterator[Part]:
    """A sentence on the layout, then each group's size and its median, or its mean."""
    yield f"Design: {size_words(data)}."
    if isinstance(data, Summaries):
        yield data._table()
    elif isinstance(data, Samples | Blocks):
        samples = data.as_samples() if isinstance(data, Blocks) else data
        groups = samples.split(samples.pooled)
        centre = np.mean if means else np.median
        yield Table.build(
            ["Group" if data is samples else "Treatment", "Size", "Mean" if means else "Median"],
            len(groups),
            lambda i: [samples.names[i], len(groups[i]), float(centre(groups[i]))],
        )
