"""The verbs `show` and `list`: what the catalog holds."""

from strut.catalog.sections import FAMILIES, name_of, span_of, table_of
from strut.core.result import Refusal, Result
from strut.core.wear import remaining
from strut.query import wording
from strut.query.check import refuse_unsuited_keys, section_and_keys
from strut.query.families import families_for
from strut.query.jsontext import atom, members, streamed
from strut.query.measuring import size_keys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.catalog.sections import Family
    from strut.query.request import Request
    from strut.query.session import Reply, Session

_PROPERTIES = (
    "area:A size:rx,ry,rz,ro,rts,ho inertia:Ix,Iy,J modulus:Sx,Sy,Zx,Zy warping:Cw number:H "
    "stiffness:EI force:GA,PL moment:Mcr"
)


def reply_to_show(request: "Request", _: "Session") -> "Reply":
    new, given = section_and_keys(request)
    refuse_unsuited_keys(new, given, None)
    notes, units = Result(), request.units
    s = remaining(new, given, notes)
    sizes = {"d": s.d, "b": s.b, "bf": s.b, "t": s.tf, "tf": s.tf, "tw": s.tw}
    rows = [(name, sizes[name], "size") for name in size_keys(s.shape) if name in sizes]
    for group in _PROPERTIES.split():
        kind, names = group.split(":")
        tested = kind in ("stiffness", "force", "moment")  # those hold for the new profile only
        if s is new or not tested:
            rows += [
                (name, getattr(s, name), kind) for name in names.split(",") if getattr(s, name)
            ]
    warnings = [
        (code, wording.fill(wording.fields("notes", str(code))[0], details, units))
        for code, *details in notes.warnings
    ]
    if request.json:
        yield "," + members((("section", s.name), ("material", s.material), ("shape", s.shape)))
        values = members([(name, units.convert(value, kind)) for name, value, kind in rows])
        labels = members([(name, units.unit(kind)) for name, _, kind in rows])
        yield ',"properties":{%s},"units":{%s}' % (values, labels)
        objects = ["{%s}" % members((("code", code), ("text", text))) for code, text in warnings]
        yield from streamed("warnings", objects)
        return
    yield "%s, %s %s%s\n" % (s.name, s.material, s.shape, "" if s is new else ", as found")
    for name, value, kind in rows:
        yield "  %s = %s\n" % (name, units.show(value, kind))
    for _code, text in warnings:
        yield "warning: %s\n" % text


def names_in(families: "list[Family]", leading: tuple[int, ...]) -> "Iterator[str]":
    for family in families:
        with table_of(family) as table:
            for index in span_of(table, leading):
                yield name_of(family, table.row(index))


def reply_to_list(request: "Request", _: "Session") -> "Reply":
    material = request.read().get("material")
    if request.subject:
        families, leading = families_for(request.subject, material)
        if not any(names_in(families, leading)):
            raise Refusal("unknown-family", "section", request.subject)
        names = names_in(families, leading)
    else:
        prefixes = [f.prefix or "wood" for f in FAMILIES if material in (None, f.material)]
        names = iter(sorted(set(prefixes)))
    if request.json:
        yield from streamed("names" if request.subject else "families", map(atom, names))
        return
    line = ""
    for name in names:
        if len(line) + len(name) > 76:
            yield line.rstrip() + "\n"
            line = ""
        line += name + " "
    yield line.rstrip() + "\n"
