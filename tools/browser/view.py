"""Read outputs and work their controls, as a user would."""

import re
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from playwright.sync_api import Locator, expect

from tools.browser.launch import PATIENCE


class View:
    """The outputs of a notebook, or of one cell.

    A control is found by its label, which is the widget's `description`. Each action returns when
    the kernel has dealt with it and the page is at rest. `root` is there for all else.
    """

    def __init__(self, root: Locator, settle: Callable[[], None]) -> None:
        self.root = root
        self.settle = settle

    def text(self) -> str:
        """The words in sight, with runs of white space as one space."""
        return " ".join(" ".join(self.root.all_inner_texts()).split())

    def image(self, index: int = 0) -> str:
        """A still picture's `src`, or a live one's marks. It changes when the picture does."""
        picture = self._visible("img, .nptests-figure > svg").nth(index)
        return picture.get_attribute("src") or picture.inner_html()

    def wait_for(self, text: str | re.Pattern[str]) -> None:
        showing = self.root.filter(has_text=text).first
        try:
            expect(showing).to_be_attached(timeout=PATIENCE * 1000 / 4)
        except AssertionError:
            raise AssertionError(f"{text!r} did not appear in: {self.text()}") from None

    @contextmanager
    def changing(self, *readers: Callable[[], object]) -> Iterator[None]:
        """Fail unless the block changes what each reader gives, such as `text` and `image`."""
        before = [reader() for reader in readers]
        yield
        deadline = time.monotonic() + PATIENCE / 4
        for reader, value in zip(readers, before, strict=True):
            while reader() == value:
                if time.monotonic() > deadline:
                    raise AssertionError(f"{reader.__name__} did not change from {value!r:.500}")
                self.settle()

    def control(self, label: str) -> Locator:
        """The whole of a labelled widget, such as a slider with its label and its readout."""
        return self._labelled("label", label).locator("xpath=..")

    def button(self, label: str) -> Locator:
        return self._labelled("button", label)

    def click(self, label: str) -> None:
        """Click a button, a check box, a radio button, or a switch in a picture."""
        switch = self.handle(label)
        (switch if switch.count() else self._labelled("button, label:has(input)", label)).click()
        self.settle()

    def handle(self, label: str) -> Locator:
        """What is dragged or clicked in a picture."""
        return self.root.locator(".nptests-figure").get_by_label(label, exact=True)

    def centre(self, label: str) -> tuple[float, float]:
        """Where a handle is in the window, once it is in sight."""
        halo = self.handle(label).locator("circle")
        halo.scroll_into_view_if_needed()
        box: Any = halo.bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def drag(self, label: str, right: float = 0, up: float = 0) -> None:
        """Drag a handle with the mouse, by so many pixels."""
        (x, y), mouse = self.centre(label), self.root.page.mouse
        mouse.move(x, y)
        mouse.down()
        mouse.move(x + right, y - up, steps=8)
        mouse.up()
        self.settle()

    def value(self, label: str) -> float:
        return float(self.handle(label).get_attribute("aria-valuenow") or "nan")

    def slide(self, label: str, steps: int) -> None:
        """Move a handle or slider with the arrow keys: to the left if steps is negative."""
        handle = self.handle(label)
        handle = handle if handle.count() else self.control(label).locator(".noUi-handle")
        for _ in range(abs(steps)):
            handle.press("ArrowRight" if steps > 0 else "ArrowLeft")
            self.settle()

    def field(self, label: str) -> Locator:
        """Where one types: a text or number box, or a slider's readout."""
        return self.control(label).locator("input, textarea, .widget-readout")

    def fill(self, label: str, text: str, *, enter: bool = False) -> None:
        """Replace what a field holds, then leave it, or press Enter."""
        field = self.field(label)
        field.fill(text)
        if enter:
            field.press("Enter")
        else:
            field.blur()
        self.settle()

    def box(self, label: str) -> Locator:
        """A box for an answer."""
        return self.root.get_by_role("textbox", name=label, exact=True)

    def choose(self, label: str, option: str) -> None:
        """Pick from a dropdown or a list."""
        options = self.control(label).locator("select option")
        # ipywidgets writes an option's spaces as non-breaking ones, which the pattern allows for.
        value = options.filter(has_text=_whole(option)).get_attribute("value")
        self.control(label).locator("select").select_option(value)
        self.settle()

    def upload(self, label: str, name: str, content: bytes) -> None:
        """Give a file to an upload button. The file is read in the background: use `wait_for`."""
        with self.root.page.expect_file_chooser() as chooser:
            self._labelled("button.widget-upload", label).click()
        chooser.value.set_files(
            {"name": name, "mimeType": "application/octet-stream", "buffer": content}
        )
        self.settle()

    def _visible(self, selector: str) -> Locator:
        return self.root.locator(selector).filter(visible=True)

    def _labelled(self, selector: str, label: str) -> Locator:
        found = self._visible(selector).filter(has_text=_whole(label))
        try:
            expect(found.first).to_be_visible(timeout=PATIENCE * 1000 / 4)
        except AssertionError:
            labels = self._visible(selector).all_inner_texts()
            raise AssertionError(f"no control is labelled {label!r}; there are {labels}") from None
        return found


def _whole(label: str) -> re.Pattern[str]:
    """The label and no more, but for the count that an upload button adds."""
    words = r"\s+".join(map(re.escape, label.split()))
    return re.compile(rf"^\s*{words}(\s\(\d+\))?\s*$")
