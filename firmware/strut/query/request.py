"""A question as typed: a verb, its subject and its keys. Every front end makes one of these."""

from strut.core.result import Refusal
from strut.query import wording
from strut.query.keys import key_named
from strut.query.units import Units
from strut.query.values import read_value

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any, TypeVar

    T = TypeVar("T")

LONGEST_LINE = 240


class InputError(Exception):
    """A refusal in words: `error` is its kind, `key` the input at fault, if there is one."""

    error = message = ""
    key: str | None = None


class Request:
    def __init__(
        self, verb: str, subject: str, pairs: list[tuple[str, str]], units: str = "us"
    ) -> None:
        self.verb, self.subject, self.pairs = verb, subject, pairs
        self.units = Units(units)
        self.json = False
        self.texts = {name.lower(): text for name, text in pairs}

    def option(self, name: str) -> "Any":
        """A key that must be known before the others can be read."""
        key = key_named(name) if name in self.texts else None
        return key and read_value(key, self.texts[name], self.units)

    def read(self, material: str = "", flanged: bool = False) -> "dict[str, Any]":
        """Every key's value, by its proper name. Whether it suits the section is not yet known."""
        units = self.units
        units.system, units.material = self.option("units") or units.system, material
        given = {}
        for typed, text in self.pairs:
            key = key_named("bf" if flanged and typed in ("b", "B") else typed, material)
            if key is None:
                raise Refusal("unknown-key", wording.ascii_only(typed[:32]))
            if key.name in given:
                raise Refusal("repeated-key", key.name)
            if not key.suits_verb(self.verb):
                raise Refusal("not-for", key.name, self.verb)
            if not key.suits(material):
                bends = key.name in ("ex", "Mx")
                raise Refusal("frp-strong-axis" if bends else "not-for", key.name, material)
            given[key.name] = read_value(key, text, units)
        return given

    def read_alone(self) -> "dict[str, Any]":
        """The keys of a verb that takes no subject."""
        if self.subject:
            raise Refusal("stray-subject", None, self.verb, self.subject)
        return self.read()

    def is_about(self, check: "Request") -> bool:
        """Whether it says nothing of a column that this earlier check did not."""
        return self.subject.lower() == check.subject.lower() and all(
            name in ("format", "from", "to", "step") or check.texts.get(name) == text
            for name, text in self.texts.items()
        )

    def attempt(self, work: "Callable[[Request], T]") -> "T":
        try:
            return work(self)
        except Refusal as refusal:
            raise self.word(refusal) from None

    def word(self, refusal: Refusal) -> InputError:
        code, key = refusal.args[:2]
        kind, template = wording.fields("refusals", code)
        # The key goes in last, as it may hold braces and a detail may hold an @.
        marked = wording.fill(template.replace("@", "\0"), refusal.args[2:], self.units)
        message = marked.replace("\0", key or "")
        error = InputError(message)
        error.error, error.key, error.message = kind, key, message
        return error


def keep_too_long(line: bytearray) -> None:
    """Bound a line being gathered. It stays too long, and keeps a tail that may ask for JSON."""
    if len(line) > LONGEST_LINE + 1:
        line[LONGEST_LINE - 15 :] = line[-16:]


def decode(line: bytes) -> str:
    """A line as text. It is refused whole if it is too long or holds anything but text."""
    if len(line) > LONGEST_LINE:
        raise Refusal("long-line", None, LONGEST_LINE)
    if not line or (min(line) >= 32 and max(line) < 127):
        return line.decode()
    from strut.query.beyond_ascii import decode_beyond_ascii

    return decode_beyond_ascii(line)


def parse(line: str, units: str = "us") -> Request:
    """`verb [subject] key=value ...`. A value runs to the next key, so it may hold spaces."""
    head, name, pairs = "", "", []
    while True:
        text, equals, rest = line.partition("=")
        if not equals or name.lower() == "note":
            break
        text, space, following = text.rstrip(" ").rpartition(" ")
        if not space:
            raise Refusal("stray-equals", None)
        if name:
            pairs.append((name, text.strip(" ")))
        else:
            head = text
        name, line = following, rest
    if name:
        pairs.append((name, line.strip(" ")))
    verb, _, subject = (head if name else line).partition(" ")
    return Request(wording.ascii_only(verb).lower(), subject.strip(" "), pairs, units)
