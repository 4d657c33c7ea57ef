"""One browser tab, with one notebook open in JupyterLab."""

import secrets
from pathlib import Path
from typing import Any, Self

import nbformat
from playwright.sync_api import Browser

from tools.browser.launch import PATIENCE, Server
from tools.browser.view import View

_CELLS = ".jp-NotebookPanel:not(.lm-mod-hidden) .jp-CodeCell"
_OUTPUTS = ".jp-Cell-outputArea"


class Lab(View):
    """A view of all the outputs of the open notebook. `page` is Playwright's own object."""

    def __init__(
        self,
        browser: Browser,
        server: Server,
        *,
        size: tuple[int, int] = (1280, 720),
        dark: bool = False,
        **device: Any,
    ) -> None:
        """`device` has more of Playwright's options for a context, such as `has_touch`."""
        self.server = server
        context = browser.new_context(
            viewport={"width": size[0], "height": size[1]},
            color_scheme="dark" if dark else "light",
            **{"reduced_motion": "reduce", **device},
        )
        context.set_default_timeout(PATIENCE * 1000)
        context.add_init_script(path=Path(__file__).with_name("page.js"))
        self.page = context.new_page()
        self._addresses: list[str] = []
        context.on("request", lambda request: self._addresses.append(request.url))
        self.page.on("websocket", lambda socket: self._addresses.append(socket.url))
        super().__init__(self.page.locator(f"{_CELLS} {_OUTPUTS}"), lambda: self._do("settle"))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        try:
            self._do("shutDown")
        finally:
            self.page.context.close()

    def open(self, name: str, *, kernel: bool = True) -> None:
        """Open a notebook of the server's folder, such as "02_kruskal_wallis", without running."""
        path = name.removesuffix(".ipynb") + ".ipynb"
        if not (self.server.folder / path).is_file():
            raise FileNotFoundError(f"the course has no {path}")
        if self.page.url == "about:blank":
            # A workspace of its own, or JupyterLab would reopen the last tab's notebooks.
            workspace = f"lab/workspaces/{secrets.token_hex(4)}"
            self.page.goto(f"{self.server.url}{workspace}?token={self.server.token}")
            self.page.wait_for_function("window.jupyterapp !== undefined", polling=100)
        self._do("open", {"path": path, "kernel": kernel})

    def run_all(self, *, check: bool = True) -> None:
        """Run every cell and wait for the outputs. With `check`, fail if a cell does."""
        self._do("runAll")
        if check and (problems := self.problems()):
            raise AssertionError("\n".join(problems))

    def run(self, *cells: str) -> None:
        """Make a notebook of these code cells, open it and run it."""
        notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(c) for c in cells])
        notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
        name = f"scratch-{secrets.token_hex(4)}.ipynb"
        nbformat.write(notebook, self.server.folder / name)
        self.open(name)
        self.run_all()

    def output(self, source: str) -> View:
        """The output of the first code cell that contains this text."""
        for index, code in enumerate(self.page.evaluate("driver.codeCells()")):
            if source in code:
                return View(self.page.locator(_CELLS).nth(index).locator(_OUTPUTS), self.settle)
        raise AssertionError(f"no code cell contains {source!r}")

    def problems(self) -> list[str]:
        """Errors and warnings from cells and callbacks, and requests to any other server."""
        home = self.server.url.removeprefix("http")
        local = (f"http{home}", f"ws{home}", "data:", "blob:")
        strays = [f"request to {url}" for url in self._addresses if not url.startswith(local)]
        return self.page.evaluate("window.driver?.allProblems() ?? []") + strays

    def _do(self, job: str, argument: object = None) -> None:
        if self.page.url == "about:blank":
            return
        self.page.evaluate("([job, argument]) => driver.start(job, argument)", [job, argument])
        self.page.wait_for_function("driver.job.done", polling=25)
        if error := self.page.evaluate("driver.job.error"):
            raise RuntimeError(f"{job} failed in JupyterLab: {error}")
