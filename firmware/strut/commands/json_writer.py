"""Any outcome as one line of JSON, in the same bytes on every runtime."""

from strut.commands.outcome import Digits, Outcome
from strut.quantities.numbers import figures
from strut.quantities.text import is_ascii

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator
    from typing import Any

PIECE_CHARACTERS = 256  # of values, so that a long list is sent as it is made, in little RAM
MOST_PARTS = 110  # a list doubles as it grows, and a crumbled heap may have no block for that


def json_pieces(outcome: Outcome, ok: bool = True) -> "Iterator[str]":
    """It keeps a stack of the objects and lists that are open, since a Pico's own is shallow."""
    parts = ['{"ok":true' if ok else '{"ok":false']
    unclosed: list[tuple[Iterator[Any], str]] = [(iter(outcome.fields()), "}")]
    separator, size = ",", 0
    while unclosed:
        items, closer = unclosed[-1]
        for item in items:
            if closer == "}":
                name, item = item
                parts += (separator, '"', name, '":')
            else:
                parts.append(separator)
            text = _atom(item)
            if text is None:
                is_object = isinstance(item, Outcome)
                parts.append("{" if is_object else "[")
                unclosed.append((iter(item.fields()), "}") if is_object else (iter(item), "]"))
                separator = ""
                break
            parts += text
            separator, size = ",", size + sum(map(len, text))
            if size > PIECE_CHARACTERS or len(parts) > MOST_PARTS:
                yield "".join(parts)
                parts, size = [], 0
        else:
            parts.append(unclosed.pop()[1])
            separator = ","
    parts.append("\n")
    yield "".join(parts)


def _atom(value: "Any") -> tuple[str, ...] | None:
    """Its parts; None for an object or a list. A float takes four significant digits."""
    if isinstance(value, str):
        if is_ascii(value):
            return '"', value.replace("\\", "\\\\").replace('"', '\\"'), '"'
        from strut.quantities.utf8 import code_points

        return (json_string(code_points(value.encode())),)
    if isinstance(value, float):
        return (figures(value),)
    if value is None:
        return ("null",)
    if isinstance(value, (bool, int)):
        return (str(value).lower(),)
    if isinstance(value, bytes):  # a character for each byte
        return (json_string(value),)
    return (value.text,) if isinstance(value, Digits) else None


def json_string(codes: "Iterable[int]") -> str:
    """From code points, with all but plain ASCII escaped."""
    text = bytearray()
    for code in codes:
        if code > 0xFFFF:
            text.extend(b"\\u%04x\\u%04x" % (0xD7C0 + (code >> 10), 0xDC00 + (code & 0x3FF)))
        elif code == 9:
            text.extend(b"\\t")
        elif 32 <= code < 127 and code not in (34, 92):
            text.append(code)
        else:
            text.extend(b"\\u%04x" % code)
    return '"%s"' % text.decode()
