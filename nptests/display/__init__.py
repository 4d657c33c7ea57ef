"""What is shown, as data, and its renderings. Nothing here knows any statistics.

A plain `str` is always shown as typed. Only `say` and `Formula` take TeX, and only our own.
"""

from .displayable import Displayable, Document, Sentence
from .html import Html
from .latex import Latex
from .markdown import Markdown
from .numbers import datum, number, p_equals, tex, tex_factor, tex_sum
from .parts import Cell, Formula, Heading, Marked, Note, Part, Table, ends
from .plain import Plain
from .text import Text, counted, listed, say

__all__ = [
    "Cell",
    "Displayable",
    "Document",
    "Formula",
    "Heading",
    "Html",
    "Latex",
    "Markdown",
    "Marked",
    "Note",
    "Part",
    "Plain",
    "Sentence",
    "Table",
    "Text",
    "counted",
    "datum",
    "ends",
    "listed",
    "number",
    "p_equals",
    "say",
    "tex",
    "tex_factor",
    "tex_sum",
]
