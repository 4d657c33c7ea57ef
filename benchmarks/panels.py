"""From a control's move to the new picture, in Chromium, beside a plain `interact`."""

import sys
from collections.abc import Iterator
from statistics import median

import ipywidgets

from nptests import datasets, kruskal_wallis, widgets
from tools.browser import Lab, View, chromium, serve

TARGET = 4
MOVES = 12
SET_UP = "from nptests import datasets, kruskal_wallis, widgets"
ARGUMENTS = {"walkthrough": "kruskal_wallis(datasets.load('medicine'))"}
# These wait for typing or for a choice, and have no picture that follows a control.
FORMS = {"practice_panel", "which_test", "your_data"}
PLAIN = """\
import matplotlib.pyplot as plt
import numpy as np
from ipywidgets import interact

@interact(shift=(0, 100))
def redraw(shift=50):
    x = np.linspace(0, 20, 200)
    _, (left, right) = plt.subplots(1, 2, figsize=(8, 3))
    left.plot(np.arange(25) % 4, np.arange(25) * 16 + shift, "o")
    right.plot(x, np.sqrt(x) * np.exp(-x / 2))
    right.axvline(shift / 10)
    plt.show()
"""
# Ends on the frame after the picture has loaded or, where there is none, the text has changed.
TIME_ONE_MOVE = """async (control, key) => {
  const output = control.closest(".jp-OutputArea");
  const changed = new Promise((resolve) => {
    if (output.querySelector("img")) {
      output.addEventListener("load", () => resolve(true), { capture: true, once: true });
    } else {
      const watcher = new MutationObserver(() => (watcher.disconnect(), resolve(true)));
      const views = output.querySelector(".nptests-panel").lastElementChild;
      for (const text of views.querySelectorAll(".widget-html, .widget-htmlmath")) {
        watcher.observe(text, { childList: true, subtree: true });
      }
    }
    setTimeout(() => resolve(false), 5000);
  });
  const start = performance.now();
  if (key) control.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  else control.click();
  if (!(await changed)) return null;
  await new Promise(requestAnimationFrame);
  return performance.now() - start;
}"""


def milliseconds(view: View, label: str, control: ipywidgets.Widget) -> float | None:
    """The median time for a slider to go a step and back, or for a click."""
    if control.has_trait("readout"):
        at_top = control.value == getattr(control, "max", None)
        keys = ["ArrowRight", "ArrowLeft"][:: -1 if at_top else 1]
        element = view.control(label).locator(".noUi-handle")
    elif isinstance(control, ipywidgets.Checkbox):
        keys, element = ["", ""], view.control(label).locator("input")
    else:
        keys, element = ["", ""], view.button(label)
    times = []
    for move in range(MOVES):
        if (
            not element.is_visible()
            or (time := element.evaluate(TIME_ONE_MOVE, keys[move % 2])) is None
        ):
            return None  # this control changes nothing in the panel's first state
        times.append(time)
        view.settle()
    return median(times[2:])


def timed_controls(panel: ipywidgets.Widget) -> Iterator[tuple[str, ipywidgets.Widget]]:
    """Every slider, or else the first thing to click."""
    live = {label: c for label, c in panel.controls.items() if not c.disabled}
    sliders = {label: c for label, c in live.items() if c.has_trait("readout")}
    clickable = ipywidgets.Button | ipywidgets.ToggleButton | ipywidgets.Checkbox
    clicks = [(label, c) for label, c in live.items() if isinstance(c, clickable)]
    yield from sliders.items() or clicks[:1]


def main() -> None:
    names = sys.argv[1:] or [name for name in widgets.__all__ if name not in FORMS]
    with serve() as server, chromium() as browser:
        print(f"Target: {TARGET}× faster than a plain `interact`, timed just before each panel.\n")
        print("| panel | slowest control | ms | `interact` | × faster | target |")
        print("|:--|:--|--:|--:|--:|:--|")
        for name in names:
            arguments = [kruskal_wallis(datasets.load("medicine"))] if name in ARGUMENTS else []
            controls = dict(timed_controls(getattr(widgets, name)(*arguments)))
            with Lab(browser, server) as lab:
                lab.run(PLAIN)
                plain = milliseconds(lab, "shift", ipywidgets.IntSlider())
            with Lab(browser, server) as lab:
                lab.run(SET_UP, f"widgets.{name}({ARGUMENTS.get(name, '')})")
                times = {label: milliseconds(lab, label, c) for label, c in controls.items()}
            for follows in (True, False):
                found = [
                    (time, label)
                    for label, time in times.items()
                    if time and getattr(controls[label], "continuous_update", True) == follows
                ]
                if found:
                    time, label = max(found)
                    verdict = "met" if plain / time >= TARGET else "missed"
                    verdict = verdict if follows else "acts on release"
                    figures = f"{time:.0f} | {plain:.0f} | {plain / time:.1f}"
                    print(f"| `{name}` | {label} | {figures} | {verdict} |", flush=True)


if __name__ == "__main__":
    main()
