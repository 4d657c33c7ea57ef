"""What is said of any result."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from typing import Any, ClassVar

import numpy as np

from ...catalogue import METHODS
from ...data import Blocks, Samples, Summaries
from ...display import Heading, Note, Part, Table, Text, counted, say
from ...display.figures import Axes
from ...methods.common.results import Result
from ...steps import Step


class ResultExplanation(ABC):
    result: Any  # each subclass names its own kind
    by_means: ClassVar[bool] = False  # else the design shows medians

    def __init__(self, result: Result) -> None:
        self.result = result

    @property
    def title(self) -> str:
        return METHODS[type(self).__module__.rpartition(".")[2]].title

    @abstractmethod
    def steps(self) -> Iterable[Step]: ...

    @abstractmethod
    def report(self) -> str: ...

    @abstractmethod
    def plot(self, ax: Axes | None) -> Axes: ...

    @abstractmethod
    def findings(self) -> Iterable[Part]:
        """What the display shows between the design and the conventions."""

    @abstractmethod
    def conventions(self) -> Text | str:
        """The choices on which books and packages differ, as made here."""

    def notes(self) -> Iterable[str]:
        """Those beyond the data's own."""
        return ()

    def design(self) -> Iterator[Part]:
        """A sentence on the layout, then each group's size and its centre."""
        data = self.result.data
        yield f"Design: {size_words(data)}."
        if isinstance(data, Summaries):
            yield data.tabulated()
            return
        samples = data.as_samples() if isinstance(data, Blocks) else data
        groups = samples.split(samples.pooled)
        centre = np.mean if self.by_means else np.median
        yield Table.build(
            [
                "Group" if data is samples else "Treatment",
                "Size",
                "Mean" if self.by_means else "Median",
            ],
            len(groups),
            lambda i: [samples.names[i], len(groups[i]), float(centre(groups[i]))],
        )

    def parts(self) -> Iterator[Part]:
        yield Heading(self.title)
        yield from self.design()
        yield from self.findings()
        yield say("Conventions: #1", self.conventions())
        yield from map(Note, self.result.notes)


def size_words(data: Samples | Summaries | Blocks) -> str:
    if isinstance(data, Blocks):
        return f"{len(data.names)} treatments in {counted(len(data.table), 'block')}"
    return f"{counted(int(data.sizes.sum()), 'value')} in {len(data.names)} independent groups"
