"""The verb `table`."""

from strut.query.answer_json import json_notes
from strut.query.answer_text import text_notes
from strut.query.jsontext import members, streamed
from strut.query.numbers import figures
from strut.query.tabulating import Rows

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.query.answer import Answer
    from strut.query.request import Request
    from strut.query.session import Reply, Session


def _stress(answer: "Answer") -> float:
    return answer.units.convert(answer.result.capacity / answer.result.area, "stress")


def _row_json(row: "tuple[float, Answer]") -> str:
    length, answer = row
    fields = [("length", length), ("stress", _stress(answer))]
    names = ("slenderness", "capacity", "regime", "mode", "verdict")
    return "{%s}" % members(fields + [(name, getattr(answer, name)) for name in names])


def reply_to_table(request: "Request", _: "Session") -> "Reply":
    rows = Rows(request)
    summary = rows.summary
    length_unit, stress_unit = request.units.unit("length"), request.units.unit("stress")
    del summary.column.given["L"]
    if request.json:
        about = [
            (name, getattr(summary, name)) for name in ("section", "standard", "basis", "unit")
        ]
        yield "," + members(about + [("length_unit", length_unit), ("stress_unit", stress_unit)])
        yield from streamed("rows", map(_row_json, rows))
        yield "," + members((("boundary", rows.boundary), ("stopped", rows.stopped)))
        yield json_notes(summary)
        return
    yield "%s, %s, %s loads\n" % (summary.section, summary.standard, summary.basis)
    layout = "%7s %8s %8s %8s  %s\n"
    yield layout % ("L " + length_unit, "slender", stress_unit, summary.unit, "governs")
    regime = ""
    for length, answer in rows:
        if answer.regime != regime:
            regime = answer.regime
            yield "------- %s\n" % regime
        numbers = (length, answer.slenderness, _stress(answer), answer.capacity)
        yield layout % (tuple(map(figures, numbers)) + (answer.verdict or answer.mode,))
    if rows.stopped:
        yield "stopped: %s\n" % rows.stopped
    yield text_notes(summary)
