"""The version in words."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.commands.outcome import Plain


def lines(release: "Plain") -> "Iterator[str]":
    yield "Strut %s" % release["version"]
