"""Sheets as HTML, LaTeX and notebooks, and the answers as CSV."""

import csv
import io
import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..data import Blocks, Data, Summaries
from ..display import Latex, Markdown
from ..display.page import html_page, offline_html
from ..practice import Question
from .sheets import Block, Sheet

_PREAMBLE = r"""\documentclass[11pt]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\usepackage{amsmath}
\usepackage[margin=2cm]{geometry}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\setlength{\parindent}{0pt}
\raggedbottom
\makeatletter\renewcommand{\@oddfoot}{\footnotesize\sheetname\hfil\thepage}\makeatother
"""
_HTML_FOOT = """<style>@page {
  @bottom-left { content: "%s"; font: 9pt Georgia, serif }
  @bottom-right { content: counter(page); font: 9pt Georgia, serif }
}</style>
"""
_CODE_WIDTH = 88
_HOW_TO_ANSWER = (
    "Put each answer in place of the three dots: a number, a list in square brackets, or a letter "
    "in quotes. Add cells for your working."
)


def as_html(title: str, blocks: Iterable[Block]) -> str:
    html = offline_html()

    def section(block: Block) -> str:
        style = f"break-inside:avoid;padding-bottom:{1.2 * block.room:g}em"
        style += ";break-before:page" * block.new_page
        return f'<section style="{style}">{html.render(block.parts)}</section>'

    # Loose pages from a class are told apart by the title at their foot.
    foot = _HTML_FOOT % "".join(f"\\{ord(character):06x}" for character in title)
    return html_page(title, foot + "\n".join(map(section, blocks)))


def as_latex(title: str, blocks: Iterable[Block]) -> str:
    def box(block: Block) -> str:
        # The room is inside the box, since TeX drops space that falls at the foot of a page.
        return (
            "\\newpage\n" * block.new_page
            + "\\begin{minipage}{\\linewidth}\\setlength{\\parskip}{0.3em}\n"
            + Latex().render(block.parts)
            + f"\n\\par\\vspace*{{{block.room}\\baselineskip}}" * bool(block.room)
            + "\n\\end{minipage}\\par\\bigskip\n\n"
        )

    start = f"\\newcommand{{\\sheetname}}{{{Latex().words(title)}}}\n\\begin{{document}}\n"
    return _PREAMBLE + start + "".join(map(box, blocks)) + "\\end{document}\n"


def as_notebook(title: str, blocks: Iterable[Block]) -> str:
    cells = [cell for block in blocks for cell in _cells(block)]
    if any(cell["cell_type"] == "code" for cell in cells):
        cells[0]["source"] += "\n\n" + _HOW_TO_ANSWER
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    notebook = {
        "cells": [{"id": f"cell-{i}", "metadata": {}, **cell} for i, cell in enumerate(cells)],
        "metadata": {"kernelspec": kernel, "title": title},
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
        problem, question = block.asks
        yield code | {"source": f"answer_{problem}_{question} = ..."}


def _as_code(data: Data) -> str:
    """The data as a dictionary of plain lists."""
    columns: dict[str, Any]
    if isinstance(data, Summaries):
        columns = {"names": data.names, "means": data.means, "sds": data.sds, "sizes": data.sizes}
    else:
        columns = {name: data[name] for name in (data.names if isinstance(data, Blocks) else data)}

    def plain(item: Any) -> Any:
        if not isinstance(item, float):
            return item
        return None if np.isnan(item) else int(item) if item.is_integer() else item

    lines = [_entry(name, [*map(plain, np.asarray(c).tolist())]) for name, c in columns.items()]
    return "\n".join(["data = {", *lines, "}"])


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
    write: Callable[[str, Iterable[Block]], str]


FORMATS = {
    "html": Format(".html", as_html),
    "latex": Format(".tex", as_latex),
    "notebook": Format(".ipynb", as_notebook),
}


def answer_key(sheets: Sequence[Sheet]) -> str:
    """A row for each question. The byte-order mark tells a spreadsheet that this is UTF-8."""
    file = io.StringIO()
    writer = csv.writer(file)
    writer.writerow(["version", "problem", "topic", "level", "seed", "question", "key", "answer"])
    for sheet in sheets:
        for i, problem in enumerate(sheet.problems, 1):
            start = [sheet.version, i, problem.topic, problem.level, problem.seed]
            for j, question in enumerate(problem.questions, 1):
                writer.writerow([*start, j, question.key, _answer_cell(question)])
    return "\ufeff" + file.getvalue()


def _answer_cell(question: Question) -> str:
    """A number, or text that opens with a bracket, so that it is never a formula or a date."""
    if question.options:
        return str(question.answer_text())
    numbers = ", ".join(f"{value + 0.0:.8g}" for value in np.ravel(question.answer))
    return f"[{numbers}]" if isinstance(question.answer, list) else numbers
