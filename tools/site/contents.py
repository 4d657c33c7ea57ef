"""The side bar: the parts of the course map in lesson 00, and the manual in the README's order."""

import re
from pathlib import Path

import nbformat
from sphinx.application import Sphinx

START = "00_start_here"


def course_map(folder: Path) -> dict[str, list[str]]:
    """Each part's lessons, from the rows of | **Part** | [Lesson](NN_name.ipynb) |."""
    cells = nbformat.read(folder / f"{START}.ipynb", as_version=4).cells
    text = "\n".join(cell.source for cell in cells)
    rows = re.findall(r"^\|([^|\n]*)\| *\[[^]]*\]\((\d\w+)\.ipynb\)", text, re.MULTILINE)
    parts: dict[str, list[str]] = {}
    lessons = [START]
    for heading, lesson in rows:
        if part := heading.strip("* "):
            lessons = parts.setdefault(part, [] if parts else lessons)
        lessons.append(lesson)
    return parts


def add_contents(app: Sphinx, page: str, source: list[str]) -> None:
    if page != app.config.root_doc:
        return
    course = app.srcdir / "course"
    parts = course_map(course)
    unnumbered = [path.stem for path in course.glob("[a-z]*.ipynb")]
    parts["At hand"] = sorted(unnumbered, reverse=True)  # the glossary first
    trees = {part: [f"course/{name}" for name in names] for part, names in parts.items()}
    manual = re.findall(r"^\|.*?\((docs/\w+)\.md\)", source[0], re.MULTILINE)
    others = sorted(name for name in app.env.found_docs if name.startswith(("docs/", "tools/")))
    trees["Manual"] = list(dict.fromkeys(manual + others))
    for caption, pages in trees.items():
        lines = ["", "```{toctree}", ":hidden:", f':caption: "{caption}"', *pages, "```", ""]
        source[0] += "\n".join(lines)


def setup(app: Sphinx) -> None:
    app.connect("source-read", add_contents)
