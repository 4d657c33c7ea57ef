"""The benchmark's verdict on memory can fail."""

import sys

import nbformat
import pytest

from benchmarks.lessons import TARGET_MB, megabytes


@pytest.mark.skipif(sys.platform == "darwin", reason="macOS keeps no peak")
def test_memory_that_a_cell_frees_again_is_counted(browser, tmp_path):
    cell = nbformat.v4.new_code_cell("len(b'x' * 300_000_000)")
    notebook = nbformat.v4.new_notebook(cells=[cell])
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
    nbformat.write(notebook, path := tmp_path / "greedy.ipynb")
    server, kernel = megabytes(path, browser)
    assert 300 < kernel < TARGET_MB < server + kernel
