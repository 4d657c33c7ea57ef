"""The examples in the docstrings and the README run, and the manual's links lead somewhere."""

import doctest
import pkgutil
import re
from importlib import import_module
from pathlib import Path

import pytest

import nptests

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def test_examples_in_docstrings():
    names = [module.name for module in pkgutil.walk_packages(nptests.__path__, "nptests.")]
    runs = [doctest.testmod(import_module(name)) for name in names if "__main__" not in name]
    assert sum(run.attempted for run in runs) > 50
    assert sum(run.failed for run in runs) == 0


def test_examples_in_the_readme(capsys):
    text = (ROOT / "README.md").read_text(encoding="utf-8")
    [(code, shown)] = re.findall(r"```python\n(.*?)```\s*```text\n(.*?)```", text, re.DOTALL)
    assert text.count("```python") == 1
    exec(code, {})
    assert capsys.readouterr().out.split() == shown.split()


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for path, anchor in re.findall(
        r"\]\(([^)#\s]*)#?([^)\s]*)\)", page.read_text(encoding="utf-8")
    ):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), (path, anchor)
