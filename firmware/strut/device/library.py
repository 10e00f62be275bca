"""Strut as a library on a board, where the pack's head stands in for strut/__init__.py."""

from strut.device.loader import load, loader

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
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
            value = getattr(library, each)
            is_function = callable(value) and not isinstance(value, type)
            package[each] = _with_room(value) if is_function else value
        package["__all__"] = library.__all__
        loader.finish_start_up()
        loader.holders, loader.running = [library], bool  # the handheld has stopped, if it ran
    return getattr(library, name) if name not in package else package[name]


def _with_room(question: "Callable[..., Any]") -> "Callable[..., Any]":
    def ask(*arguments: "Any", **inputs: "Any") -> "Any":
        loader.make_room(False)
        try:
            return question(*arguments, **inputs)
        except MemoryError:  # a long reply needs one unbroken block
            loader.let_go()
        return question(*arguments, **inputs)

    return ask
