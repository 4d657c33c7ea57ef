"""A panel's title. It brings the style sheet, and says so when the kernel has gone."""

from pathlib import Path

from anywidget import AnyWidget
from traitlets import Unicode


class Title(AnyWidget):
    _esm = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
    _css = Path(__file__).with_name("panel.css").read_text(encoding="utf-8")
    title = Unicode().tag(sync=True)
    hint = Unicode().tag(sync=True)
