"""From the bytes of a line to a request."""

from strut.commands.request import Request
from strut.quantities.text import ascii_only
from strut.refusal import Refusal

LONGEST_LINE = 240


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
    from strut.quantities.utf8 import decode_text

    return decode_text(line)


def parse(line: str, units: str = "us") -> Request:
    """`verb [subject] key=value ...`. A value runs to the next key, so it may hold spaces."""
    parts = line.split("=")
    texts, names = [], []  # what stands before each key, and the keys
    for place in range(len(parts) - 1):
        text, space, name = parts[place].rstrip(" ").rpartition(" ")
        if not space:
            raise Refusal("stray-equals", None)
        texts.append(text)
        names.append(name)
        if name.encode().lower() == b"note":  # it takes the rest of the line
            parts[-1] = "=".join(parts[place + 1 :])
            break
    texts.append(parts[-1])
    verb, _, subject = texts[0].partition(" ")
    pairs = [(name, texts[place].strip(" ")) for place, name in enumerate(names, 1)]
    return Request(ascii_only(verb).lower(), subject.strip(" "), pairs, units)
