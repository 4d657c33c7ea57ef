"""Put a notebook in the form in which it is saved: small, and the same after every run."""

import base64
import hashlib
import io
from collections import Counter

from nbformat import NotebookNode, from_dict
from PIL import Image

from nptests.display.printed import PNG

_WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
_KERNEL = {
    "kernelspec": {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"},
    "language_info": {"name": "python"},
}
# What an author sets on purpose: tags, folded cells, slides.
_CELL_METADATA = ("tags", "jupyter", "slideshow")


def tidy(notebook: NotebookNode) -> None:
    """Change outputs and metadata in place. No cell's source is touched."""
    notebook.metadata = from_dict(_KERNEL)
    notebook.nbformat_minor = 5
    seen: Counter[str] = Counter()
    for cell in notebook.cells:
        seen[cell.source] += 1
        cell.id = hashlib.sha256(f"{seen[cell.source]} {cell.source}".encode()).hexdigest()[:12]
        cell.metadata = {k: v for k, v in cell.metadata.items() if k in _CELL_METADATA and v}
        for output in cell.get("outputs", []):
            if "data" in output:
                _tidy_bundle(output)


def _tidy_bundle(output: NotebookNode) -> None:
    # With no kernel behind it a widget shows as an error; without this key its static view shows.
    output.data.pop(_WIDGET_VIEW, None)
    html = output.data.get("text/html", "")
    if PNG.search(html):
        output.data["text/html"] = PNG.sub(lambda match: _shrink(match[0]), html)
    if "image/png" in output.data:  # the copy that an export to PDF takes
        output.data["image/png"] = _shrink(output.data["image/png"])


def _shrink(encoded: str) -> str:
    """The picture in 256 colours, which for a chart looks the same at about a third of the size."""
    image = Image.open(io.BytesIO(base64.b64decode(encoded)))
    if image.mode == "P" or image.convert("RGBA").getchannel("A").getextrema()[0] != 255:
        return encoded  # a palette would band the edges of a transparent picture
    buffer = io.BytesIO()
    image.convert("RGB").quantize(dither=Image.Dither.NONE).save(buffer, "PNG", optimize=True)
    return min(encoded, base64.b64encode(buffer.getvalue()).decode(), key=len)
