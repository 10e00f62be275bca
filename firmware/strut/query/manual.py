"""The verbs `help` and `version`."""

from strut.core.result import Refusal
from strut.query import wording
from strut.query.jsontext import atom, members, streamed
from strut.query.keys import DEFAULTS, MATERIALS, Key, all_keys
from strut.query.numbers import figures
from strut.query.session import VERSION
from strut.query.values import quantity_kind, show_value, words_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.query.request import Request
    from strut.query.session import Reply, Session
    from strut.query.units import Units


def describe(key: Key, materials: list[str], units: "Units") -> str:
    """What a key takes, its default and its materials, all from the table of inputs."""
    units.material = materials[0] if len(materials) == 1 else ""
    if key.kind == "text":
        takes = "text"
        if key.name in ("species", "grade"):
            from strut.query.stamps import choices

            takes = " ".join(choices(key.name, False))
    elif key.kind in ("word", "ends"):
        takes = " ".join(words_of(key))
        if key.kind == "ends":
            takes += ", or %s to %s" % tuple(map(figures, key.limits()))
    else:
        kind = quantity_kind(key)
        low, high = key.limits()
        takes = "%s to %s" % (figures(units.convert(low, kind)), units.show(high, kind))
    if key.name in DEFAULTS and (key.name != "E" or materials == ["frp"]):
        takes += "; default " + show_value(key, DEFAULTS[key.name], units)
    scope = "" if len(materials) == len(MATERIALS) else " (%s)" % ", ".join(materials)
    return "%-12s %s%s: %s" % (key.name, key.label(), scope, takes)


def _topic(name: str) -> "Iterator[str]":
    with open(wording.FOLDER + "help.txt") as file:
        inside = False
        for line in file:
            if line[0] == "[":
                if inside:
                    return
                inside = name in line.strip()[1:-1].split()
            elif inside:
                yield line.rstrip()


def _lines(request: "Request") -> "Iterator[str]":
    topic = wording.ascii_only(request.subject).lower() or "help"
    yield from _topic(topic)
    for key, materials in _distinct_keys():
        own = topic in materials and len(materials) < len(MATERIALS)
        if own or topic in ("keys", key.name.lower()):
            yield describe(key, materials, request.units)


def _distinct_keys() -> "Iterator[tuple[Key, list[str]]]":
    """Rows that differ only in where they apply are told as one."""
    held: Key | None = None
    materials: list[str] = []
    for key in all_keys():
        if held and (key.name, key.limits()) != (held.name, held.limits()):
            yield held, materials
            materials = []
        held = key
        materials += [name for name in MATERIALS if key.suits(name)]
    assert held
    yield held, materials


def reply_to_help(request: "Request", _: "Session") -> "Reply":
    request.read()
    if not any(_lines(request)):
        raise Refusal("unknown-topic", None, request.subject)
    if request.json:
        yield from streamed("lines", map(atom, _lines(request)))
    else:
        for line in _lines(request):
            yield line + "\n"


def reply_to_version(request: "Request", _: "Session") -> "Reply":
    request.read_alone()
    yield "," + members((("version", VERSION),)) if request.json else "Strut %s\n" % VERSION
