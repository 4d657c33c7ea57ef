"""A refreshed notebook is small and repeatable, and nbval fails it on any wrong number."""

import base64
import io
import re
import subprocess
import sys

import nbformat
import numpy as np
import pytest
from PIL import Image

from tools import ROOT, refresh

# Shown as a panel is: a live widget, a picture, and a static view that repeats the picture.
PANEL = """
import base64, io, pathlib
import ipywidgets, numpy as np
from PIL import Image
pathlib.Path("written-by-a-cell").touch()
file = io.BytesIO()
pixels = np.random.default_rng(0).integers(2, size=(60, 60, 3), dtype=np.uint8) * 255
Image.fromarray(pixels).save(file, "PNG")
png = base64.b64encode(file.getvalue()).decode()
html = f'<img alt="median {3 + 4}" src="data:image/png;base64,{png}"><b>H = {2 * 4.036}</b>'
bundle = ipywidgets.IntSlider()._repr_mimebundle_()
display({**bundle, "image/png": png, "text/html": html}, raw=True)
"""
CELLS = (PANEL, "object();", "object();")  # twins, and silent only if the semicolon is heeded

pytestmark = pytest.mark.slow


def write(path, *cells):
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(c) for c in cells])
    nbformat.write(notebook, path)
    return path


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    path = write(tmp_path_factory.mktemp("saved") / "lesson.ipynb", *CELLS)
    assert refresh.main([str(path)]) == 0
    return path


def test_only_the_static_view_is_saved_and_its_picture_is_intact(saved):
    notebook = nbformat.read(saved, 4)
    (output,) = notebook.cells[0].outputs
    assert set(output.data) == {"text/html", "image/png", "text/plain"}
    assert set(notebook.metadata) == {"kernelspec", "language_info"}
    assert [cell.metadata for cell in notebook.cells] == [{}, {}, {}]
    png = re.search(r'base64,([^"]+)', output.data["text/html"])[1]
    assert output.data["image/png"] == png
    image = Image.open(io.BytesIO(base64.b64decode(png)))
    drawn = np.random.default_rng(0).integers(2, size=(60, 60, 3), dtype=np.uint8) * 255
    assert np.array_equal(image.convert("RGB"), drawn)
    assert list(saved.parent.iterdir()) == [saved]


def test_the_same_cells_give_the_same_file(saved, tmp_path):
    again = write(tmp_path / "again.ipynb", *CELLS)
    refresh.main([str(again)])
    assert again.read_bytes() == saved.read_bytes()


@pytest.mark.parametrize(
    ("cell", "words"),
    [("1 / 0", "ZeroDivisionError"), ("import warnings; warnings.warn('care' + 'ful')", "careful")],
)
def test_a_failing_notebook_is_left_as_it_was(tmp_path, capsys, cell, words):
    path = write(tmp_path / "lesson.ipynb", cell)
    before = path.read_bytes()
    assert refresh.main([str(path)]) == 1
    assert words in capsys.readouterr().err
    assert path.read_bytes() == before


def test_an_edit_saved_during_the_run_is_kept(tmp_path):
    path = tmp_path / "lesson.ipynb"
    write(path, f"open({str(path)!r}, 'wb', buffering=0).write(b'newer')")
    assert refresh.main([str(path)]) == 1
    assert path.read_bytes() == b"newer"


def test_nbval_ignores_pixels_but_not_numbers(saved, tmp_path):
    edits = {
        "pixels": ("base64,iVBOR", "base64,AAAAA"),
        "statistic": ("H = 8.072", "H = 8.073"),
        "alt_text": ("median 7", "median 8"),
    }
    text = saved.read_text(encoding="utf-8")
    for name, (old, new) in edits.items():
        assert old in text
        (tmp_path / f"{name}.ipynb").write_text(text.replace(old, new), encoding="utf-8")
    command = [sys.executable, "-m", "pytest", "--nbval", "-c", ROOT / "pyproject.toml"]
    done = subprocess.run([*command, "--rootdir", tmp_path, "."], cwd=tmp_path, capture_output=True)
    report = done.stdout.decode("utf-8", "replace")
    assert set(re.findall(r"FAILED (\w+)\.ipynb", report)) == {"statistic", "alt_text"}, report
    assert "2 failed, 7 passed" in report
    assert not (tmp_path / "written-by-a-cell").exists()


def test_slow_work_leaves_no_progress_line(tmp_path):
    slow = "import time\nfrom nptests.null.engine.progress import Progress\n"
    slow += "with Progress('Counting', 2) as line:\n    time.sleep(2.1)\n    line.advance(1)"
    path = write(tmp_path / "slow.ipynb", slow)
    assert refresh.main([str(path)]) == 0
    assert nbformat.read(path, 4).cells[0].outputs == []
