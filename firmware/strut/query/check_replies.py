"""The verbs `check` and `explain`."""

from strut.query.check import check_request
from strut.query.jsontext import members, streamed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.query.request import Request
    from strut.query.session import Reply, Session


def reply_to_check(request: "Request", session: "Session") -> "Reply":
    answer = session.last = check_request(request)
    session.failed = answer.verdict == "fail"
    if request.json:
        from strut.query.answer_json import json_members, json_notes

        yield json_members(answer)
        yield json_notes(answer)
    else:
        from strut.query.answer_text import text_notes, text_of

        yield text_of(answer)
        yield text_notes(answer)


def reply_to_explain(request: "Request", session: "Session") -> "Reply":
    yield from reply_to_check(request, session)
    answer = session.last
    assert answer
    steps = map(answer.step, answer.working())
    if request.json:
        names = ("symbol", "value", "unit", "formula", "clause")
        objects = ("{%s}" % members([(name, step[name]) for name in names]) for step in steps)
        yield from streamed("steps", objects)
        return
    for step in steps:
        clause = " [%s]" % step["clause"] if step["clause"] else ""
        yield ("  %-26s %s%s" % (step["text"], step["formula"], clause)).rstrip() + "\n"
