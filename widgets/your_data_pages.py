"""What the panel shows of an analysis, a page at a time, and all of it as a report."""

from collections.abc import Iterable, Iterator
from html import escape
from typing import Any

from nptests.advice import Advice
from nptests.display import Heading, Html, Note, Part
from nptests.display.page import html_page, offline_html
from nptests.methods.common.pairs import PairwiseResult

from .your_data_script import Script
from .your_data_wording import in_plain_words

PAGES = ("Result", "Pairs", "Figure", "Steps", "Python")


def page_html(name: str, script: Script, html: Html) -> str:
    result, pairs = script.values["result"], script.values.get("pairs")
    if name == "Python":
        style = "white-space:pre-wrap;overflow-wrap:anywhere;line-height:1.35;margin:0.5em 0"
        return f'<pre style="{style}">{escape(script.python())}</pre>'
    if name == "Figure":
        return "".join(_figure(each) for each in _drawn(script))
    if name == "Pairs" and isinstance(result, PairwiseResult):
        name = "Result"
    if name == "Pairs" and pairs is None:
        return html.part("No pairs were compared. Where a design has them, choose under Pairs by.")
    if name == "Steps":
        solutions = [result] if pairs is None else [result, pairs]
        return "<br>".join(html.render(_plain(each.steps.parts())) for each in solutions)
    shown = script.values[name.lower()]
    return html.render([*_plain(shown.parts()), Heading("For a report", 2), shown.report()[:]])


def _plain(parts: Iterable[Part]) -> Iterator[Part]:
    for part in parts:
        if not (isinstance(part, Note) and isinstance(part.text, str)):
            yield part
        elif words := in_plain_words(part.text):
            yield Note(words)


def _drawn(script: Script) -> list[Any]:
    made = (script.values.get(name) for name in ("data", "result", "pairs"))
    return [each for each in made if hasattr(each, "plot")]


def _figure(drawn: Any) -> str:
    from matplotlib import pyplot

    from nptests.display.described import as_png, image_tag

    figure = drawn.plot().figure
    try:
        return image_tag(as_png(figure), str(figure.get_label()))
    finally:
        pyplot.close(figure)


def report_html(script: Script, advice: Advice | None) -> str:
    """One page that needs no other file. It gives the `advice`, if that was followed."""
    html, title = offline_html(), script.values["result"].title
    read = script.values["table" if "table" in script.values else "data"]
    opening: list[Part] = [Heading("The data"), *_plain(read.parts())]
    if advice:
        opening += [Heading("The choice of test"), f"{advice.title}. {advice.reason}"]
    body = [html.render(opening)]
    for name in PAGES:
        if name in ("Figure", "Python"):
            body.append(html.part(Heading("Figures" if name == "Figure" else "To repeat this")))
        if name != "Pairs" or "pairs" in script.values:
            body.append(page_html(name, script, html))
    return html_page(title, "\n".join(f'<div style="margin:1.5em 0">{b}</div>' for b in body))
