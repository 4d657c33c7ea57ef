"""A pytest plugin that sets nbval up for the course, however pytest is called."""

from collections.abc import Generator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import pytest

_STARTED = pytest.StashKey[bool]()


def pytest_configure(config: pytest.Config) -> None:
    config.option.nbval_current_env = True
    config.option.nbval_sanitize_with = str(Path(__file__).with_name("nbval_sanitize.cfg"))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_setup(item: Any) -> Generator[None]:
    if item.path.suffix != ".ipynb":
        return (yield)
    item.output_timeout = 120  # nbval's 5 s is too short on a busy machine
    if _STARTED in item.parent.stash:
        return (yield)
    item.parent.stash[_STARTED] = True
    item.parent.skip_compare += ("text/latex",)  # it is made from the HTML, which is compared
    scratch = TemporaryDirectory(prefix="nptests-", ignore_cleanup_errors=True)
    item.config.add_cleanup(scratch.cleanup)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("IPYTHONDIR", str(Path(scratch.name, ".ipython")))
        yield  # nbval starts the kernel
    _prepare(item.parent.kernel, scratch.name)
    return None


def _prepare(kernel: Any, folder: str) -> None:
    from tools.notebooks import CELL_SECONDS, NO_PROGRESS, copy_course_data

    # The kernel starts in its notebook's folder, where a cell could write into course/.
    copy_course_data(Path(folder))
    request = kernel.execute_cell_input(f"__import__('os').chdir({folder!r}); {NO_PROGRESS}")
    kernel.await_reply(request, timeout=CELL_SECONDS)
    # nbval keeps no history, and without one IPython ignores the semicolon of `data.plot();`.
    kernel.execute_cell_input = partial(kernel.kc.execute, store_history=True, stop_on_error=False)
