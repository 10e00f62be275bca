"""The verbs `check` and `explain`: an answer as text or as JSON."""

from strut.query.check import check_request
from strut.query.jsontext import atom, members, streamed
from strut.query.numbers import figures, grouped

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.query.answer import Answer
    from strut.query.request import Request
    from strut.query.session import Reply, Session

_OTHER_LOADS = {"short": "as a short column", "long": "as a long column"}


def reply_to_check(request: "Request", session: "Session") -> "Reply":
    session.last = None  # so that `save` after a refusal cannot store an earlier column
    answer = session.last = check_request(request)
    session.failed = answer.verdict == "fail"
    if request.json:
        yield json_members(answer)
        yield json_notes(answer)
    else:
        yield text_of(answer)
        yield text_notes(answer)


def reply_to_explain(request: "Request", session: "Session") -> "Reply":
    reply = reply_to_check(request, session)
    summary = next(reply)
    answer = session.last  # read at once: the keypad may have another by the next piece
    assert answer
    yield summary
    yield from reply
    steps = map(answer.step, answer.working())
    if request.json:
        names = ("symbol", "value", "unit", "formula", "clause")
        objects = ("{%s}" % members([(name, step[name]) for name in names]) for step in steps)
        yield from streamed("steps", objects)
        return
    for step in steps:
        clause = " [%s]" % step["clause"] if step["clause"] else ""
        yield ("  %-26s %s%s" % (step["text"], step["formula"], clause)).rstrip() + "\n"


def json_members(a: "Answer") -> str:
    text = (
        ',"section":"%s","material":"%s","method":"%s","standard":"%s","basis":"%s","capacity":%s,'
        '"unit":"%s","mode":"%s","regime":"%s","slenderness":%s,"demand":%s,"ratio":%s,"verdict":%s'
    ) % (
        a.section, a.material, a.method, a.standard, a.basis, figures(a.capacity),
        a.unit, a.mode, a.regime, figures(a.slenderness),
        atom(a.demand), atom(a.past_one(a.ratio)), atom(a.verdict),
    )  # fmt: skip
    if a.mode == "beam-column":
        text += ',"interaction":' + atom(a.past_one(a.interaction))
    if a.result.combination:
        text += ',"combination":"%s"' % a.result.combination
    if a.as_new:
        text += ',"as_new":%s,"percent_left":%s' % (atom(a.as_new), atom(a.percent_left))
    return text


def json_notes(a: "Answer") -> str:
    warnings = [
        '{"code":"%s","text":%s}' % (code, atom(text))
        for code, text in map(a.warning, range(len(a.result.warnings)))
    ]
    # Inputs and assumptions are in Strut's own spelling by now, which needs no escapes.
    return ',"inputs":{%s},"assumed":[%s],"warnings":[%s]' % (
        ",".join(['"%s":"%s"' % pair for pair in a.input_pairs()]),
        ",".join(['"%s"' % text for text in a.assumed]),
        ",".join(warnings),
    )


def force_text(a: "Answer", kips: float) -> str:
    text = a.units.show(kips, "force")
    if a.unit == "kip" and a.material != "steel":
        text += " (%s lb)" % grouped(1000 * kips)
    return text


def text_of(a: "Answer") -> str:
    result = a.result
    carries = "buckles at" if a.basis == "critical" else "may carry"
    verdict = a.verdict.upper() + ": " if a.verdict else ""
    lines = ["%s%s %s %s" % (verdict, a.section, carries, force_text(a, result.capacity))]
    if result.demand is not None:
        line = "load " + force_text(a, result.demand)
        if result.combination:
            line += " as " + result.combination
        if a.ratio is not None:
            line += ", ratio %s (%d%%)" % (atom(a.past_one(a.ratio)), a.percent())
        if a.interaction is not None:
            line += ", interaction " + atom(a.past_one(a.interaction))
        lines.append(line)
    if result.as_new:
        left = figures(a.percent_left or 0)
        lines.append("as found, %s%% of %s as new" % (left, force_text(a, result.as_new)))
    regime = a.regime if a.regime.endswith("elastic") else a.regime + " column"
    lines.append("%s, %s, slenderness %s" % (regime, a.mode, figures(a.slenderness)))
    loads = "no safety margin" if a.basis == "critical" else a.basis + " loads"
    lines.append("%s, %s" % (a.standard, loads))
    for name, kips in result.others:
        lines.append(
            "  %s: %s" % (_OTHER_LOADS.get(name, "by " + name.upper()), force_text(a, kips))
        )
    return "\n".join(lines) + "\n"


def text_notes(a: "Answer") -> str:
    text = "given: %s\n" % (", ".join(["%s=%s" % pair for pair in a.input_pairs()]) or "nothing")
    if a.column.assumed:
        text += "assumed: %s\n" % ", ".join(a.assumed)
    for index in range(len(a.result.warnings)):
        text += "warning: %s\n" % a.warning(index)[1]
    return text
