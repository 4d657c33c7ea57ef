"""Each formula is seen once: typeset in JupyterLab, even when untrusted, and plain in VS Code."""

import nbformat
from nbformat.v4 import new_code_cell, new_notebook, new_output

from nptests.display import Document, say

HTML = Document(say("So $x_i = 4321$."))._repr_html_()


def test_an_untrusted_notebook_hides_the_twin(lab):
    cell = new_code_cell(outputs=[new_output("display_data", {"text/html": HTML})])
    nbformat.write(new_notebook(cells=[cell]), lab.server.folder / "twins.ipynb")
    lab.open("twins", kernel=False)
    lab.root.locator("mjx-container").wait_for()
    assert lab.root.locator(".nptests-plain").count() == 1
    assert not lab.root.locator(".nptests-plain").is_visible()


def test_a_page_with_vs_codes_attribute_shows_only_the_twin(browser):
    with browser.new_page() as page:
        page.set_content(f'<body data-vscode-theme-kind="vscode-light">{HTML}</body>')
        assert page.inner_text("body").strip() == "So xi = 4321."
