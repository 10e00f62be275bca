"""Lines that are not plain ASCII: what is let in."""

from strut.refusal import Refusal

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator


def code_points(data: bytes) -> "Iterator[int]":
    """Strict UTF-8, or ValueError. MicroPython's own lets overlong forms and surrogates through."""
    code = least = due = 0
    for byte in data:
        if (byte & 0xC0 == 0x80) != (due > 0) or byte > 0xF4:
            raise ValueError
        if due:
            code, due = code << 6 | byte & 0x3F, due - 1
        else:
            due = (byte >= 0xC0) + (byte >= 0xE0) + (byte >= 0xF0)
            code, least = byte & (0x7F, 0x1F, 0x0F, 0x07)[due], (0, 0x80, 0x800, 0x10000)[due]
        if not due:
            if not least <= code <= 0x10FFFF or 0xD800 <= code < 0xE000:
                raise ValueError
            yield code
    if due:
        raise ValueError


def decode_text(line: bytes) -> str:
    line = line.replace(b"\t", b" ")
    try:
        for code in code_points(line):
            if code < 32 or 127 <= code < 160 or code in (0x2028, 0x2029):  # controls, line breaks
                raise ValueError
    except ValueError:
        raise Refusal("stray-bytes", None) from None
    return line.decode().replace("\u00a0", " ").replace("\ufeff", "")
