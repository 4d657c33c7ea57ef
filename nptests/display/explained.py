"""The one place where the core looks up to explain/, and only when something is to be shown."""

from collections.abc import Iterable
from pkgutil import resolve_name
from typing import Any, ClassVar

from .displayable import Displayable
from .parts import Part


class Explained(Displayable):
    """Numbers whose words and pictures are left to a class in explain/."""

    explained_by: ClassVar[str]  # "module:Class"

    @property
    def explanation(self) -> Any:
        return resolve_name(f"nptests.explain.{self.explained_by}")(self)

    def parts(self) -> Iterable[Part]:
        return self.explanation.parts()
