"""The log in words."""

from strut.commands.json_writer import json_string
from strut.commands.text.save import record_lines
from strut.commands.verbs.log import Numbered, Records, StoredLines

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.commands.outcome import Plain


def lines(outcome: "Records | Numbered | StoredLines | Plain") -> "Iterator[str]":
    if isinstance(outcome, Records):
        for entry in outcome.entries():
            yield from record_lines(entry) if entry else ("A damaged record was skipped",)
        yield "%d in the log, %d damaged" % (outcome.count, outcome.damaged)
    elif isinstance(outcome, Numbered):
        for record in outcome.records:
            yield from record_lines(record)
    elif isinstance(outcome, StoredLines):
        yield from map(json_string, outcome.log.lines())
    else:
        kept = outcome["kept"]
        yield "The log is cleared" + (", but for %d later" % kept if kept else "")
