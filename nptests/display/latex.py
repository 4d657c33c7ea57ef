"""LaTeX for the body of a document that loads amsmath."""

import re

from .parts import Row, Table
from .renderer import Renderer, aligned
from .symbols import CHARACTER_OF, SUBSCRIPTS, SUPERSCRIPTS

_ESCAPES = {
    **{character: rf"\ensuremath{{\{name}}}" for name, character in CHARACTER_OF.items()},
    **{small: rf"\textsubscript{{{plain}}}" for plain, small in SUBSCRIPTS.items()},
    **{small: rf"\textsuperscript{{{plain}}}" for plain, small in SUPERSCRIPTS.items()},
    **{character: "\\" + character for character in "&%$#_{}"},
    **{character: f"{{{character}}}" for character in "[]*"},  # or a row's \\ would take them
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "`": r"\textasciigrave{}",
    "…": r"\dots{}",
    "Σ": r"\ensuremath{\Sigma}",
    "ε": r"\ensuremath{\varepsilon}",
    "−": r"\ensuremath{-}",
    "√": r"\ensuremath{\surd}",
    "ᵀ": r"\textsuperscript{T}",
    **{chr(code): " " for code in range(32)},
}
_TRANSLATION = str.maketrans(_ESCAPES)


class Latex(Renderer):
    def words(self, words: str) -> str:
        return re.sub(r"-(?=-)", "-{}", words.translate(_TRANSLATION))

    def marked(self, content: str) -> str:
        return rf"\textbf{{{content}}}"

    def heading(self, content: str, level: int) -> str:
        return rf"\{'sub' * level}section*{{{content}}}"

    def note(self, content: str) -> str:
        return rf"\begin{{quote}}{content}\end{{quote}}"

    def formula(self, name: str, lines: list[str]) -> str:
        return rf"\[ {aligned(name, lines)} \]"

    def table(self, table: Table) -> str:
        def rows(group: tuple[Row, ...]) -> list[str]:
            lines = [" & ".join(map(self.cell, cells)) + r" \\" for cells in group]
            return [*lines, r"\hline"] if lines else []

        sides = "".join("l" if j < table.text_columns else "r" for j in range(len(table.header)))
        size = r"\footnotesize\setlength{\tabcolsep}{3pt}" if len(sides) > 9 else ""
        caption = [r"\par\smallskip " + self.inline(table.caption)] if table.caption else []
        return "\n".join(
            [
                r"\begin{center}" + size,
                rf"\begin{{tabular}}{{{sides}}}\hline",
                *rows((table.header,)),
                *rows(table.rows),
                *rows(table.footer),
                r"\end{tabular}",
                *caption,
                r"\end{center}",
            ]
        )
