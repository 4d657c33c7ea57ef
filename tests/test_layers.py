"""Imports run one way, and the heavy ones wait until they are needed."""

import ast
import subprocess
import sys
from importlib.util import resolve_name
from pathlib import Path

import nptests

ROOT = Path(__file__).parents[1]
LAYERS = [
    {"display"},
    {"data"},
    {"datasets", "files"},
    {"null", "steps"},
    {"methods"},
    {"practice"},
    {"worksheets"},
    {"widgets"},
    {"cli"},
]
HEIGHT = {name: height for height, layer in enumerate(LAYERS) for name in layer}


def imports(source, package):
    """The full name of everything that a module imports, at any depth."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{base}.{alias.name}" for alias in node.names)


def faults(source, module):
    """The imports that `module`, a dotted name such as nptests.data.samples, must not make."""
    own = module.split(".")[1]
    for name in imports(source, module.rpartition(".")[0]):
        top, layer = [*name.split("."), ""][:2]
        if top == "nptests" and layer != own:
            # The flat namespace holds the methods.
            if HEIGHT.get(layer, HEIGHT["methods"]) >= HEIGHT[own]:
                yield name
        elif top in ("tests", "tools", "pandas") or (top == "ipywidgets" and own != "widgets"):
            yield name


def test_imports_run_one_way():
    paths = [
        *ROOT.glob("nptests/*/**/*.py"),
        ROOT / "nptests/steps.py",
        *ROOT.glob("widgets/**/*.py"),
    ]
    assert len(paths) > 100
    found = {}
    for path in paths:
        parts = path.relative_to(ROOT).with_suffix("").parts
        module = ".".join(parts if parts[0] == "nptests" else ("nptests", *parts))
        if wrong := list(faults(path.read_text(encoding="utf-8"), module)):
            found[module] = wrong
    assert found == {}


def test_an_import_from_above_is_noticed():
    source = "def f():\n    from ..methods import ranking\n    from .. import dunn, display"
    assert list(faults(source, "nptests.data.samples")) == [
        "nptests.methods.ranking",
        "nptests.dunn",
    ]


def test_a_result_with_its_steps_loads_nothing_heavy():
    code = (
        "import sys, nptests; "
        "nptests.kruskal_wallis(nptests.datasets.load('ocular')).steps.to_html(); "
        "print(*sys.modules)"
    )
    here = Path(nptests.__file__).parents[1]
    loaded = subprocess.check_output([sys.executable, "-c", code], cwd=here, text=True).split()
    assert "nptests.steps" in loaded
    assert not {"scipy.stats", "matplotlib", "ipywidgets", "pandas", "openpyxl"} & set(loaded)
