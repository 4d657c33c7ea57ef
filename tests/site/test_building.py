"""Build a tiny course, for what the real one does not happen to hold."""

import re
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from nptests.display.html import Html
from nptests.display.text import say
from nptests.widgets.common.quiz import INVITATION

ROOT = Path(__file__).parents[2]
BUILD = """
import pathlib, sys
from tools.site.__main__ import build
sys.exit(build(pathlib.Path(sys.argv[1]), pathlib.Path(sys.argv[1], "site"), sys.argv[2]))
"""

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not find_spec("myst_nb"), reason="python3 run.py site installs Sphinx"),
]


def python(*arguments):
    return subprocess.run([sys.executable, *arguments], cwd=ROOT, capture_output=True, text=True)


def build(folder, repository="", prose="From $5 to $6. [Back](00_start_here.ipynb#What's-here?)"):
    html = Html().part(say("$a < b$ for #1", "$7 or $8")) + f'<img alt="$1 or $2">{INVITATION}'
    forms = {"text/html": html, "text/markdown": "second best", "image/png": "AAAA"}
    course_map = "| Part | Lesson |\n|--|--|\n| **Ranks: one** | [01](01_one.ipynb) |"
    notebooks = {
        "00_start_here": [new_markdown_cell(f"# Start\n\n## What's here?\n\n{course_map}")],
        "01_one": [
            new_markdown_cell(f"# One\n\n{prose}"),
            new_code_cell("shown()", outputs=[new_output("display_data", forms)]),
        ],
    }
    (folder / "course").mkdir()
    (folder / "README.md").write_text("# Home\n")
    for name, cells in notebooks.items():
        notebook = new_notebook(cells=cells, metadata={"language_info": {"name": "python"}})
        nbformat.write(notebook, folder / "course" / f"{name}.ipynb")
    return python("-c", BUILD, str(folder), repository)


def lesson(folder, repository=""):
    built = build(folder, repository)
    assert built.returncode == 0, built.stderr
    return (folder / "site/course/01_one.html").read_text(encoding="utf-8")


def test_a_lesson_with_no_repository(tmp_path):
    page = lesson(tmp_path)
    assert "binder" not in page.lower()
    assert 'To answer, <a href="../docs/hosting.html">open this lesson in Jupyter</a>.' in page
    assert "second best" not in page and "_images" not in page
    assert page.count("<math") == 1 and 'alt="$1 or $2"' in page
    words = re.sub("<.*?>", "", page)
    assert "From $5 to $6." in words and "for $7 or $8" in words
    assert 'href="00_start_here.html#what-s-here"' in page
    assert "Ranks: one" in words


@pytest.mark.parametrize(
    ("repository", "spec"),
    [
        ("https://github.com/OWNER/NAME.git/", "gh/OWNER/NAME"),
        ("https://example.org/a/b/c.git", "git/https%3A%2F%2Fexample.org%2Fa%2Fb%2Fc.git"),
    ],
)
def test_the_binder_button(tmp_path, repository, spec):
    link = f"https://mybinder.org/v2/{spec}/HEAD?urlpath=lab/tree/course/01_one.ipynb"
    assert f'href="{link}">Open on Binder</a>' in lesson(tmp_path, repository)


def test_a_broken_link_fails_the_build(tmp_path):
    built = build(tmp_path, prose="[Next](02_missing.ipynb)")
    assert built.returncode != 0 and "02_missing" in built.stderr
    assert not (tmp_path / "site").exists()


def test_an_address_that_binder_could_not_use_is_refused():
    refused = python("-m", "tools.site", "git@example.org:a/b.git")
    assert refused.returncode == 2 and "https://HOST/OWNER/NAME" in refused.stderr
