"""Fill in reference.rst, and read docstrings as they are written: plain text with `code`."""

import re

from jinja2 import Template
from sphinx.application import Sphinx

import nptests
from nptests.catalogue import METHODS


def fill_in(app: Sphinx, page: str, source: list[str]) -> None:
    if page == "tools/site/reference":
        others = [name for name in dir(nptests) if callable(getattr(nptests, name))]
        others = [name for name in others if name not in METHODS]
        source[0] = Template(source[0]).render(methods=METHODS, others=others)


def _as_rst(paragraph: str) -> str:
    if paragraph.startswith(">>>"):
        return paragraph
    if paragraph.startswith(" "):  # a formula
        return "::\n\n" + paragraph
    pieces = " ".join(paragraph.split()).split("`")
    pieces[::2] = [re.sub(r"[\\*|_:]", r"\\\g<0>", words) for words in pieces[::2]]
    pieces[1::2] = [rf"\ ``{code}``\ " for code in pieces[1::2]]
    return "".join(pieces)


def read_docstring(
    app: Sphinx, kind: str, name: str, thing: object, options: object, lines: list[str]
) -> None:
    paragraphs = "\n".join(lines).split("\n\n")
    lines[:] = [*"\n\n".join(map(_as_rst, paragraphs)).splitlines(), ""]


def setup(app: Sphinx) -> None:
    app.connect("source-read", fill_in)
    app.connect("autodoc-process-docstring", read_docstring)
