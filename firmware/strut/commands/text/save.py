"""A record in words."""

from strut.quantities.text import ascii_only

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.commands.verbs.save import Saved
    from strut.storage.log import Record


def lines(saved: "Saved") -> "Iterator[str]":
    return record_lines(saved.record, "Saved ")


def record_lines(r: "Record", lead: str = "") -> "Iterator[str]":
    verdict = r.verdict.upper() + " " if r.verdict else ""
    rating = "%s%s, %s %s %s" % (verdict, r.section, r.capacity, r.unit, r.method)
    yield ascii_only("%s#%s %s: %s" % (lead, r.number, r.tag, rating))
    yield ascii_only("  %s; %s" % (r.inputs, r.time))
    if r.warnings:
        yield ascii_only("  warnings: " + r.warnings)
    if r.note:
        yield ascii_only("  note: " + r.note)
