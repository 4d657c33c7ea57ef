"""Photograph notebooks in real JupyterLab, from top to bottom, as pages of PNG."""

import argparse
import re
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path

from tools.browser import Lab, chromium, serve

# Start the next page with the cell that this one cuts through, unless that gains too little.
_TURN_PAGE = """() => {
  const pane = driver.panel.node.querySelector(".jp-WindowedPanel-outer");
  const { top, bottom, height } = pane.getBoundingClientRect();
  const cut = driver.panel.content.widgets
    .map((cell) => cell.node.getBoundingClientRect())
    .find((box) => box.bottom > bottom);
  if (!cut) return false;
  const before = pane.scrollTop;
  pane.scrollTop += cut.top - top > 0.7 * height ? Math.min(cut.top - top, height) : height - 60;
  return pane.scrollTop > before;
}"""
_TO_TOP = 'driver.panel.node.querySelector(".jp-WindowedPanel-outer").scrollTop = 0'


def photograph(lab: Lab, folder: Path, stem: str) -> list[Path]:
    """Save the open notebook as STEM-01.png and so on, in place of an earlier set."""
    folder.mkdir(parents=True, exist_ok=True)
    for old in folder.iterdir():
        if re.fullmatch(rf"{re.escape(stem)}-\d\d\.png", old.name):
            old.unlink()
    lab.page.evaluate(_TO_TOP)
    pages: list[Path] = []
    while not pages or lab.page.evaluate(_TURN_PAGE):
        lab.settle()
        pages.append(folder / f"{stem}-{len(pages) + 1:02}.png")
        lab.page.screenshot(path=pages[-1])
    return pages


def main(argv: Sequence[str] | None = None) -> int:
    arguments = _parser().parse_args(argv)
    suffix = "-run" * arguments.run + "-dark" * arguments.dark
    failed = False
    with serve() as server, chromium() as browser:
        for path in arguments.notebooks:
            shutil.copyfile(path, server.folder / path.name)
            with Lab(browser, server, size=arguments.size, dark=arguments.dark) as lab:
                lab.open(path.name, kernel=arguments.run)
                if arguments.run:
                    lab.run_all(check=False)
                print(*photograph(lab, arguments.out, path.stem + suffix), sep="\n", flush=True)
                for problem in lab.problems():
                    print(f"{path.name}: {problem}", file=sys.stderr)
                    failed = True
    return int(failed)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m tools.screenshots", description=__doc__)
    parser.add_argument("notebooks", nargs="+", type=_notebook)
    parser.add_argument("--out", type=Path, required=True, metavar="DIR")
    parser.add_argument("--run", action="store_true", help="after Run All, not as first opened")
    parser.add_argument("--dark", action="store_true", help="in the dark theme")
    parser.add_argument("--size", type=_size, default="1100x1800", help="default: %(default)s")
    return parser


def _notebook(text: str) -> Path:
    if not (text.endswith(".ipynb") and Path(text).is_file()):
        raise argparse.ArgumentTypeError(f"there is no notebook {text}")
    return Path(text)


def _size(text: str) -> tuple[int, int]:
    if not (match := re.fullmatch(r"(\d+)x(\d+)", text)):
        raise argparse.ArgumentTypeError("give a width and a height, as in 1280x720")
    return int(match[1]), int(match[2])


if __name__ == "__main__":
    sys.exit(main())
