"""One key's value, read against its row in the table of inputs, and written back."""

from strut.core.column import BENDING_KEYS, END_CONDITIONS
from strut.core.curves import exceeds
from strut.core.result import Refusal
from strut.query.numbers import figures
from strut.query.units import Units, is_quantity
from strut.query.wording import is_ascii

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from strut.query.keys import Key

MOST_SEGMENTS = 12


def plain(text: str, key: str | None) -> str:
    """Text in ASCII, on which the runtimes' string methods agree."""
    if not is_ascii(text):
        from strut.query.beyond_ascii import without_typography

        text = without_typography(text, key)
    return text.strip(" ")


def quantity_kind(key: "Key") -> str:
    """The kind of unit that the key's numbers take."""
    kind = key.kind
    return "length" if kind == "lengths" else kind if is_quantity(kind) else "number"


def words_of(key: "Key") -> list[str]:
    if key.kind == "ends":
        return ["pinned"] + sorted([name for name in END_CONDITIONS if name != "pinned"])
    return key.limits()


def read_value(key: "Key", text: str, units: Units) -> "Any":
    kind, name = key.kind, key.name
    if kind == "word" and text in key.limits():
        return text
    if name in ("tag", "note"):  # a person's own words, in any script
        if len(text) > key.limits()[1]:
            raise Refusal("long-text", name, key.limits()[1])
        return text
    text = plain(text, name)
    if not text:
        raise Refusal("no-value-typed", name)
    if kind == "text":
        return text
    if kind == "word":
        return _read_word(key, text)
    if kind not in ("lengths", "ends"):
        return _read_quantity(key, text, units)
    segments = []
    for part in text.split(":"):
        part = part.strip(" ")
        named = kind == "ends" and part[:1].isalpha()
        segments.append(_read_word(key, part) if named else _read_quantity(key, part, units))
    if len(segments) > MOST_SEGMENTS:
        raise Refusal("many-segments", name, MOST_SEGMENTS)
    return segments


def _read_word(key: "Key", text: str) -> str:
    word = text.lower().replace(" ", "").replace("-", "")
    word = "yes" if word in ("y", "true") else "no" if word in ("n", "false") else word
    word = "centre" if word == "center" else word
    for choice in words_of(key):
        if word == choice.lower().replace("-", ""):
            return choice
    choices = ", ".join(words_of(key)) + (" or a number" if key.kind == "ends" else "")
    raise Refusal("unknown-word", key.name, text, choices)


def _read_quantity(key: "Key", text: str, units: Units) -> float:
    name, kind = key.name, quantity_kind(key)
    value, (low, high) = units.read(name, text, kind), key.limits()
    if value < 0 and name in ("load", "dead", "live"):
        raise Refusal("negative-load", name)
    if value < 0 and name in BENDING_KEYS:
        raise Refusal("negative-bending", name)
    if not low <= value <= high and (exceeds(low, value) or exceeds(value, high)):
        least, most = figures(units.convert(low, kind)), units.show(high, kind)
        rest = text.lstrip(".0123456789")
        number = text[: len(text) - len(rest)]
        if number and rest[:1] not in (",", "/", "e", "E") and kind != "temp":
            for unit in units.accepted(kind):  # name the likely slip of units
                if low <= units.read(name, number + unit, kind) <= high:
                    raise Refusal("range-slip", name, least, most, number + unit)
        raise Refusal("range", name, least, most)
    if key.kind != "count":
        return value
    if value != int(value):
        raise Refusal("not-whole", name, text)
    return int(value)


def show_value(key: "Key", value: "Any", units: Units) -> str:
    kind = quantity_kind(key)
    if key.kind not in ("lengths", "ends"):
        return value if isinstance(value, str) else units.show(value, kind)
    return ":".join([part if isinstance(part, str) else units.show(part, kind) for part in value])
