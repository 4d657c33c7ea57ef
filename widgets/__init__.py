"""Interactive panels. They arrange and draw; the library does the statistics."""

from importlib import import_module
from pkgutil import iter_modules

from .stepping import walkthrough as walkthrough

for _module in iter_modules(__path__):
    if _module.ispkg:
        _family = import_module(f"{__name__}.{_module.name}")
        globals().update({name: getattr(_family, name) for name in getattr(_family, "__all__", ())})
