"""The `nptests` command.

Each module here is a subcommand, unless its name starts with an underscore. Its
`add_parser(subparsers)` sets the default `run`: a function from the arguments to the exit status.
"""

import argparse
import io
import pkgutil
import sys
from collections.abc import Sequence
from importlib import import_module

from nptests import __version__


def main(argv: Sequence[str] | None = None) -> int:
    """Run a subcommand. A fault in what the user gave is one line, not a traceback."""
    if isinstance(sys.stdout, io.TextIOWrapper) and sys.stdout.errors in _FAILING_HANDLERS:
        sys.stdout.reconfigure(errors="backslashreplace")
    arguments = _parser().parse_args(argv)
    try:
        return arguments.run(arguments)
    except (ValueError, OSError) as error:
        print(f"nptests: {_one_line(error)}", file=sys.stderr)
        return 1


# With these, printing χ² to a terminal that cannot show it would raise.
_FAILING_HANDLERS = ("strict", "surrogateescape")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="nptests", description="Learn to compare three or more samples."
    )
    parser.add_argument("--version", action="version", version=f"nptests {__version__}")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for module in pkgutil.iter_modules(__path__):
        if not module.name.startswith("_"):
            import_module(f"{__name__}.{module.name}").add_parser(subparsers)
    return parser


def _one_line(error: Exception) -> str:
    if isinstance(error, OSError) and error.filename:
        return f"{error.filename}: {error.strerror}"
    return " ".join(str(error).splitlines())
