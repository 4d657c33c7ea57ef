"""Start JupyterLab as the course needs it."""

import os
import sysconfig
from collections.abc import Sequence
from pathlib import Path

FIRST_LESSON = "00_start_here.ipynb"

# Turns off the news, update checks and extension search, and lets a 64 MB upload reach its panel:
# past the server's usual 10 MB the connection drops without a word. Binder and hubs copy it.
CONFIG = Path(__file__).with_name("jupyter_config")


def launch(folder: Path, options: Sequence[str]) -> None:
    """Serve the folder, opening on the first lesson, until the user stops the server."""
    from jupyterlab.labapp import LabApp

    _put_first("JUPYTER_CONFIG_PATH", str(CONFIG))
    # Kernels and `!nptests` must come from this environment, even if it was never activated.
    _put_first("PATH", sysconfig.get_path("scripts"))
    os.environ.setdefault("JUPYTER_PREFER_ENV_PATH", "1")
    if not any("default_url" in option for option in options):
        options = [f"--LabApp.default_url=/lab/tree/{FIRST_LESSON}", *options]
    os.chdir(folder)
    LabApp.launch_instance(list(options))


def _put_first(variable: str, entry: str) -> None:
    os.environ[variable] = os.pathsep.join(filter(None, [entry, os.environ.get(variable)]))
