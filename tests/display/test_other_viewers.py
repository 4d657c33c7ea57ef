"""Outputs where JupyterLab is not what shows them: in an export to PDF, and in VS Code."""

import base64
import re
import shutil

import nbformat
import pytest
from nbconvert import LatexExporter, PDFExporter

from nptests import datasets, kruskal_wallis, widgets
from nptests.display import Html, Table, say
from nptests.display.html import with_plain_math
from nptests.display.printed import as_latex
from tools.notebooks import execute
from tools.tidy import tidy

AWKWARD = r"$5 & 10% \ #_$"


def test_text_math_and_tables_are_printed():
    parts = [say("**So** $S_i < 3$ for #1", AWKWARD), Table.of(["Group", "n"], [["A", 4]])]
    text, table = as_latex(Html().render(parts)).split("\n\n")
    assert text == r"\textbf{So} $S_i < 3$ for \$5 \& 10\% \textbackslash{} \#\_\$"
    assert "{tabular}{lr}\\hline\nGroup & n\\\\\n\\hline\nA & 4\\\\\n" in table


def test_a_panel_is_printed_as_its_picture_or_else_its_text():
    drawn = widgets.rejection_region()._repr_mimebundle_()
    assert base64.b64decode(drawn["image/png"]).startswith(b"\x89PNG")
    assert "text/latex" not in drawn  # which nbconvert would prefer
    worked = widgets.walkthrough(kruskal_wallis(datasets.load("medicine")))._repr_mimebundle_()
    assert "8.0721" in worked["text/latex"]  # from a step that is folded away


def test_each_formula_has_a_plain_twin():
    html = with_plain_math(Html().part(say(r"$\frac{S_i^2}{n} < 3$")))
    assert ">S<sub>i</sub><sup>2</sup>/n &lt; 3</span><span>$\\frac" in html


def test_a_users_dollars_are_not_math():
    html = Html().part(AWKWARD) + '<img alt="from $5 to $10">'
    assert with_plain_math(html) == html


@pytest.mark.slow
def test_a_saved_notebook_exports_with_its_pictures_and_working():
    data = {AWKWARD: [1, 2, 4], "B": [3, 5, 6], "C": [7, 8, 9]}
    cells = [
        f"import nptests; data = nptests.Samples({data!r}); data.plot();",
        "from nptests import widgets; widgets.rejection_region()",
        "nptests.kruskal_wallis(data).steps",
        "nptests.kruskal_wallis(data).report()",
        "widgets.exercise('02.1')",
    ]
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(c) for c in cells])
    execute(notebook)
    for _ in ("as a student saves it", "as the course is saved"):
        latex, resources = LatexExporter().from_notebook_node(notebook)
        assert len(re.findall(r"\\adjustimage\{.*\.png\}", latex)) == len(resources["outputs"]) == 2
        assert r"\frac{12" in latex and r"\textbf{Exercise 02.1}" in latex
        tidy(notebook)
    if shutil.which("xelatex"):
        assert PDFExporter(latex_count=1).from_notebook_node(notebook)[0].startswith(b"%PDF")
