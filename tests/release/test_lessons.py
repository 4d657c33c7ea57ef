"""A student's copy of a released notebook runs against today's library."""

import pytest

from tools.notebooks import execute, read

pytestmark = pytest.mark.slow

_UNNUMBERED = ["demonstration", "formula_sheet", "glossary"]
_STARTS = [*(f"{number:02}_" for number in range(24)), *_UNNUMBERED]


def test_every_released_notebook_is_listed(release):
    assert len(list(release.glob("course/*.ipynb"))) == len(_STARTS)


@pytest.mark.parametrize("start", _STARTS)
def test_a_released_notebook_runs(release, start):
    [path] = release.glob(f"course/{start}*.ipynb")
    execute(read(path), course=path.parent)  # which raises at any error or warning
