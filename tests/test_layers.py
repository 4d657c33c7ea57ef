"""Imports run one way, and the heavy ones wait until they are needed."""

import ast
import subprocess
import sys
from graphlib import CycleError, TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path

import pytest

import nptests

ROOT = Path(__file__).parents[1]
LAYERS = [
    {"display", "catalogue", "course_folder"},
    {"data"},
    {"datasets", "files"},
    {"null", "steps"},
    {"methods"},
    {"explain", "simulations", "advice"},
    {"practice"},
    {"classroom"},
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


def sources():
    """Each module below the flat namespace, as nptests.data.samples or nptests.data.__init__."""
    paths = [*ROOT.glob("nptests/**/*.py"), *ROOT.glob("widgets/**/*.py")]
    found = {}
    for path in paths:
        parts = path.relative_to(ROOT).with_suffix("").parts
        module = ".".join(parts if parts[0] == "nptests" else ("nptests", *parts))
        found[module] = path.read_text(encoding="utf-8")
    for outside in ("__init__", "__main__", "widgets"):
        del found[f"nptests.{outside}"]
    assert len(found) > 100
    return found


def check_for_circles(modules):
    """Raise CycleError if there is one, also inside functions or under TYPE_CHECKING."""

    def home(name):
        owner = name.rpartition(".")[0]
        candidates = (name, f"{name}.__init__", owner, f"{owner}.__init__")
        return next((each for each in candidates if each in modules), None)

    graph = {
        module: set(map(home, imports(source, module.rpartition(".")[0])))
        for module, source in modules.items()
    }
    TopologicalSorter(graph).prepare()


def test_imports_run_one_way():
    found = {module: list(faults(source, module)) for module, source in sources().items()}
    assert {module: wrong for module, wrong in found.items() if wrong} == {}


def test_there_are_no_circles():
    check_for_circles(sources())
    hidden = {"a.x": "from .y import Y", "a.y": "if TYPE_CHECKING:\n    from . import x"}
    with pytest.raises(CycleError):
        check_for_circles(hidden)


def test_an_import_from_above_is_noticed():
    source = "def f():\n    from ..methods import ranking\n    from .. import dunn, display"
    assert list(faults(source, "nptests.data.samples")) == [
        "nptests.methods.ranking",
        "nptests.dunn",
    ]


def loaded_by(code):
    code = f"import sys, nptests; {code}; print(*sys.modules)"
    here = Path(nptests.__file__).parents[1]
    return set(subprocess.check_output([sys.executable, "-c", code], cwd=here, text=True).split())


def test_a_pvalue_loads_no_wording():
    loaded = loaded_by(
        "[getattr(nptests, name) for name in nptests.catalogue.METHODS]; "
        "nptests.kruskal_wallis(nptests.datasets.load('ocular'), method='exact').pvalue"
    )
    layers = {name.split(".")[1] for name in loaded if name.startswith("nptests.")}
    assert max(map(HEIGHT.get, layers)) == HEIGHT["methods"]
    assert "files" not in layers


def test_a_result_with_its_steps_loads_nothing_heavy():
    loaded = loaded_by("nptests.kruskal_wallis(nptests.datasets.load('ocular')).steps.to_html()")
    assert "nptests.explain.kruskal_wallis" in loaded
    assert not {"scipy.stats", "matplotlib", "ipywidgets", "pandas", "python_calamine"} & loaded
