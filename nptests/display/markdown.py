"""Markdown with dollar math and pipe tables, as Jupyter reads it."""

import re
from html import escape

from .parts import Row, Table
from .renderer import Renderer, aligned


class Markdown(Renderer):
    def words(self, words: str) -> str:
        one_line = escape(re.sub(r"[\r\n]+", " ", words), quote=False)
        escaped = re.sub(r"[\\`*_\[\]|~#$]", r"\\\g<0>", one_line)
        # Markdown removes the backslash; the element then hides the character from MathJax.
        return re.sub(r"\\[\\$]", r"<span>\g<0></span>", escaped)

    def math(self, tex: str) -> str:
        return "$" + tex.replace("|", r"\vert ") + "$"  # a bar would end a table's cell

    def marked(self, content: str) -> str:
        return f"**{content}**"

    def heading(self, content: str, level: int) -> str:
        return f"{'#' * (level + 1)} {content}"

    def note(self, content: str) -> str:
        return f"> {content}"

    def formula(self, name: str, lines: list[str]) -> str:
        return f"$$\n{aligned(name, lines)}\n$$"

    def table(self, table: Table) -> str:
        def row(cells: Row) -> str:
            return f"| {' | '.join(map(self.cell, cells))} |"

        sides = (":--" if j < table.text_columns else "--:" for j in range(len(table.header)))
        lines = [row(table.header), f"|{'|'.join(sides)}|", *map(row, table.rows + table.footer)]
        return "\n".join(lines + (["", self.inline(table.caption)] if table.caption else []))
