"""What a verb returns: data, which the JSON writer, a text writer or a screen then words."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any

    # Names and values, in the JSON reply's order. A value is text, a number, None, another
    # Outcome, or a list of those. A long list is an iterator, so it is never held whole.
    Fields = Iterable[tuple[str, Any]]


class Outcome:
    failed = False  # a column fails, or nothing passes

    def work(self) -> "Iterable[int]":
        """A long search's progress, in percent. The data is ready once this is exhausted."""
        return ()

    def fields(self) -> "Fields":
        raise NotImplementedError


class Plain(Outcome):
    """Data that is no more than its fields."""

    def __init__(self, *pairs: "tuple[str, Any]") -> None:
        self.pairs = pairs

    def fields(self) -> "Fields":
        return self.pairs

    def __getitem__(self, name: str) -> "Any":
        return dict(self.pairs)[name]

    def get(self, name: str) -> "Any":
        return dict(self.pairs).get(name)


class Digits:
    """A number that was stored as text, and is given back just as it was."""

    def __init__(self, text: str) -> None:
        self.text = text
