"""Words that stay on flash until they are needed. Each line of text/*.txt is `code|field|...`."""

from strut.query.numbers import figures

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    from strut.query.units import Units

FOLDER = __file__[: __file__.rfind("wording.")] + "text/"
_WINDOW = 512
_LONGEST_LINE = 256


def fields(file_name: str, code: str) -> list[str]:
    """Read by windows, as MicroPython's readline fetches a byte at a time."""
    marker = ("\n%s|" % code).encode()
    with open(FOLDER + file_name + ".txt", "rb") as file:
        start = 0
        while window := file.read(_WINDOW):
            found = window.find(marker)
            if found >= 0:
                file.seek(start + found + len(marker))
                line = file.read(_LONGEST_LINE)
                return line[: line.find(b"\n")].decode().rstrip().split("|")
            start += _WINDOW - len(marker)
            file.seek(start)
    raise KeyError(code)


def fill(template: str, details: "Sequence[Any]", units: "Units") -> str:
    """Put each detail in place of a `{}`, or of a `{kind}` that names its unit."""
    pieces = template.split("{")
    text = pieces[0]
    for index, piece in enumerate(pieces[1:]):
        kind, rest = piece.split("}")
        detail = details[index]
        if kind == "typed":
            text += quoted(detail)
        elif kind:
            text += units.show(detail, kind)
        else:
            text += detail if isinstance(detail, str) else figures(detail)
        text += rest
    return text


def is_ascii(text: str) -> bool:
    """Printable ASCII. By bytes, as MicroPython keeps for good each character taken from a str."""
    data = text.encode()
    return not data or (min(data) >= 32 and max(data) < 127)


def ascii_only(text: str) -> str:
    if is_ascii(text):
        return text
    # One ? for each character, which is each byte but those that continue one.
    return bytes(
        byte if 32 <= byte < 127 else 63 for byte in text.encode() if byte & 0xC0 != 0x80
    ).decode()


def quoted(text: str) -> str:
    """What a user typed, made short and safe to show."""
    return "'%s%s'" % (ascii_only(text[:32]), "..." if len(text) > 32 else "")
