"""The known answers beside those worked out."""

from strut.quantities.numbers import figures

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.commands.verbs.selftest import SelfTest


def lines(test: "SelfTest") -> "Iterator[str]":
    yield "All %d known answers agree" % len(test.cases)
    for case in test.cases:
        found, known = figures(case["capacity"]), figures(case["expected"])
        yield "  %s: %s, known %s" % (case["command"], found, known)
