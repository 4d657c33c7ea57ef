"""Our outputs for a notebook's export to PDF, which reads no HTML.

A panel's still exists only as HTML, so that is what is converted. The LaTeX is for nbconvert's
preamble, which loads adjustbox and amssymb.
"""

import re
from html.parser import HTMLParser

from .latex import Latex

PNG = re.compile(r"(?<=data:image/png;base64,)[A-Za-z0-9+/=]+")
_TEX = re.compile(r"\$([^$]+)\$")
_NOT_IN_THE_FONT = str.maketrans({"✓": r"\ensuremath{\checkmark}", "\u2007": r"\enspace{}"})
_AROUND = {
    "b": (r"\textbf{", "}"),
    "sub": (r"\textsubscript{", "}"),
    "sup": (r"\textsuperscript{", "}"),
    "heading": ("\n\n\\medskip\\textbf{", "}\\nopagebreak\n\n"),
    "details": ("\n\n{\\small\\advance\\leftskip 1.5em ", "\\par}\n\n"),
    "summary": (r"\textit{", "}\\nopagebreak\n\n"),
    "div": ("\n\n", "\n\n"),
    "table": (
        r"\adjustbox{max size={0.9\linewidth}{0.9\textheight}}{\begin{tabular}",
        r"\hline\end{tabular}}",
    ),
    "tr": ("", "\\\\\n"),
    "thead": ("", "\\hline\n"),
}


def for_print(html: str) -> dict[str, str]:
    """The output's one picture, or else its text. nbconvert would print only one of the two."""
    pictures = PNG.findall(html)
    return {"image/png": pictures[0]} if len(pictures) == 1 else {"text/latex": as_latex(html)}


def as_latex(html: str) -> str:
    """What is folded away on the screen is printed in smaller type."""
    reader = _Reader()
    reader.feed(html)
    reader.close()
    return re.sub(r"\n\s*\n", "\n\n", "".join(reader.written)).strip() + "\n"


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.written: list[str] = []
        self.open: list[tuple[str, int]] = []  # each element, and where its content starts
        self.sides: list[str] = []  # of the cells in the latest row

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = dict(attrs)
        if tag in ("img", "br"):
            self.handle_data(f"{given.get('alt') or ''} ")
            return
        if tag == "tr":
            self.sides = []
        if tag in ("td", "th"):
            self.written.append(" & " if self.sides else "")
            self.sides.append("l" if "text-align:left" in (given.get("style") or "") else "r")
        self.open.append(("heading" if given.get("role") == "heading" else tag, len(self.written)))

    def handle_endtag(self, tag: str) -> None:
        if tag in ("img", "br") or not self.open:
            return
        kind, start = self.open.pop()
        before, after = _AROUND.get(kind, ("", ""))
        if kind == "table":
            before += f"{{{''.join(self.sides)}}}\\hline\n"
        self.written[start:] = [before, *self.written[start:], after]

    def handle_data(self, data: str) -> None:
        for i, piece in enumerate(_TEX.split(data)):
            words = Latex().words(piece).translate(_NOT_IN_THE_FONT)
            self.written.append(f"${piece}$" if i % 2 else words)
