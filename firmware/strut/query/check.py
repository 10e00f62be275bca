"""From a request to a column, and from a column to its answer."""

from strut.core.column import BENDING_KEYS, Column
from strut.core.rating import rate_column
from strut.core.result import Refusal
from strut.core.section import Section
from strut.query.answer import Answer
from strut.query.keys import DEFAULTS, FLANGED_SHAPES, SHAPES, key_named
from strut.query.names import catalog_section
from strut.query.values import plain

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from strut.query.request import Request

    Given = dict[str, Any]


def check_request(request: "Request") -> Answer:
    section, given = section_and_keys(request)
    return answer_for(column_for(request, section, given), request)


def answer_for(column: Column, request: "Request") -> Answer:
    return Answer(column, rate_column(column), request)


def section_and_keys(request: "Request") -> "tuple[Section, Given]":
    shape, material = plain(request.subject, "section").lower(), request.option("material")
    if shape in SHAPES:
        if not material:
            raise Refusal("no-material", "material")
        from strut.query.measuring import measured_section

        given = request.read(material, shape in FLANGED_SHAPES)
        return measured_section(material, shape, given), given
    section = catalog_section(request.subject)
    if material not in (None, section.material):
        raise Refusal("other-material", "material", section.name, section.material)
    return section, request.read(section.material, section.shape in FLANGED_SHAPES)


def default_method(section: Section, given: "Given", verb: str) -> str:
    if section.material != "frp":
        return "asd"
    bent = verb == "deflect" or any(map(given.get, BENDING_KEYS))
    return "barbero" if section.family == "WF" or (bent and section.shape == "i") else "yuan"


def refuse_unsuited_keys(section: Section, given: "Given", method: str | None) -> None:
    """No key is ignored: each must mean something for this shape and method."""
    for name in sorted(given):  # MicroPython's dicts keep no order
        key = key_named(name, section.material)
        assert key
        right_shape = key.suits_shape(section.shape)
        if right_shape and key.suits(section.material, method):
            continue
        what = "method %s" % method if right_shape else "shape " + section.shape
        if name not in BENDING_KEYS:
            raise Refusal("not-for", name, what)
        if given[name]:  # no bending at all suits any method
            raise Refusal("no-bending", name, what)


def column_for(request: "Request", section: Section, given: "Given") -> Column:
    method = given.get("method") or default_method(section, given, request.verb)
    refuse_unsuited_keys(section, given, method)
    column = Column(section, method, given, DEFAULTS)
    if "method" not in given:
        column.assume("method", method)
    stamped = section.numbers or "grade" in given or "species" in given or "lams" in given
    if section.material == "wood" and stamped:
        from strut.query.stamps import timber_for

        column.timber = timber_for(column)
    return column


def require_verdict(given: "Given") -> None:
    if not ("load" in given or "dead" in given or "live" in given):
        raise Refusal("no-load", "load")
    if given.get("method") == "euler":
        raise Refusal("no-verdict", "method")
