"""The settings, as they would be typed."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.commands.outcome import Plain


def lines(settings: "Plain") -> "Iterator[str]":
    yield ", ".join(["%s=%s" % pair for pair in settings.pairs])
