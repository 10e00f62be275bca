"""Help, which is already lines."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.commands.outcome import Plain


def lines(topic: "Plain") -> "Iterator[str]":
    yield from topic["lines"]
