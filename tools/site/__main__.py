"""Build site/ afresh, with warnings as errors."""

import re
import shutil
import sys
from argparse import ArgumentParser
from pathlib import Path
from tempfile import TemporaryDirectory

from sphinx.cmd.build import build_main

HERE = Path(__file__).parent
ROOT = HERE.parents[1]


def build(source: Path, site: Path, repository: str = "") -> int:
    """A failed build leaves the last `site` as it was."""
    with TemporaryDirectory() as scratch:  # MyST-NB leaves files beside the output folder
        html = Path(scratch) / "html"
        options = ["--quiet", "--fail-on-warning", "--define", f"repository={repository}"]
        folders = ["--conf-dir", HERE, "--doctree-dir", Path(scratch) / "trees", source, html]
        if status := build_main([*options, *map(str, folders)]):
            return status
        shutil.copy(html / "README.html", html / "index.html")
        (html / ".nojekyll").touch()  # or GitHub Pages would leave out _static/
        shutil.rmtree(site, ignore_errors=True)
        shutil.copytree(html, site)
    print(f"Built {site / 'index.html'}")
    return 0


if __name__ == "__main__":
    parser = ArgumentParser(prog="run.py site", description=__doc__)
    parser.add_argument("repository", nargs="?", default="", help="its address, for Binder")
    address = parser.parse_args().repository
    if address and not re.fullmatch(r"https?://[^/@\s]+/[^?#\s]+", address):
        parser.error("give the repository's public address, as https://HOST/OWNER/NAME")
    sys.exit(build(ROOT, ROOT / "site", address))
