"""HTML with inline styles alone, as an untrusted notebook keeps no others.

Text takes the page's colour and every tint is translucent, to suit light and dark themes.
"""

import re
from collections.abc import Callable
from html import escape, unescape

from .mathtext import math_as_html
from .parts import Marked, Row, Table
from .renderer import Renderer

TINT = "rgba(230,159,0,0.3)"
_RULE = "1px solid #888"
_TABLE = (
    "border-collapse:collapse;table-layout:auto;margin:0;font-size:inherit;line-height:1.3;"
    f"border-top:{_RULE};border-bottom:{_RULE}"
)
_TAG_OR_TEX = re.compile(r"<[^>]*>|\$([^$<>]+)\$")  # a dollar inside a tag is not math
_VS_CODE = (
    "<style>[data-vscode-theme-kind] .nptests-plain{display:inline!important}"
    "[data-vscode-theme-kind] .nptests-plain+span{display:none}</style>"
)


def with_plain_math(html: str) -> str:
    """Give each formula a hidden twin, shown only by VS Code, which typesets no TeX in HTML."""

    def twins(found: re.Match[str]) -> str:
        if not found[1]:
            return found[0]
        plain = math_as_html(unescape(found[1]))
        twin = f'<span class="nptests-plain" style="display:none">{plain}</span>'
        return f"{twin}<span>{found[0]}</span>"

    both = _TAG_OR_TEX.sub(twins, html)
    return html if both == html else both + _VS_CODE


class Html(Renderer):
    """Leaves math between dollar signs for MathJax, unless given a way to `typeset` it."""

    separator = "\n"

    def __init__(self, typeset: Callable[[str], str] | None = None) -> None:
        self.typeset = typeset

    @classmethod
    def quick(cls) -> "Html":
        """Math as plain HTML on one line, for views that follow a slider."""
        return cls(math_as_html)

    def words(self, words: str) -> str:
        # MathJax does not match a delimiter that stands in an element of its own.
        return re.sub(r"[$\\]", r"<span>\g<0></span>", escape(words, quote=False))

    def math(self, tex: str) -> str:
        return self.typeset(tex) if self.typeset else f"${escape(tex, quote=False)}$"

    def marked(self, content: str) -> str:
        return f"<b>{content}</b>"

    def paragraph(self, content: str) -> str:
        return f'<div style="margin:0.4em 0;max-width:52em;line-height:1.45">{content}</div>'

    def heading(self, content: str, level: int) -> str:
        size, above = ("1.25em", "0.3em") if level == 1 else ("1.08em", "1.1em")
        style = f"font-size:{size};font-weight:bold;line-height:1.3;margin:{above} 0 0.2em"
        return f'<div role="heading" aria-level="{level + 2}" style="{style}">{content}</div>'

    def note(self, content: str) -> str:
        style = "margin:0.5em 0;padding:0.15em 0.7em;border-left:3px solid #e69f00;max-width:50em"
        return f'<div style="{style};line-height:1.45">{content}</div>'

    def formula(self, name: str, lines: list[str]) -> str:
        starts = [name] + [rf"\phantom{{{name}}}"] * (len(lines) - 1)
        shown = (
            self.math(rf"\displaystyle {start} {line}")
            for start, line in zip(starts, lines, strict=True)
        )
        rows = "".join(f'<div style="padding:0.3em 0">{line}</div>' for line in shown)
        return f'<div style="margin:0.3em 0 0.3em 1.5em;overflow-x:auto">{rows}</div>'

    def table(self, table: Table) -> str:
        def row(cells: Row, tag: str = "td", rule: str = "") -> str:
            style = f"background:none;border-{rule}:{_RULE}" if rule else "background:none"
            return f'<tr style="{style}">{self._cells(cells, tag, table.text_columns)}</tr>'

        head = row(table.header, "th", "bottom")
        body = [row(cells) for cells in table.rows]
        body += [row(cells, rule="" if i else "top") for i, cells in enumerate(table.footer)]
        caption = self.inline(table.caption)
        if caption:
            style = "font-size:0.9em;line-height:1.4;margin-top:0.3em;max-width:56em"
            caption = f'<div style="{style}">{caption}</div>'
        return (
            f'<div style="margin:0.6em 0;overflow-x:auto"><table style="{_TABLE}">'
            f"<thead>{head}</thead><tbody>{''.join(body)}</tbody></table>{caption}</div>"
        )

    def _cells(self, cells: Row, tag: str, text_columns: int) -> str:
        written = []
        for column, cell in enumerate(cells):
            style = f"padding:0.2em 0.6em;text-align:{'left' if column < text_columns else 'right'}"
            if isinstance(cell, Marked):
                style += f";background-color:{TINT}"
            written.append(f'<{tag} style="{style}">{self.cell(cell)}</{tag}>')
        return "".join(written)
