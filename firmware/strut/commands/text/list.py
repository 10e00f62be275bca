"""Names, filled into lines."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.commands.outcome import Plain

WIDTH = 76


def lines(listing: "Plain") -> "Iterator[str]":
    ((_, names),) = listing.pairs
    line = ""
    for name in names:
        if len(line) + len(name) > WIDTH:
            yield line.rstrip()
            line = ""
        line += name + " "
    yield line.rstrip()
