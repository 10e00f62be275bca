"""The verb `maxlen`."""

from strut.query.answer_json import json_members, json_notes
from strut.query.answer_text import force_text, text_notes
from strut.query.jsontext import members
from strut.query.lengths import Stretch, longest

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.query.request import Request
    from strut.query.session import Reply, Session


def reply_to_maxlen(request: "Request", session: "Session") -> "Reply":
    answer, limit = yield from longest(Stretch(request))
    units, length = request.units, answer.column.given["L"][0]
    session.failed = answer.verdict != "pass"
    if request.json:
        fields = (
            ("section", answer.section),
            ("length", None if session.failed else units.convert(length, "length")),
            ("unit", units.unit("length")),
            ("limit", limit),
        )
        yield ',%s,"check":{"ok":true' % members(fields)
        yield json_members(answer)
        yield json_notes(answer) + "}"
        return
    if session.failed:
        yield "FAIL: %s carries that load at no length\n" % answer.section
    else:
        yield "%s passes up to %s unbraced\n" % (answer.section, units.show(length, "length"))
        yield (
            "set by strength\n"
            if limit == "strength"
            else "set by the %s limit, not by strength\n" % limit
        )
    capacity = force_text(answer, answer.result.capacity)
    yield "there it may carry %s; %s, %s loads\n" % (capacity, answer.standard, answer.basis)
    yield text_notes(answer)
