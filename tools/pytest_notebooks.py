"""A pytest plugin that sets nbval up for the course, however pytest is called."""

from collections.abc import Generator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import pytest

_MOVED = pytest.StashKey[bool]()


def pytest_configure(config: pytest.Config) -> None:
    config.option.nbval_current_env = True
    config.option.nbval_sanitize_with = str(Path(__file__).with_name("nbval_sanitize.cfg"))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_setup(item: Any) -> Generator[None]:
    yield
    if item.path.suffix == ".ipynb":
        item.output_timeout = 120  # nbval's 5 s is too short on a busy machine
        if _MOVED not in item.parent.stash:
            item.parent.stash[_MOVED] = True
            _move_to_scratch_folder(item.parent)


def _move_to_scratch_folder(notebook: Any) -> None:
    """nbval starts a kernel in its notebook's folder, where a cell could write into course/."""
    from tools.notebooks import CELL_SECONDS, copy_course_data

    folder = TemporaryDirectory(prefix="nptests-", ignore_cleanup_errors=True)
    notebook.config.add_cleanup(folder.cleanup)
    copy_course_data(Path(folder.name))
    request = notebook.kernel.execute_cell_input(f"__import__('os').chdir({folder.name!r})")
    notebook.kernel.await_reply(request, timeout=CELL_SECONDS)
