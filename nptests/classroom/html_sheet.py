"""Sheets as web pages: to print, or to answer in boxes."""

import json
from html import escape
from pathlib import Path

from ..display.page import html_page, offline_html
from .boxes import boxes
from .papers import NAME_LINE, Block, Paper

_HTML = offline_html()
_STYLE, _SCRIPT = (Path(__file__).with_suffix(x).read_text("utf-8") for x in (".css", ".js"))
_FOOT = """@page paper%d {
  @bottom-left { content: "%s"; font: 9pt Georgia, serif }
  @bottom-right { content: counter(page); font: 9pt Georgia, serif }
}"""
_SAVE = """<footer>
<button type="button" data-stamp="%s">Save my answers</button>
<span role="status">This page cannot save here. Open it in a web browser, or answer on paper.</span>
</footer>
<script>%s</script>"""


def as_html(*papers: Paper) -> str:
    """Several papers make one page to print."""
    body = [f"<style>{_STYLE}</style>"]
    for i, paper in enumerate(papers):
        # Loose pages from a class are told apart by the title at their foot.
        foot = _FOOT % (i, "".join(f"\\{ord(character):06x}" for character in paper.title))
        sections = "\n".join(map(_section, paper.blocks))
        body.append(f'<style>{foot}</style>\n<article style="page:paper{i}">{sections}</article>')
    if len(papers) == 1 and papers[0].stamp:
        body.append(_SAVE % (escape(json.dumps(papers[0].stamp)), _SCRIPT))
    return html_page(papers[0].title if len(papers) == 1 else "Sheets to print", "\n".join(body))


def _section(block: Block) -> str:
    style = f"--room:{1.2 * block.room:g}em" + ";break-before:page" * block.new_page
    if block.asks:
        content = _HTML.part(block.parts[0]) + _fields(block)
    else:
        name = _HTML.paragraph('<label>Name: <input name="name" maxlength="200"></label>')
        content = "\n".join(name if x == NAME_LINE else _HTML.part(x) for x in block.parts)
    return f'<section style="{style}">{content}</section>'


def _fields(block: Block) -> str:
    assert block.asks
    (i, j), problem, question = block.asks
    name, title = f'name="answer_{i}_{j}"', f"Problem {i}, question {j}"
    if question.options:
        radios = (
            f'<label><input type="radio" {name} value="{letter}"> {_HTML.inline(line)}</label>'
            for letter, line in zip(question.letters, question.option_lines(), strict=True)
        )
        return f'<div role="radiogroup" aria-label="{title}">{"".join(radios)}</div>'

    names = question.entry_names

    def box(index: int) -> str:
        which = names[index]
        return (
            f'<input {name} data-box="{index}" aria-label="{escape(f"{title}, {which}")}" '
            'maxlength="200" autocomplete="off" autocapitalize="off" spellcheck="false">'
        )

    return boxes(problem, question, _HTML, box)
