"""Strut as a library on a board, where the pack's head stands in for strut/__init__.py."""

from strut.device.loader import load, loader

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def export(package: "dict[str, Any]", name: str) -> "Any":
    """Put the library's names among the package's, and return the one that is wanted."""
    try:
        return load("strut." + name)  # as `from strut import` asks for a module in this way too
    except ImportError:
        pass
    library = load("strut.__init__")
    if "__all__" not in package:
        for each in library.__all__:
            package[each] = getattr(library, each)
        package["__all__"] = library.__all__
        loader.holders, loader.running = [library], bool  # the handheld has stopped, if it ran
    return getattr(library, name) if name not in package else package[name]
