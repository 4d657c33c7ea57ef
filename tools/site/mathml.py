"""Math as MathML, made during the build, so that a page needs no script for it."""

import re
from html import unescape

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.writers.html5 import HTML5Translator

from nptests.display.page import offline_html

# A dollar that is text stands in a <span> of its own, in code, or inside a tag.
_MATH = re.compile(r"<(code|pre|script|style)\b.*?</\1>|<[^>]*>|\$([^$<]+)\$", re.DOTALL)
typeset = offline_html().math


def inline(writer: HTML5Translator, node: nodes.math) -> None:
    writer.body.append(typeset(node.astext()))
    raise nodes.SkipNode


def block(writer: HTML5Translator, node: nodes.math_block) -> None:
    # MathML has no line breaks, so formulas that stand side by side are set one by one.
    pieces = node.astext().split(r"\qquad")
    if any(x.count("{") != x.count("}") or x.count(r"\left") != x.count(r"\right") for x in pieces):
        pieces = [node.astext()]
    formula = "".join(typeset(rf"\displaystyle {piece}") for piece in pieces)
    writer.body.append(f'<div class="formula">{formula}</div>')
    raise nodes.SkipNode


def typeset_saved_html(app: Sphinx, tree: nodes.document, page: str) -> None:
    for raw in tree.findall(nodes.raw):
        html = _MATH.sub(lambda m: typeset(unescape(m[2])) if m[2] else m[0], raw.astext())
        raw[:] = [nodes.Text(html)]


def keep_punctuation(
    app: Sphinx, page: str, template: str, context: dict[str, str], tree: object
) -> None:
    """A browser would start a line with the full stop that follows a formula."""
    punctuated = r"\(?<math(?:(?!</math>).)*</math>[.,;:?)]+"
    context["body"] = re.sub(
        punctuated, r'<span class="whole">\g<0></span>', context.get("body", "")
    )


def setup(app: Sphinx) -> None:
    app.add_html_math_renderer("mathml", (inline, None), (block, None))
    app.connect("doctree-resolved", typeset_saved_html)
    app.connect("html-page-context", keep_punctuation)
