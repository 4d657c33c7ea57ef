"""One updating line for work that takes more than a moment."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from time import monotonic
from typing import Any

SECONDS_BEFORE_SHOWING = 2.0
SECONDS_BETWEEN_UPDATES = 0.25

_silenced = ContextVar("silenced", default=False)


@contextmanager
def quiet() -> Iterator[None]:
    """Show no progress inside this block."""
    token = _silenced.set(True)
    try:
        yield
    finally:
        _silenced.reset(token)


class _TerminalLine:
    def __init__(self) -> None:
        self._width = 0

    def show(self, text: str) -> None:
        print("\r" + text.ljust(self._width), end="" if text else "\r", file=sys.stderr, flush=True)
        self._width = len(text)


class _NotebookLine:
    def __init__(self) -> None:
        self._handle: Any = None

    def show(self, text: str) -> None:
        from IPython.display import display

        bundle = {"text/plain": text} if text else {}
        if self._handle is None:
            self._handle = display({"text/plain": text}, raw=True, display_id=True)
        else:
            self._handle.update(bundle, raw=True)


def _new_line() -> _TerminalLine | _NotebookLine:
    ipython = sys.modules.get("IPython")
    in_kernel = ipython is not None and hasattr(ipython.get_ipython(), "kernel")
    return _NotebookLine() if in_kernel else _TerminalLine()


class Progress:
    """Shows the share of `total` that is done, and clears it however the work ends."""

    def __init__(self, label: str, total: float) -> None:
        self._label, self._total, self._done = label, total, 0.0
        self._due = monotonic() + SECONDS_BEFORE_SHOWING
        self._line: _TerminalLine | _NotebookLine | None = None

    def advance(self, amount: float) -> None:
        self._done += amount
        if monotonic() < self._due or _silenced.get():
            return
        self._due = monotonic() + SECONDS_BETWEEN_UPDATES
        self._line = self._line or _new_line()
        share = min(self._done / self._total, 0.99)
        self._line.show(f"{self._label}: {share:.0%} (interrupt to stop)")

    def __enter__(self) -> "Progress":
        return self

    def __exit__(self, *_: object) -> None:
        if self._line:
            self._line.show("")
