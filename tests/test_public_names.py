"""The public surface is a promise: it may grow on purpose, and may never shrink."""

import inspect
from pathlib import Path

import nptests

RECORD = Path(__file__).with_name("public_names.txt")


def arguments(function):
    parameters = inspect.signature(function).parameters.values()
    return [each.replace(annotation=each.empty) for each in parameters]


def entry(module, name):
    """A name, with the arguments and defaults of whatever users call."""
    thing, full_name = getattr(module, name), f"{module.__name__}.{name}"
    made_by_users = name in ("Samples", "Blocks", "Summaries")
    if not (inspect.isfunction(thing) or made_by_users):
        return full_name
    return f"{full_name}{inspect.Signature(arguments(thing))}"


def surface():
    modules = [nptests, nptests.datasets, nptests.practice, nptests.widgets]
    return [entry(module, name) for module in modules for name in sorted(module.__all__)]


def test_the_public_names_and_arguments_are_those_on_record():
    assert surface() == RECORD.read_text(encoding="utf-8").splitlines()


def test_other_names_are_not_invented():
    assert not hasattr(nptests, "kruskal")
