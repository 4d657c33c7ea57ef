"""A Jupyter Server extension, which installing nptests switches on.

It stands outside the package so that the server loads no NumPy.
"""

from functools import wraps
from inspect import isawaitable
from typing import Any

from jupyter_server.serverapp import ServerApp

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]


def _load_jupyter_server_extension(app: ServerApp) -> None:
    contents, settings = app.contents_manager, app.web_app.settings
    contents.register_pre_save_hook(lambda model, **_: leave_stills(model))
    # For lessons that a server without this extension saved. There is no hook for opening.
    contents.get = _with_stills(contents.get)  # type: ignore[method-assign]
    key = "kernel_websocket_connection_class"
    settings[key] = _without_delay(settings[key])


def leave_stills(model: dict[str, Any]) -> dict[str, Any]:
    """Unlink our panels from their kernel. Reopened without it, they would show an error."""
    if model.get("type") == "notebook" and isinstance(model.get("content"), dict):
        for cell in model["content"].get("cells", ()):
            for output in cell.get("outputs", ()):
                if _is_panel(data := output.get("data", {})):
                    data.pop(WIDGET_VIEW, None)
    return model


def _is_panel(data: dict[str, Any]) -> bool:
    text, html = ("".join(data.get(kind, "")) for kind in ("text/plain", "text/html"))
    # One saved by the first release is known by its invitation.
    return text.startswith("Panel: ") and (
        "nptests-still" in html or "run the cells down to this one" in html
    )


def _with_stills(get: Any) -> Any:
    async def awaited(model: Any) -> dict[str, Any]:
        return leave_stills(await model)

    @wraps(get)
    def get_with_stills(*arguments: Any, **options: Any) -> Any:
        model = get(*arguments, **options)
        return awaited(model) if isawaitable(model) else leave_stills(model)

    return get_with_stills


def _without_delay(connection: Any) -> type:
    class PromptConnection(connection):
        """Nagle's algorithm would hold each small reply back by up to 40 ms."""

        def connect(self) -> Any:
            self.websocket_handler.set_nodelay(True)
            return super().connect()

    return PromptConnection
