"""Text for a terminal."""

import re
import sys
import textwrap
import unicodedata

from .mathtext import math_as_text
from .parts import Table
from .renderer import Renderer
from .symbols import CHARACTER_OF

_WIDTH = 88
_SPELLED = {character: name for name, character in CHARACTER_OF.items()} | {
    "ε": "epsilon",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "≈": "~",
    "×": "*",
    "·": "*",
    "−": "-",
    "…": "...",
    "⋮": ":",
    "²": "^2",
    "³": "^3",
    "⁻": "^-",
    "√": "sqrt",
    "±": "+/-",
    "\u0304": "bar",
    "\u0302": "hat",
    "½": "1/2",
}


class Plain(Renderer):
    def words(self, words: str) -> str:
        return re.sub(r"[\x00-\x1f\x7f]", " ", words)

    def math(self, tex: str) -> str:
        return math_as_text(tex)

    def strong(self, words: str) -> str:
        return words

    def marked(self, content: str) -> str:
        return f"[{content}]"

    def paragraph(self, content: str) -> str:
        return textwrap.fill(content, _WIDTH, break_on_hyphens=False)

    def heading(self, content: str, level: int) -> str:
        return f"{content}\n{('=' if level == 1 else '-') * _width(content)}"

    def note(self, content: str) -> str:
        return self.paragraph(f"Note: {content}")

    def formula(self, name: str, lines: list[str]) -> str:
        start = f"    {self.math(name)} "
        return start + ("\n" + " " * _width(start)).join(map(self.math, lines))

    def table(self, table: Table) -> str:
        rows = [list(map(self.cell, row)) for row in (table.header, *table.rows, *table.footer)]
        widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]

        def padded(column: int, cell: str) -> str:
            padding = " " * (widths[column] - _width(cell))
            return cell + padding if column < table.text_columns else padding + cell

        lines = ["  ".join(padded(*cell) for cell in enumerate(row)).rstrip() for row in rows]
        rule = "  ".join("-" * width for width in widths)
        if table.footer:
            lines.insert(-len(table.footer), rule)
        lines.insert(1, rule)
        if table.caption:
            lines.append(self.paragraph(self.inline(table.caption)))
        return "\n".join(lines)


def _width(text: str) -> int:
    seen = (character for character in text if not unicodedata.combining(character))
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in seen)


def printable(text: str) -> str:
    """`text`, with what standard output cannot encode spelled out, so that printing never fails."""
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"

    def spelled(match: re.Match[str]) -> str:
        character = match[0]
        if character.encode(encoding, "ignore"):
            return character
        simpler = _SPELLED.get(character) or unicodedata.normalize("NFKC", character)
        return simpler.encode(encoding, "backslashreplace").decode(encoding)

    return re.sub(r"[^\x00-\x7f]", spelled, text)
