"""JSON, written so that every runtime gives the same bytes."""

from strut.query.numbers import figures
from strut.query.wording import is_ascii

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator
    from typing import Any


def string_of(codes: "Iterable[int]") -> str:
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


def atom(value: "Any") -> str:
    """A float takes four significant digits; an int takes all of its own."""
    if isinstance(value, str):
        if is_ascii(value):
            return '"%s"' % value.replace("\\", "\\\\").replace('"', '\\"')
        from strut.query.beyond_ascii import code_points

        return string_of(code_points(value.encode()))
    if isinstance(value, float):
        return figures(value)
    return "null" if value is None else str(value).lower()


def members(pairs: "Iterable[tuple[str, Any]]") -> str:
    return ",".join(['"%s":%s' % (name, atom(value)) for name, value in pairs])


def streamed(name: str, items: "Iterable[str]") -> "Iterator[str]":
    """A further member whose array is written an item at a time."""
    separator = ',"%s":[' % name
    for item in items:
        yield separator + item
        separator = ","
    yield "]" if separator == "," else separator + "]"
