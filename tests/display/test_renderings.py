import io
import shutil
import subprocess
from html.parser import HTMLParser

import pytest
from hypothesis import given, strategies as st

from nptests import conover, datasets, kruskal_wallis, median_test
from nptests.display import Document, Formula, Marked, Table, datum, number, say, tex
from nptests.display.mathtext import math_as_html, math_as_text
from tests.cases import hostile

PAGE = Document(
    say("**Sum** of #1: $S_1$", "a_b"),
    Table.of(["x", "y"], [["50%", Marked(2.5)]]),
    Formula("H", r"\frac{a}{b}", r"\frac{1}{4}", 0.25),
)


def test_text():
    assert PAGE.to_text().split("\n\n") == [
        "Sum of a_b: S₁",
        "x        y\n---  -----\n50%  [2.5]",
        "    H = a/b = 1/4 = 0.25",
    ]


def test_markdown():
    assert PAGE.to_markdown().split("\n\n") == [
        r"**Sum** of a\_b: $S_1$",
        "| x | y |\n|:--|--:|\n| 50% | **2.5** |",
        "$$\n" + r"H = \frac{a}{b} = \frac{1}{4} = 0.25" + "\n$$",
    ]


@given(st.text(alphabet=r"<>&$\(*#1_b/ ", max_size=20))
def test_any_label_stays_text_in_html(label):
    pieces = []
    parser = HTMLParser()
    parser.handle_data = pieces.append
    parser.feed(Document(say("#1", label)).to_html())
    assert "".join(pieces) == label
    assert all(len(piece) == 1 for piece in pieces if "$" in piece or "\\" in piece)


def test_html_uses_nothing_that_an_untrusted_notebook_loses():
    html = kruskal_wallis(datasets.load("ocular")).steps.to_html()
    assert not any(lost in html for lost in ("<style", "var(--", "<svg", "<math", "class="))


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_latex_compiles_with_awkward_labels(tmp_path):
    data = hostile(datasets.load("ocular"))
    results = [kruskal_wallis(data), median_test(data), conover(data)]
    body = "\n".join(result.to_latex() + "\n" + result.steps.to_latex() for result in results)
    source = rf"\documentclass{{article}}\usepackage{{amsmath}}\begin{{document}}{body}"
    (tmp_path / "page.tex").write_text(source + r"\end{document}", encoding="utf-8")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "page.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True)
    assert done.returncode == 0, done.stdout[-1500:]


def test_an_ascii_terminal_can_print_everything(monkeypatch):
    terminal = io.TextIOWrapper(io.BytesIO(), encoding="ascii")
    monkeypatch.setattr("sys.stdout", terminal)
    result = kruskal_wallis(datasets.load("ocular"))
    print(result, result.steps, result.report(), result.effect_size, flush=True)
    assert b"chi^2 curve" in terminal.buffer.getvalue()


def test_a_long_table_builds_only_its_ends():
    table = Table.build(["i"], 10**9, lambda i: [i])
    assert [row[0] for row in table.rows[9:12]] == [9, "⋮", 10**9 - 10]
    assert "1,000,000,000 rows" in str(table.caption)


@pytest.mark.parametrize(
    ("formula", "text"),
    [
        (r"\frac{a + b}{2n}", "(a + b)/(2n)"),
        (r"\sqrt{\frac{X^2}{N}}", "√(X²/N)"),
        (r"\frac{(a - b)^2}{c}", "(a - b)²/c"),
        (r"\frac{1}{(a)(b)}", "1/((a)(b))"),
        (r"\bar{R}_i \le \alpha", "R̄ᵢ ≤ α"),
    ],
)
def test_math_as_text_keeps_its_meaning(formula, text):
    assert math_as_text(formula) == text


def test_math_as_html():
    assert math_as_html("S_{ab}^2 < 3") == "S<sub>ab</sub><sup>2</sup> &lt; 3"


def test_numbers():
    assert [number(x) for x in (-0.0, 100, 1e9 + 0.25, 0.99999)] == [
        "0",
        "100",
        "1000000000.25",
        "1",
    ]
    assert (tex(2.269e-05), tex(1e-300)) == (r"2.269 \times 10^{-5}", "< 10^{-300}")
    assert datum(1234567.891) == "1234567.891"
