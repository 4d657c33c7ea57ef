"""Fill in reference.rst, and read docstrings as they are written: plain text with `code`."""

import re

from jinja2 import Template
from sphinx.application import Sphinx

import nptests
import nptests.practice
import nptests.widgets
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


def is_internal(
    app: Sphinx, kind: str, name: str, thing: object, skip: bool, options: object
) -> bool:
    """An attribute of a class is public only if the manual names it."""
    modules = (nptests, nptests.datasets, nptests.practice, nptests.widgets)
    if skip or any(name in dir(module) for module in modules):
        return skip
    manual = (page.read_text(encoding="utf-8") for page in app.srcdir.glob("docs/*.md"))
    return not any(re.search(rf"[.`]{name}\b", text) for text in manual)


def setup(app: Sphinx) -> None:
    app.connect("autodoc-skip-member", is_internal)
    app.connect("source-read", fill_in)
    app.connect("autodoc-process-docstring", read_docstring)
