"""Objects that show themselves in a notebook, in a terminal, and in a document."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Any

from .html import Html, with_plain_math
from .latex import Latex
from .markdown import Markdown
from .parts import Part
from .plain import Plain, printable
from .printed import as_latex


class Displayable(ABC):
    @abstractmethod
    def parts(self) -> Iterable[Part]:
        """What to show, in order."""

    def to_html(self) -> str:
        """HTML with inline styles, and math between dollar signs."""
        return Html().render(self.parts())

    def to_text(self) -> str:
        """Plain text, for a terminal."""
        return Plain().render(self.parts())

    def to_markdown(self) -> str:
        """Markdown, with math between dollar signs."""
        return Markdown().render(self.parts())

    def to_latex(self) -> str:
        """LaTeX, for the body of a document that loads amsmath."""
        return Latex().render(self.parts())

    def __repr__(self) -> str:
        return printable(self.to_text())

    def _repr_html_(self) -> str:
        return with_plain_math(self.to_html())

    def _repr_latex_(self) -> str:
        return as_latex(self.to_html())

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))


class Document(Displayable):
    """Loose parts, shown one below the other."""

    def __init__(self, *parts: Part) -> None:
        self._parts = parts

    def parts(self) -> Iterable[Part]:
        return self._parts


class Sentence(str):
    """A string that a notebook shows as a paragraph, and that any terminal can print."""

    def __str__(self) -> str:
        return printable(self[:])

    def _repr_html_(self) -> str:
        return Html().part(self)

    def _repr_latex_(self) -> str:
        return Latex().part(self)
