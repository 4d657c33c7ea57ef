"""What is said of any result."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from typing import Any, ClassVar

import numpy as np

from ...catalogue import METHODS
from ...data import Blocks, Samples, Summaries
from ...display import Heading, Note, Part, Table, Text, counted, listed, say
from ...display.figures import Axes
from ...methods.common.partition import partition
from ...methods.common.results import Result
from ...null.choice import Method
from ...steps import Step
from . import apa

# Titles that do not begin with a person's name.
_COMMON_WORDS = (
    "Median",
    "Trend",
    "Aligned",
    "One",
    "Two",
    "Pairwise",
    "Chi",
    "Random",
    "Mixed",
    "Repeated",
    "Analysis",
)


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
    def statement(self) -> Iterable[str]:
        """The sentences of the report, before its caveats."""

    def columns(self) -> dict[str, Any]:
        """Those of `to_frame`: unless overridden, the ANOVA table's."""
        return self.result.terms.explanation.columns()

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

    def all_notes(self) -> tuple[str, ...]:
        return (*self.result.data.notes, *self.notes(), *_idle_notes(self.result.again.keywords))

    def report(self) -> str:
        sentences = list(self.statement())
        if not self.result.again.keywords.get("correct_ties", True):
            sentences.append("No correction was made for ties.")
        return " ".join([*sentences, *apa.caveats(self.all_notes())])

    def subject(self, size: str = "") -> str:
        """The start of a report: the method, what was measured, and how many values."""
        data, name = self.result.data, self.title
        if name.startswith(_COMMON_WORDS):
            name = name[0].lower() + name[1:]
        start = "The " if data.quantity == "value" else f"For {data.quantity}, the "
        if "'s" in name:
            start = start[: -len("the ")]
        return f"{start}{name} on {size or size_words(data)}"

    def summary(self) -> str:
        """Each group's median, or its mean and SD."""
        data = self.result.data
        what, data = (
            ("treatments", data.as_samples()) if isinstance(data, Blocks) else ("groups", data)
        )
        if not self.by_means:
            return apa.medians(what, data.names, data.split(data.pooled))
        split = partition(data)
        return apa.means(what, split.names, split.means, split.sds, split.sizes)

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


def _idle_notes(options: dict[str, Any]) -> Iterator[str]:
    """A note on options that only a simulation uses."""
    idle = ["rng"] if options.get("rng") is not None else []
    idle += (
        ["n_resamples"]
        if options.get("n_resamples", Method.n_resamples) != Method.n_resamples
        else []
    )
    if idle and options.get("method") != "montecarlo":
        yield (
            f"Nothing was simulated, so {listed(idle)} had no effect. To simulate, pass "
            "method='montecarlo'."
        )


def size_words(data: Samples | Summaries | Blocks) -> str:
    if isinstance(data, Blocks):
        return f"{len(data.names)} treatments in {counted(len(data.table), 'block')}"
    return f"{counted(int(data.sizes.sum()), 'value')} in {len(data.names)} independent groups"
