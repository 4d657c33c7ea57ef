"""What every notebook must have, beyond running."""

import json
import re
from pathlib import Path

import pytest

from nptests import widgets
from nptests.catalogue import METHODS
from nptests.practice.exercise import of_lesson, predictions

COURSE = Path(__file__).parents[1] / "course"
NOTEBOOKS = sorted(COURSE.glob("*.ipynb"))
LESSONS = sorted(COURSE.glob("[0-9][0-9]_*.ipynb"))


def cells(path, kind):
    found = json.loads(path.read_text(encoding="utf-8"))["cells"]
    return [cell for cell in found if cell["cell_type"] == kind]


def source(path, kind):
    return "\n".join("".join(cell["source"]) for cell in cells(path, kind))


def links(path):
    return re.findall(r"\]\(([^)#\s]+)[^)\s]*\)", source(path, "markdown"))


def bundles(path):
    return [out.get("data", {}) for cell in cells(path, "code") for out in cell["outputs"]]


def each(paths):
    return pytest.mark.parametrize("path", paths, ids=lambda path: path.stem)


def test_the_map_links_every_notebook():
    assert len(LESSONS) == 26
    assert set(links(LESSONS[0])) == {path.name for path in NOTEBOOKS[1:]}


def test_the_saved_course_is_small():
    assert sum(path.stat().st_size for path in COURSE.rglob("*")) < 15e6


def test_the_demonstration_has_every_panel():
    called = re.findall(r"widgets\.(\w+)\(", source(COURSE / "demonstration.ipynb", "code"))
    assert set(called) == set(widgets.__all__) - {"progress"}


@each(NOTEBOOKS)
def test_links_lead_somewhere(path):
    assert [link for link in links(path) if not (COURSE / link).exists()] == []


@each(NOTEBOOKS)
def test_saved_outputs_are_readable(path):
    assert not re.search(r"np\.(float|int)64|<Axes|widget-view", path.read_text(encoding="utf-8"))
    for bundle in bundles(path):
        html = "".join(bundle.get("text/html", ""))
        assert "<img" in html or "image/png" not in bundle  # alone, it has no alternative text
        assert html.count("<img") == len(re.findall(r'<img alt="[^"]{20}', html))


@each(NOTEBOOKS)
def test_an_export_to_pdf_finds_every_picture_and_table(path):
    for bundle in bundles(path):
        if html := "".join(bundle.get("text/html", "")):
            assert bundle.keys() & {"image/png", "text/latex"} == {
                "image/png" if "<img" in html else "text/latex"
            }


@each(LESSONS[1:])
def test_a_lesson_has_its_exercises_and_its_panel(path):
    code, number = source(path, "code"), path.name[:2]
    asked = re.findall(r'widgets\.exercise\(\s*"([\d.]+)"', code)
    assert asked == [exercise.number for exercise in of_lesson(number)]
    assert len(asked) >= 5
    predicted = re.findall(r'widgets\.predict\("([^"]+)"', code)
    assert predicted
    assert all(len(predictions(name)) for name in predicted)
    assert "three dots" not in source(path, "markdown")


@pytest.mark.parametrize("lesson", sorted({entry.lesson for entry in METHODS.values()}))
def test_a_lesson_on_a_method_has_a_step_to_do_by_hand(lesson):
    assert "widgets.by_hand(" in source(COURSE / f"{lesson}.ipynb", "code")


@each(LESSONS)
def test_a_cell_that_only_asks_is_collapsed(path):
    for cell in cells(path, "code"):
        if re.match(r"widgets\.(exercise|predict|by_hand)\(", "".join(cell["source"])):
            assert cell["metadata"]["jupyter"]["source_hidden"]


@each(LESSONS[:-1])
def test_a_lesson_leads_to_the_next(path):
    assert LESSONS[LESSONS.index(path) + 1].name in links(path)
