"""Whole HTML pages that need no network and print well."""

import re
from functools import lru_cache
from html import escape

from .html import Html

_STYLE = """
body { font: 11pt/1.4 Georgia, "Times New Roman", serif; color: #000; background: #fff;
  max-width: 48em; margin: 2em auto; padding: 0 1em }
table { font-variant-numeric: lining-nums tabular-nums }
math { font-family: "Latin Modern Math", "STIX Two Math", "Cambria Math", math }
table, img, math { break-inside: avoid }
[role=heading] { break-after: avoid }
[role=heading] + div { break-after: avoid; break-inside: avoid }
@page { margin: 18mm }
@media print {
  body { margin: 0; padding: 0; max-width: none; print-color-adjust: exact }
  div { overflow: visible !important }
}
"""


@lru_cache(maxsize=1024)
def _mathml(tex: str) -> str:
    from latex2mathml.converter import convert

    markup = convert(tex).replace(' xmlns="http://www.w3.org/1998/Math/MathML"', "")
    return re.sub(r"<mo>([<>])</mo>", lambda match: f"<mo>{escape(match[1])}</mo>", markup)


def offline_html() -> Html:
    """A renderer whose math is MathML, which browsers show with no script."""
    return Html(_mathml)


def html_page(title: str, body_html: str) -> str:
    """A complete page around `body_html`, to be saved as UTF-8. The title is text."""
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(title)}</title>\n<style>{_STYLE}</style>\n</head>\n"
        f"<body>\n{body_html}\n</body>\n</html>\n"
    )
