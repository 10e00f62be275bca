"""The verb `log`: read the log back, or clear it."""

from strut.commands.outcome import Outcome, Plain
from strut.commands.records import clear, record_object
from strut.quantities.text import plain
from strut.refusal import Refusal
from strut.storage.log import Log, Record, parse_line

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.commands.outcome import Fields
    from strut.commands.request import Request
    from strut.commands.session import Session


class Records(Outcome):
    """Every record, read as it is wanted."""

    def __init__(self, log: Log) -> None:
        self.log, self.count, self.damaged = log, 0, 0

    def entries(self) -> "Iterator[Record | None]":
        """None for one that is damaged."""
        for line in self.log.lines():
            record = parse_line(line)
            self.count += record is not None
            self.damaged += record is None
            yield record

    def fields(self) -> "Fields":
        yield "records", (record_object(record) for record in self.entries() if record)
        yield "damaged", self.damaged


class Numbered(Outcome):
    def __init__(self, log: Log, number: str) -> None:
        self.everything, self.number = Records(log), number
        self.records: list[Record] = []

    def work(self) -> "Iterator[int]":
        for record in self.everything.entries():
            if record and record.number == self.number:
                self.records.append(record)
            yield 0
        if not self.records:
            raise Refusal("no-record", None, self.number)

    def fields(self) -> "Fields":
        return ("records", map(record_object, self.records)), ("damaged", self.everything.damaged)


class StoredLines(Outcome):
    """As bytes, so that the laptop can verify them itself."""

    def __init__(self, log: Log) -> None:
        self.log = log

    def fields(self) -> "Fields":
        return ("bytes", self.log.size()), ("lines", self.log.lines())


def run(request: "Request", session: "Session") -> Outcome:
    given, what = request.read(), plain(request.subject, None).lower()
    log = Log(session.stored().folder)
    if what == "clear":
        if given.get("confirm") != "yes":
            raise Refusal("unconfirmed-clear", "confirm")
        clear(log, given.get("through"))
        return Plain(("cleared", True), ("kept", sum(1 for _ in log.lines())))
    if "confirm" in given or "through" in given:
        raise Refusal("needs", "confirm" if "confirm" in given else "through", "log clear")
    if what == "raw":
        return StoredLines(log)
    if what and not what.isdigit():
        raise Refusal("stray-subject", None, "log", what)
    return Numbered(log, str(int(what))) if what else Records(log)
