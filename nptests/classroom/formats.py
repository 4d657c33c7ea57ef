"""Sheets as LaTeX and as notebooks, and the list of formats."""

import json
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from ..data import Data
from ..display import Latex, Markdown
from .html_sheet import as_html
from .papers import Block, Paper
from .sheets import plain_columns

_PREAMBLE = r"""\documentclass[11pt]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\usepackage{amsmath}
\usepackage[margin=2cm]{geometry}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\setlength{\parindent}{0pt}
\raggedbottom
\makeatletter\renewcommand{\@oddfoot}{\footnotesize\sheetname\hfil\thepage}
\def\UTFviii@undefined@err#1{?}\makeatother % for a letter that pdflatex lacks
\begin{document}
"""
_CODE_WIDTH = 88
_HOW_TO_ANSWER = (
    "Put each answer in place of the three dots: a number, a list in square brackets, or a letter "
    "in quotes. Add cells for your working. Your code is not run when it is marked, so write the "
    "answer itself, not the name of a variable."
)


def as_latex(*papers: Paper) -> str:
    def box(block: Block) -> str:
        # The room is inside the box, since TeX drops space that falls at the foot of a page.
        return (
            "\\newpage\n" * block.new_page
            + "\\begin{minipage}{\\linewidth}\\setlength{\\parskip}{0.3em}\n"
            + Latex().render(block.parts)
            + f"\n\\par\\vspace*{{{block.room}\\baselineskip}}" * bool(block.room)
            + "\n\\end{minipage}\\par\\bigskip\n\n"
        )

    def pages(paper: Paper) -> str:
        start = f"\\def\\sheetname{{{Latex().words(paper.title)}}}\\setcounter{{page}}{{1}}\n"
        return start + "".join(map(box, paper.blocks))

    return _PREAMBLE + "\\clearpage\n".join(map(pages, papers)) + "\\end{document}\n"


def as_notebook(paper: Paper) -> str:
    cells = [cell for block in paper.blocks for cell in _cells(block)]
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    metadata = {"kernelspec": kernel, "title": paper.title}
    if paper.stamp:
        cells[0]["source"] += "\n\n" + _HOW_TO_ANSWER
        metadata["nptests"] = paper.stamp
    notebook = {
        "cells": [{"id": f"cell-{i}", "metadata": {}, **cell} for i, cell in enumerate(cells)],
        "metadata": metadata,
        "nbformat": 4,
        "nbformat_minor": 5,
    }
    return json.dumps(notebook, ensure_ascii=False, indent=1) + "\n"


def _cells(block: Block) -> Iterator[dict[str, Any]]:
    code: dict[str, Any] = {"cell_type": "code", "execution_count": None, "outputs": []}
    yield {"cell_type": "markdown", "source": Markdown().render(block.parts)}
    if block.data is not None:
        yield code | {"source": _as_code(block.data)}
    if block.asks:
        problem, question = block.asks[0]
        yield code | {"source": f"answer_{problem}_{question} = ..."}


def _as_code(data: Data) -> str:
    return "\n".join(["data = {", *(_entry(*x) for x in plain_columns(data).items()), "}"])


def _entry(name: str, values: list[Any]) -> str:
    """One line, or as many as keep the list in sight."""
    if len(line := f"    {name!r}: {values!r},") <= _CODE_WIDTH:
        return line
    items = [f"{value!r}," for value in values]
    step = max(1, (_CODE_WIDTH - 8) // (max(map(len, items)) + 1))
    rows = (" " * 8 + " ".join(items[i : i + step]) for i in range(0, len(items), step))
    return "\n".join([f"    {name!r}: [", *rows, "    ],"])


class Format(NamedTuple):
    suffix: str
    write: Callable[..., str]


FORMATS = {
    "html": Format(".html", as_html),
    "latex": Format(".tex", as_latex),
    "notebook": Format(".ipynb", as_notebook),
}
