"""Record the README's picture: a value dragged in real JupyterLab."""

from io import BytesIO
from pathlib import Path

from PIL import Image, ImageDraw

from tools.browser import Lab, chromium, serve

TARGET = Path(__file__).parents[1] / "docs" / "drag.gif"
_REACH, _STEP = 312, 12  # pixels
_ARROW = [(0, 0), (0, 17), (4, 13), (7, 20), (10, 19), (7, 12), (12, 12)]


def record(lab: Lab) -> list[Image.Image]:
    lab.run("from nptests import widgets\nwidgets.move_the_data()")
    (x, y), panel = lab.centre("B, value 2"), lab.root.locator(".nptests-panel")
    left, top = panel.evaluate("node => (({x, y}) => [x, y])(node.getBoundingClientRect())")
    lab.page.mouse.move(x, y)
    lab.page.mouse.down()
    frames = []
    for right in range(0, _REACH + 1, _STEP):
        lab.page.mouse.move(x + right, y)
        lab.settle()
        frames.append(Image.open(BytesIO(panel.screenshot())).convert("RGB"))
        # A screenshot has no pointer of its own.
        pointer = [(x + right - left + across, y - top + down) for across, down in _ARROW]
        ImageDraw.Draw(frames[-1]).polygon(pointer, fill="black", outline="white")
    return frames


def main() -> None:
    with serve() as server, chromium() as browser, Lab(browser, server, size=(1060, 720)) as lab:
        frames = record(lab)
    palette = frames[-1].quantize(128)
    first, *rest = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
    pauses = [900, *[130] * (len(rest) - 1), 1800]
    first.save(TARGET, save_all=True, append_images=rest, duration=pauses, loop=0)


if __name__ == "__main__":
    main()
