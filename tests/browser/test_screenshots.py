import nbformat
import numpy as np
from PIL import Image

from tools.screenshots import photograph


def test_the_pages_cover_the_whole_notebook_with_its_math(lab, tmp_path):
    shades = range(10, 70, 10)
    band = '<div style="height: 400px; background-color: rgb(255, {}, 0)">$x^2$</div>'
    cells = [nbformat.v4.new_markdown_cell(band.format(shade)) for shade in shades]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), lab.server.folder / "bands.ipynb")
    lab.open("bands", kernel=False)
    assert lab.page.locator("mjx-container").count() == len(shades)
    pages = [np.array(Image.open(p).convert("RGB")) for p in photograph(lab, tmp_path, "bands")]
    for shade in shades:
        rows = sum((page == (255, shade, 0)).all(axis=2).any(axis=1).sum() for page in pages)
        assert rows >= 398
