"""A problem's marking scheme: what is accepted for each question, and what each slip gives."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ..null import Normal
from . import marking
from .lookalikes import lookalikes
from .marking import Mistake, Span
from .questions import Question
from .working import Ask, Item, Slip, Variant, Working


class Scheme:
    def __init__(self, working: Working, items: Sequence[Item], solution: Any) -> None:
        self._working, self._solution = working, solution
        self.slips = [item for item in items if isinstance(item, Slip)]
        self._variants = [item for item in items if isinstance(item, Variant)]
        self._asked = {item.key: item for item in items if isinstance(item, Ask)}
        # Filled on demand, since a right answer needs no slip worked out.
        self._spans: dict[str, Span] = {}
        self._general: dict[str, list[Mistake]] = {}
        self._slip_spans: dict[tuple[str, Slip], Span | None] = {}
        self._slipped: dict[Slip, Working] = {}

    def accepted(self, question: Question) -> Span | None:
        """The numbers that are right, given rounding on the way; None for a choice."""
        key = question.key
        if key not in self._spans and not question.options:
            span, exact = self._working.span(key), np.ravel(question.answer)
            assert span is not None
            low, high = np.minimum(span.low, exact), np.maximum(span.high, exact)
            self._spans[key] = self.by_table(key, Span.around(exact, low, high))
        return self._spans.get(key)

    def by_table(self, key: str, span: Span) -> Span:
        first = next(iter(self._asked[key].curves), None)
        return span.by_normal_table(first.tail) if isinstance(first, Normal) else span

    def mistakes(self, question: Question) -> list[Mistake]:
        """The slips that show in the answer to a question: the topic's own, then the general."""
        return [*self.own_mistakes(question, self.slips), *self.general_mistakes(question)]

    def own_mistakes(self, question: Question, slips: list[Slip]) -> Iterator[Mistake]:
        """The latest slip in the working comes first."""
        key, right = question.key, self.accepted(question)
        lines = self._working.sources(key) | {key}
        for slip in reversed(slips):
            if right is None or lines.isdisjoint(slip.changes):
                continue
            if (key, slip) not in self._slip_spans:
                span = self.working_with(slip).span(key, thorough=False)
                shows = span and marking.is_apart(span, right, question.digits)
                self._slip_spans[key, slip] = span if shows else None
            if span := self._slip_spans[key, slip]:
                yield Mistake(slip.name, slip.diagnosis, span)

    def general_mistakes(self, question: Question) -> list[Mistake]:
        key, right = question.key, self.accepted(question)
        if right and key not in self._general:
            found = lookalikes(self._asked[key], self._working, self._solution, self._variants)
            self._general[key] = [
                x for x in found if marking.is_apart(x.span, right, question.digits)
            ]
        return self._general.get(key, [])

    def working_with(self, slip: Slip) -> Working:
        if slip not in self._slipped:
            self._slipped[slip] = self._working.changed(slip.changes)
        return self._slipped[slip]

    def is_own_slip(self, name: str) -> bool:
        """Whether it is a slip in this topic's working, not one told from the look of a number."""
        return any(slip.name == name for slip in self.slips)
