"""Start and stop the two processes: a JupyterLab server on loopback, and Chromium."""

import json
import os
import secrets
import shutil
import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser, sync_playwright

PATIENCE = 240  # seconds; only a failing wait takes this long, so a busy machine may have plenty

_CHROMIUM_NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")
_CHROMIUM_FLAGS = (
    "--disable-gpu",
    "--disable-quic",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
)
_SERVER_OPTIONS = (
    "--no-browser",
    "--allow-root",
    "--ip=127.0.0.1",
    "--LabApp.expose_app_in_browser=True",
    "--LanguageServerManager.autodetect=False",
)
_SETTINGS = {
    "apputils-extension/themes": {"adaptive-theme": True},
    "docmanager-extension/plugin": {"autosave": False},
    # Every cell is drawn, not only those in sight.
    "notebook-extension/tracker": {"windowingMode": "none"},
    "statusbar-extension/plugin": {"visible": False},
}


@dataclass(frozen=True)
class Server:
    url: str
    token: str
    folder: Path


def find_chromium() -> str | None:
    """The browser that NPTESTS_CHROMIUM names, or else the first on the PATH."""
    chosen = os.environ.get("NPTESTS_CHROMIUM")
    return next(filter(None, map(shutil.which, [chosen] if chosen else _CHROMIUM_NAMES)), None)


@contextmanager
def chromium() -> Iterator[Browser]:
    path = find_chromium()
    if path is None:
        raise FileNotFoundError("Chromium is not on the PATH; install it, or set NPTESTS_CHROMIUM")
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(
            executable_path=path, args=_CHROMIUM_FLAGS, timeout=PATIENCE * 1000
        ) as browser,
    ):
        yield browser


@contextmanager
def serve(nptests: Sequence[str] = (sys.executable, "-m", "nptests")) -> Iterator[Server]:
    """Run `nptests course` on a temporary folder, apart from the user's own Jupyter settings."""
    with TemporaryDirectory(prefix="nptests-", ignore_cleanup_errors=True) as name:
        folder = Path(name) / "course"
        folder.mkdir()
        with serve_command([*nptests, "course", str(folder), "--"], Path(name), folder) as server:
            yield server


@contextmanager
def serve_command(command: Sequence[str], home: Path, folder: Path) -> Iterator[Server]:
    """Run, in `folder`, a command that takes JupyterLab's options. Its settings are in `home`."""
    token, log = secrets.token_hex(16), home / "server.log"
    with log.open("wb") as output:
        process = subprocess.Popen(
            [*command, *_SERVER_OPTIONS, f"--port={_free_port()}"],
            cwd=folder,
            env=os.environ | private_jupyter(home) | {"JUPYTER_TOKEN": token},
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
        )
    try:
        yield Server(_await_url(process, home / "runtime", log), token, folder)
    finally:
        process.terminate()
        process.wait()


def _free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def private_jupyter(home: Path) -> dict[str, str]:
    """Write the driver's settings under `home`, and give the variables that point Jupyter there."""
    for plugin, values in _SETTINGS.items():
        path = home / "settings" / "@jupyterlab" / f"{plugin}.jupyterlab-settings"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(values), encoding="utf-8")
    return {
        "IPYTHONDIR": str(home / "ipython"),
        "JUPYTER_CONFIG_DIR": str(home / "config"),
        "JUPYTER_DATA_DIR": str(home / "data"),
        "JUPYTER_RUNTIME_DIR": str(home / "runtime"),
        "JUPYTERLAB_SETTINGS_DIR": str(home / "settings"),
        "JUPYTERLAB_WORKSPACES_DIR": str(home / "workspaces"),
    }


def _await_url(process: subprocess.Popen[bytes], runtime: Path, log: Path) -> str:
    """The server writes its address to a file, just before it starts to listen."""
    deadline = time.monotonic() + PATIENCE
    while process.poll() is None and time.monotonic() < deadline:
        for path in runtime.glob("jpserver-*.json"):
            with suppress(ValueError, OSError):
                port = json.loads(path.read_bytes())["port"]
                socket.create_connection(("127.0.0.1", port)).close()
                return f"http://127.0.0.1:{port}/"
        with suppress(subprocess.TimeoutExpired):
            process.wait(0.1)
    raise RuntimeError(f"JupyterLab did not start:\n{log.read_text('utf-8', 'replace')}")
