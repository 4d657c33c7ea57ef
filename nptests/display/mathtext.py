"""TeX without a typesetter: for terminals, and for panels that cannot wait for MathJax."""

import re
from collections import deque
from functools import lru_cache
from html import escape

from .symbols import ACCENTS, CHARACTER_OF, SUBSCRIPTS, SUPERSCRIPTS

_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_ONE_TERM = re.compile(r"[^ +−/×·-]*|\([^()]*\)\S?")
_FONTS = {"text", "mathrm", "mathbf", "operatorname", "boldsymbol"}
_UNSEEN = {"left", "right", "big", "Big", "bigl", "bigr", "displaystyle", "limits", "!"}
_SPACES = {",", ";", " ", "quad", "qquad"}


def math_as_text(tex: str) -> str:
    r"""A formula on one line of text.

    >>> math_as_text(r"\frac{12}{N(N+1)} \sum S_i^2")
    '12/(N(N+1)) Σ Sᵢ²'
    """
    return _Reader(tex, html=False).group()


@lru_cache(maxsize=512)
def math_as_html(tex: str) -> str:
    """A formula on one line of HTML, with real subscripts and superscripts."""
    return _Reader(tex, html=True).group()


def _bracketed(term: str, *, divisor: bool = False) -> str:
    bare = re.sub(r"<su[bp]>.*?</su[bp]>", "", term)
    is_product = divisor and re.match(r".+\(|.*\)[^²³]|[\d.]+[^\d.²³]", bare)
    return term if _ONE_TERM.fullmatch(bare) and not is_product else f"({term})"


class _Reader:
    def __init__(self, tex: str, *, html: bool) -> None:
        self.tokens = deque(_TOKEN.findall(tex))
        self.html = html

    def group(self) -> str:
        """Everything up to the closing brace, or the end."""
        parts = []
        while self.tokens and (token := self.tokens.popleft()) != "}":
            parts.append(self.read(token))
        return re.sub(" +", " ", "".join(parts))

    def argument(self) -> str:
        while self.tokens and self.tokens[0] == " ":
            self.tokens.popleft()
        return self.read(self.tokens.popleft()) if self.tokens else ""

    def read(self, token: str) -> str:
        if token == "{":
            return self.group()
        if token in "_^":
            return self.script(token, self.argument())
        if token.startswith("\\"):
            return self.command(token[1:])
        return escape(token).replace("-", "−") if self.html else token

    def script(self, sign: str, content: str) -> str:
        if self.html:
            tag = "sub" if sign == "_" else "sup"
            return f"<{tag}>{content}</{tag}>"
        small = SUBSCRIPTS if sign == "_" else SUPERSCRIPTS
        if all(character in small for character in content):
            return "".join(small[character] for character in content)
        return content if content == "*" else sign + _bracketed(content)

    def command(self, name: str) -> str:
        if name in ("frac", "dfrac", "tfrac"):
            above, below = self.argument(), self.argument()
            return f"{_bracketed(above)}/{_bracketed(below, divisor=True)}"
        if name == "binom":
            return f"C({self.argument()}, {self.argument()})"
        if name == "sqrt":
            return "√" + _bracketed(self.argument(), divisor=True)
        if name in ACCENTS:
            return self.argument() + ACCENTS[name]
        if name in _FONTS:
            return self.argument().replace("−", "-")
        if name == "phantom":
            return "\u2007" * len(re.sub("<.*?>", "", self.argument()))
        if name in _UNSEEN:
            return ""
        return " " if name in _SPACES else CHARACTER_OF.get(name, name)
