"""A saved notebook as a page for someone who has no kernel."""

import re
from urllib.parse import quote, unquote

import nbformat
from sphinx.application import Sphinx


def binder_link(repository: str, page: str) -> str:
    address = repository.rstrip("/")
    if on_github := re.match(r"https?://github\.com/([\w.-]+/[\w.-]+)", address):
        name = "gh/" + on_github[1].removesuffix(".git")
    else:
        name = "git/" + quote(address, safe="")
    return f"https://mybinder.org/v2/{name}/HEAD?urlpath=lab/tree/{page}.ipynb"


def _anchor(link: re.Match[str]) -> str:
    """Jupyter's anchors keep a heading's capitals and punctuation, and MyST's do not."""
    return link[1] + re.sub(r"[^\w-]", "", unquote(link[2]).lower())


def adapt(app: Sphinx, page: str, source: list[str]) -> None:
    if not page.startswith("course/"):
        return
    if app.config.repository:
        link, where = binder_link(app.config.repository, page), "on Binder"
    else:
        link, where = "../docs/hosting.html", "in Jupyter"
    invitation = f'<a href="{link}">open this lesson {where}</a>'

    notebook = nbformat.reads(source[0], as_version=4)
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = re.sub(r"(\]\((?:\w+\.ipynb)?#)([^)\s]+)", _anchor, cell.source)
        if cell.metadata.get("jupyter", {}).get("source_hidden"):
            cell.metadata.tags = ["remove-input"]
        for forms in (output.get("data", {}) for output in cell.get("outputs", [])):
            if html := forms.get("text/html"):
                html = re.sub(r'(href="\w+)\.ipynb', r"\1.html", html)
                asleep = r"( here)?, run the cells down to this one"
                forms["text/html"] = re.sub(asleep, f", {invitation}", html)

    if any(cell.cell_type == "code" for cell in notebook.cells):
        note = f"This page shows saved results. To run a cell or use a panel, {invitation}."
        if app.config.repository:
            button = f'<a class="binder" href="{link}">Open on Binder</a>'
            note = f"{button} This page shows saved results. On Binder, the cells and panels run."
        title, _, rest = notebook.cells[0].source.partition("\n")
        notebook.cells[0].source = f'{title}\n\n<p class="saved">{note}</p>\n\n{rest}'
    source[0] = nbformat.writes(notebook)


def setup(app: Sphinx) -> None:
    app.add_config_value("repository", "", "env")
    app.connect("source-read", adapt)
