"""The course is saved as `run.py refresh` leaves it. nbval would pass over a cell saved unrun."""

import copy

import pytest

from tools.notebooks import course_notebooks, read, require_clean
from tools.tidy import tidy


@pytest.mark.parametrize("path", course_notebooks(), ids=lambda path: path.stem)
def test_a_notebook_was_run_in_order_and_tidied(path):
    saved = read(path)
    require_clean(saved)
    code = [cell for cell in saved.cells if cell.cell_type == "code" and cell.source.strip()]
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1))
    tidied = copy.deepcopy(saved)
    tidy(tidied)
    is_tidy = tidied == saved  # apart from the assert, which would print both in full
    assert is_tidy, f"run: python3 run.py refresh course/{path.name}"
