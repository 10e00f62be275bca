"""The verb `deflect`: how far an FRP beam-column bends sideways."""

from strut.core import barbero
from strut.core.rating import load_cases, warn_of_overridden_keys
from strut.core.result import Refusal, Result
from strut.core.wear import remaining
from strut.query.answer import Answer
from strut.query.answer_json import json_notes
from strut.query.answer_text import text_notes
from strut.query.check import column_for, section_and_keys
from strut.query.jsontext import members

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.query.request import Request
    from strut.query.session import Reply, Session


def reply_to_deflect(request: "Request", _: "Session") -> "Reply":
    section, given = section_and_keys(request)
    covered = section.material == "frp" and section.shape == "i"
    if not covered or given.get("method", "barbero") != "barbero":
        raise Refusal("deflect-scope", "method" if covered else "section")
    column, result = column_for(request, section, given), Result()
    column.load = load_cases(column)[0][1]
    if column.load is None:
        column.assume("load", 0)
    worn = remaining(section, given, result)
    if worn is not section or column.bow():
        result.warn("screening")
    deflection = barbero.deflection(column, worn, result)
    warn_of_overridden_keys(column, result)
    answer, units = Answer(column, result, request), request.units
    if request.json:
        fields = (
            ("section", section.name),
            ("standard", result.standard),
            ("deflection", units.convert(deflection, "size")),
            ("unit", units.unit("size")),
        )
        yield "," + members(fields) + json_notes(answer)
    else:
        shown = section.name, units.show(deflection, "size"), result.standard
        yield "%s deflects %s\n%s, loads as given\n" % shown + text_notes(answer)
