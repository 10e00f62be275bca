"""The verb `size`."""

from strut.query.answer_json import json_members, json_notes
from strut.query.answer_text import force_text, text_notes
from strut.query.jsontext import members
from strut.query.sizing import GOOD_FIT, Search

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.query.request import Request
    from strut.query.session import Reply, Session


def reply_to_size(request: "Request", session: "Session") -> "Reply":
    search = Search(request)
    sections = yield from search.run()
    session.failed = not sections
    answers = map(search.rate, sections)
    if request.json:
        yield ',"options":['
        for place, answer in enumerate(answers):
            rank = (
                ("efficiency", answer.percent(answer.ratio)),
                ("good_fit", (answer.ratio or 0) >= GOOD_FIT),
            )
            yield '%s{"ok":true,%s' % ("," if place else "", members(rank))
            yield json_members(answer)
            yield json_notes(answer) + "}"
        yield "]"
        return
    if not sections:
        yield "FAIL: nothing in that family passes; try a larger one, or add a brace\n"
    for place, answer in enumerate(answers, 1):
        capacity = force_text(answer, answer.result.capacity)
        used = answer.lead_ratio()[1] or 0
        fit = ", a good fit" if used >= GOOD_FIT else ""
        yield "%d. %s may carry %s: %d%% used%s\n" % (
            place,
            answer.section,
            capacity,
            answer.percent(used),
            fit,
        )
        yield "%s, %s loads\n" % (answer.standard, answer.basis) + text_notes(answer)
