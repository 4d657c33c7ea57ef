"""A thing is in the file of its name, and the catalogue lists every method."""

import inspect

import pytest

import nptests
from nptests import practice, widgets
from nptests.advice import QUESTIONS
from nptests.catalogue import METHODS
from tools import COURSE, ROOT


@pytest.mark.parametrize("name", METHODS)
def test_a_method_has_its_files(name):
    entry = METHODS[name]
    assert getattr(nptests, name).__module__ == f"nptests.methods.{name}"
    assert (ROOT / f"nptests/explain/{name}.py").exists()
    assert (ROOT / f"tests/methods/test_{name}.py").exists()
    assert (ROOT / f"nptests/practice/topics/{name}.py").exists() == entry.practised
    assert f"import {name} as {name}\n" in inspect.getsource(nptests), "editors need this line"
    assert (COURSE / f"{entry.lesson}.ipynb").exists()
    assert set(entry.designs) <= set(QUESTIONS["design"].answers)
    assert not entry.followed_by or METHODS[entry.followed_by].pairs_by


def test_the_core_holds_only_methods_and_their_parts():
    for path in ROOT.glob("nptests/methods/[a-z]*.py"):
        assert any(f"{path.stem}_".startswith(f"{name}_") for name in METHODS), path.name


@pytest.mark.parametrize("name", practice.topics())
def test_a_topic_has_its_test(name):
    assert (ROOT / f"tests/practice/topics/test_{name}.py").exists()


@pytest.mark.parametrize("name", widgets.__all__)
def test_a_panel_has_its_files(name):
    assert getattr(widgets, name).__module__ == f"nptests.widgets.{name}"
    assert (ROOT / f"tests/widgets/test_{name}.py").exists()


def test_a_student_who_opens_a_method_sees_its_arithmetic():
    assert "H = H_star / D" in inspect.getsource(nptests.kruskal_wallis)
