"""The verbs `save` and `log`."""

from strut.core.result import Refusal
from strut.query.jsontext import atom, members, streamed, string_of
from strut.query.keeping import clear, record_text, save
from strut.query.values import plain
from strut.store.log import Log, Record, parse_line

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.query.request import Request
    from strut.query.session import Reply, Session


def reply_to_save(request: "Request", session: "Session") -> "Reply":
    given = request.read_alone()
    session.stored()
    if "tag" not in given and " tag=" in " " + given.get("note", "").lower().replace(" =", "="):
        raise Refusal("tag-in-note", "tag")
    if session.last is None:
        raise Refusal("nothing-to-save", None)
    record = save(session, session.last, given.get("tag", ""), given.get("note", ""))
    if request.json:
        yield "," + _record_members(record)
    else:
        yield "Saved " + record_text(record)


def _record_members(record: Record) -> str:
    words = (
        "tag",
        "time",
        "firmware",
        "section",
        "inputs",
        "method",
        "basis",
        "unit",
        "mode",
        "note",
    )
    text = '"record":%s,%s' % (
        record.number,
        members([(name, getattr(record, name)) for name in words]),
    )
    for name in ("capacity", "demand", "ratio"):
        text += ',"%s":%s' % (name, getattr(record, name) or "null")
    codes = ",".join(map(atom, record.warnings.split()))
    return '%s,"verdict":%s,"warnings":[%s]' % (text, atom(record.verdict or None), codes)


def reply_to_log(request: "Request", session: "Session") -> "Reply":
    given, what = request.read(), plain(request.subject, None).lower()
    log = Log(session.stored().folder)
    for name in ("confirm", "through"):
        if name in given and what != "clear":
            raise Refusal("needs", name, "log clear")
    if what == "clear":
        if given.get("confirm") != "yes":
            raise Refusal("unconfirmed-clear", "confirm")
        clear(log, given.get("through"))
        kept = sum(1 for _ in log.lines())
        if request.json:
            yield ',"cleared":true,"kept":%d' % kept
        else:
            yield "The log is cleared%s\n" % (", but for %d later" % kept if kept else "")
    elif what == "raw":
        yield from _raw(log, request.json)
    elif what and not what.isdigit():
        raise Refusal("stray-subject", None, "log", what)
    else:
        yield from _records(log, what and str(int(what)), request.json)


def _raw(log: Log, json: bool) -> "Reply":
    """The stored lines, a character for each byte, so that the laptop can verify them itself."""
    lines = map(string_of, log.lines())
    if json:
        yield ',"bytes":%d' % log.size()
        yield from streamed("lines", lines)
    else:
        for line in lines:
            yield line + "\n"


def _records(log: Log, wanted: str, json: bool) -> "Reply":
    count = damaged = 0
    for line in log.lines():
        record = parse_line(line)
        if record is None:
            damaged += 1
            yield 0 if json or wanted else "A damaged record was skipped\n"
        elif wanted in ("", record.number):
            count += 1
            opening = ',"records":[' if count == 1 else ","
            yield "%s{%s}" % (opening, _record_members(record)) if json else record_text(record)
        else:
            yield 0
    if wanted and not count:
        raise Refusal("no-record", None, wanted)
    if json:
        yield '%s],"damaged":%d' % ("" if count else ',"records":[', damaged)
    elif not wanted:
        yield "%d in the log, %d damaged\n" % (count, damaged)
