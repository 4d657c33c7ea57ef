"""What is shown, as data, and its renderings. Nothing here knows any statistics.

A plain `str` is always shown as typed. Only `say` and `Formula` take TeX, and only our own.
"""

from .displayable import Displayable, Document, Sentence
from .html import Html
from .latex import Latex
from .markdown import Markdown
from .numbers import (
    datum,
    frac,
    number,
    p_equals,
    percent,
    root,
    span,
    tex,
    tex_factor,
    tex_interval,
    tex_sum,
)
from .parts import Cell, Formula, Heading, Marked, Note, Part, Table, TableColumns, ends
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
    "TableColumns",
    "Text",
    "counted",
    "datum",
    "ends",
    "frac",
    "listed",
    "number",
    "p_equals",
    "percent",
    "root",
    "say",
    "span",
    "tex",
    "tex_factor",
    "tex_interval",
    "tex_sum",
]
