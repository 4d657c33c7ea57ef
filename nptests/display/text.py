"""Sentences that mix our own math with words that must stay as typed."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from .mathtext import math_as_text
from .numbers import number

_MARKUP = re.compile(r"\\\$|\$(.+?)\$|\*\*(.+?)\*\*|#(\d)", re.DOTALL)


class Span(NamedTuple):
    kind: Literal["words", "math", "strong"]
    content: str


@dataclass(frozen=True)
class Text:
    """A run of words and math. Join texts and plain strings with `+`."""

    spans: tuple[Span, ...]

    def __add__(self, other: "Text | str") -> "Text":
        return Text(self.spans + as_text(other).spans)

    def __radd__(self, other: str) -> "Text":
        return as_text(other) + self

    def __str__(self) -> str:
        return "".join(math_as_text(part) if kind == "math" else part for kind, part in self.spans)

    def __repr__(self) -> str:
        return repr(str(self))


def as_text(value: Text | str | float) -> Text:
    if isinstance(value, Text):
        return value
    return Text((Span("words", value if isinstance(value, str) else number(value)),))


def say(template: str, *values: Text | str | float) -> Text:
    """Our own sentence, with `$math$` and `**emphasis**`; `#1`, `#2`, ... stand for `values`.

    Labels and other text from users go in `values`, never in the template, and so stay text.

    >>> str(say("Group #1 has $S_1 = 54$.", "$5 & up"))
    'Group $5 & up has S₁ = 54.'
    """
    spans: list[Span] = []
    position = 0
    for match in _MARKUP.finditer(template):
        spans.append(Span("words", template[position : match.start()]))
        math, strong, slot = match.groups()
        if slot and values:
            spans.extend(as_text(values[int(slot) - 1]).spans)
        elif not (math or strong):  # an escaped dollar sign, or #1 with nothing to stand for
            spans.append(Span("words", match[0].lstrip("\\")))
        else:
            spans.append(Span("math", math) if math else Span("strong", strong))
        position = match.end()
    spans.append(Span("words", template[position:]))
    return Text(tuple(span for span in spans if span.content))


def listed(items: Any, name: Callable[[Any], str] = str, most: int = 8, last: str = "and") -> str:
    """A list or array in words: A, B and C. Past `most` items: A, B and 40 more."""
    shown = list(map(name, items[:most]))
    if len(items) > most:
        shown.append(f"{len(items) - most:,} more")
    return f"{', '.join(shown[:-1])} {last} {shown[-1]}" if len(shown) > 1 else "".join(shown)


def counted(count: int, noun: str, plural: str | None = None) -> str:
    """A count with its noun: 1 value, 3 values."""
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"
