"""Figures with alternative text, which JupyterLab gives to no plain image output."""

from base64 import b64encode
from html import escape
from io import BytesIO

from matplotlib.figure import Figure


def image_tag(png: bytes, description: str) -> str:
    source = f"data:image/png;base64,{b64encode(png).decode()}"
    return f'<img alt="{escape(description)}" src="{source}" style="max-width:100%">'


def as_png(figure: Figure) -> bytes:
    buffer = BytesIO()
    figure.savefig(buffer, format="png", dpi=100, facecolor="white")
    return buffer.getvalue()


class DescribedFigure(Figure):
    """A figure whose label is its alternative text in a notebook."""

    def _ipython_display_(self) -> None:
        from IPython.display import publish_display_data

        png, description = as_png(self), str(self.get_label())
        publish_display_data(
            {
                "text/html": image_tag(png, description),
                "image/png": b64encode(png).decode(),  # for exports to PDF
                "text/plain": f"Figure: {description}",
            }
        )
