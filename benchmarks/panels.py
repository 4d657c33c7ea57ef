"""From a move to the new numbers, in Chromium, beside a plain `interact`; and a distant drag."""

import sys
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from typing import Any

import ipywidgets

from nptests import datasets, kruskal_wallis, widgets
from nptests.widgets.common.handles import Control, Handle
from tools.browser import Lab, View, chromium, serve

EACH, MEDIAN = 4, 6
MOVES, DELAY = 16, 150
SCRIPT = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
SET_UP = "from nptests import datasets, kruskal_wallis, widgets"
ARGUMENTS = {"walkthrough": "kruskal_wallis(datasets.load('medicine'))"}
# These wait for typing or for a choice, and have no picture that follows a control.
FORMS = {"by_hand", "exercise", "predict", "progress", "practice_panel", "which_test", "your_data"}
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
EMPTY = """\
from ipywidgets import HTML, IntSlider, VBox

slider, words = IntSlider(50, description="shift"), HTML("50")
slider.observe(lambda change: setattr(words, "value", str(change.new)), "value")
VBox([slider, words]).add_class("nptests-panel")
"""


def milliseconds(view: View, label: str, control: Any) -> float | None:
    """The median time for a handle or slider to go a step and back, or for a click."""
    at_top = control.has_trait("max") and control.value == control.max
    keys = ["ArrowRight", "ArrowLeft"][:: -1 if at_top else 1]
    if isinstance(control, Control):
        keys, element = keys if isinstance(control, Handle) else ["", ""], view.handle(label)
    elif control.has_trait("readout"):
        element = view.control(label).locator(".noUi-handle")
    else:
        keys, element = ["", ""], view.button(label)
    element.scroll_into_view_if_needed()
    times = []
    for move in range(MOVES):
        time = element.evaluate("(node, key) => timings.move(node, key)", keys[move % 2])
        if time is None:
            return None  # this control changes nothing in the panel's first state
        times.append(time)
        view.settle()
    return median(times[2:])


def timed_controls(panel: Any) -> Iterator[tuple[str, Any]]:
    """Every slider, and one handle of each kind; or else the first button."""
    kinds = {}
    for label, control in panel.controls.items():
        if isinstance(control, Control):
            at = getattr(control, "at", None)
            kinds.setdefault(at and getattr(at, "func", at).__code__, (label, control))
        elif control.has_trait("readout") and not control.disabled:
            kinds[label] = label, control
    yield from kinds.values() or list(panel.controls.items())[:1]


def timed(lab: Lab, cells: list[str], controls: dict[str, Any]) -> dict[str, float]:
    with lab:
        lab.run(*cells)
        lab.page.evaluate(f"() => {{ {SCRIPT} }}")
        times = {label: milliseconds(lab, label, each) for label, each in controls.items()}
    return {label: time for label, time in times.items() if time}


def distant_drag(lab: Lab) -> str:
    """Drag a value to and fro for some seconds, with every message held back."""
    lab.run(SET_UP, "widgets.move_the_data()")
    lab.page.evaluate(f"() => {{ {SCRIPT}; driver.delay({DELAY}) }}")
    lab.handle("B, value 1").evaluate("node => timings.watchDrag(node)")
    (x, y), mouse = lab.centre("B, value 1"), lab.page.mouse
    mouse.move(x, y)
    mouse.down()
    for right in (250, 0, 200):
        mouse.move(x + right, y, steps=100)
    mouse.up()
    lab.settle()
    seen, groups = lab.page.evaluate("timings.drag"), dict(datasets.load("medicine"))
    groups["B"] = [lab.value("B, value 1"), *groups["B"][1:]]
    is_right = f"H = {kruskal_wallis(groups).statistic:.4f}".rstrip("0") in lab.text()
    return (
        f"With {DELAY} ms added, {len(seen['gaps'])} moves made {seen['sent']} messages, at most "
        f"{seen['mostInFlight']} in flight. At the next frame the point was at most "
        f"{max(seen['gaps']):.1f} px from the pointer. The last answer came "
        f"{seen['lastAnswer'] - seen['lastMove']:.0f} ms after the last move, and H was "
        f"{'right' if is_right else 'WRONG'}."
    )


def main() -> None:
    names = sys.argv[1:] or [name for name in widgets.__all__ if name not in FORMS]
    slider, ratios = {"shift": ipywidgets.IntSlider()}, []
    with serve() as server, chromium() as browser:
        print(f"Target: each {EACH}× faster than a plain `interact`, timed just before it.\n")
        print("| panel | slowest control | ms | `interact` | × faster | target |")
        print("|:--|:--|--:|--:|--:|:--|")
        for name in names:
            arguments = [kruskal_wallis(datasets.load("medicine"))] if name in ARGUMENTS else []
            controls = dict(timed_controls(getattr(widgets, name)(*arguments)))
            plain = timed(Lab(browser, server), [PLAIN], slider)["shift"]
            cells = [SET_UP, f"widgets.{name}({ARGUMENTS.get(name, '')})"]
            times = timed(Lab(browser, server), cells, controls)
            label = max(times, key=times.__getitem__)
            ratios.append(ratio := plain / times[label])
            figures = f"{times[label]:.0f} | {plain:.0f} | {ratio:.1f}"
            verdict = "met" if ratio >= EACH else "missed"
            print(f"| `{name}` | {label} | {figures} | {verdict} |", flush=True)
        print(f"\nThe median panel is {median(ratios):.1f} times as fast (target: {MEDIAN}).")
        empty = timed(Lab(browser, server), [EMPTY], slider)["shift"]
        print(f"A slider that only copies its value to a label takes {empty:.0f} ms.")
        with Lab(browser, server) as lab:
            print(distant_drag(lab))


if __name__ == "__main__":
    main()
