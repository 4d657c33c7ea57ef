"""What every rendering has in common."""

from abc import ABC, abstractmethod
from collections.abc import Iterable

from .parts import Cell, Formula, Heading, Marked, Note, Part, Table, cell_text
from .text import Text, as_text


class Renderer(ABC):
    """Turns the parts of a page into one format."""

    separator = "\n\n"

    def render(self, parts: Iterable[Part]) -> str:
        return self.separator.join(self.part(part) for part in parts)

    def part(self, part: Part) -> str:
        match part:
            case Heading():
                return self.heading(self.inline(part.text), part.level)
            case Note():
                return self.note(self.inline(part.text))
            case Table():
                return self.table(part)
            case Formula():
                return self.formula(part.name, part.lines())
        return self.paragraph(self.inline(part))

    def inline(self, text: Text | str) -> str:
        write = {"words": self.words, "math": self.math, "strong": self.strong}
        return "".join(write[kind](content) for kind, content in as_text(text).spans)

    def cell(self, cell: Cell) -> str:
        content = self.inline(cell_text(cell))
        return self.marked(content) if isinstance(cell, Marked) and content else content

    def paragraph(self, content: str) -> str:
        return content

    def math(self, tex: str) -> str:
        return f"${tex}$"

    def strong(self, words: str) -> str:
        return self.marked(self.words(words))

    @abstractmethod
    def words(self, words: str) -> str:
        """Text, escaped so that it appears as typed."""

    @abstractmethod
    def marked(self, content: str) -> str: ...

    @abstractmethod
    def heading(self, content: str, level: int) -> str: ...

    @abstractmethod
    def note(self, content: str) -> str: ...

    @abstractmethod
    def table(self, table: Table) -> str: ...

    @abstractmethod
    def formula(self, name: str, lines: list[str]) -> str: ...


def aligned(name: str, lines: list[str]) -> str:
    """A formula's lines in TeX, one below the other."""
    if len(lines) == 1:
        return f"{name} {lines[0]}"
    return rf"\begin{{aligned}} {name} &" + r" \\ &".join(lines) + r" \end{aligned}"
