"""Find, read and run notebooks, without a browser."""

import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat
from nbclient import NotebookClient
from nbformat import NotebookNode

from tools import COURSE

CELL_SECONDS = 600
# Whether a progress line appears depends on the machine's speed, so outputs are made without.
NO_PROGRESS = (
    "__import__('nptests.null').null.engine.progress.SECONDS_BEFORE_SHOWING = float('inf')"
)


class NotebookError(Exception):
    """A cell raised an exception, or wrote to stderr."""


def course_notebooks() -> list[Path]:
    return sorted(COURSE.glob("*.ipynb"))


def read(path: Path) -> NotebookNode:
    return nbformat.reads(path.read_text(encoding="utf-8"), as_version=4)


def copy_course_data(folder: Path, course: Path = COURSE) -> None:
    """Give a scratch folder the files that lessons read, so that they never run in course/."""
    if course.is_dir():
        ignore = shutil.ignore_patterns("*.ipynb", ".*")
        shutil.copytree(course, folder, ignore=ignore, dirs_exist_ok=True)


def execute(notebook: NotebookNode, course: Path = COURSE) -> None:
    """Run every cell in a new kernel, putting the outputs into the notebook."""
    with TemporaryDirectory(prefix="nptests-", ignore_cleanup_errors=True) as folder:
        copy_course_data(Path(folder), course)
        NotebookClient(
            notebook,
            kernel_name="python3",
            extra_arguments=["--log-level=ERROR", f"--IPKernelApp.code_to_run={NO_PROGRESS}"],
            resources={"metadata": {"path": folder}},
            timeout=CELL_SECONDS,
            startup_timeout=CELL_SECONDS,
            iopub_timeout=CELL_SECONDS,
            allow_errors=True,
            coalesce_streams=True,
            record_timing=False,
            store_widget_state=False,
        ).execute()
    require_clean(notebook)


def require_clean(notebook: NotebookNode) -> None:
    """Raise at the first error or warning among the outputs."""
    for cell in notebook.cells:
        for output in cell.get("outputs", []):
            if output.output_type == "error":
                raise NotebookError("\n".join([cell.source, *output.traceback]))
            if output.get("name") == "stderr":
                raise NotebookError(f"{cell.source}\nwrote to stderr:\n{output.text}")
