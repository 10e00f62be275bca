"""A table in columns, with a rule where the regime changes."""

from strut.commands.text.check import note_lines
from strut.quantities.numbers import figures

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.commands.verbs.table import Table

LAYOUT = "%7s %8s %8s %8s  %s"


def lines(table: "Table") -> "Iterator[str]":
    summary, unit = table.summary, table.units.unit
    yield "%s, %s, %s loads" % (summary.section, summary.standard, summary.basis)
    yield LAYOUT % ("L " + unit("length"), "slender", unit("stress"), summary.unit, "governs")
    regime = ""
    for row in table.rows():
        if row["regime"] != regime:
            regime = row["regime"]
            yield "------- " + regime
        numbers = [figures(row[name]) for name in ("length", "slenderness", "stress", "capacity")]
        unless = ["%s=%s" % (each["key"], each["value"]) for each in row.get("hangs_on") or ()]
        outcome = "pass, but not with " + ", ".join(unless) if unless else row["verdict"]
        yield LAYOUT % tuple(numbers + [outcome or row["mode"]])
    stopped = table.stopped()
    if stopped:
        yield "stopped: " + stopped
    yield from note_lines(summary)
