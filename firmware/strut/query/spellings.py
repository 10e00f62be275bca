"""The less plain ways of writing: other units and their spellings, feet and inches, typography."""

from strut.core.result import Refusal
from strut.query.numbers import DIGITS, read_number
from strut.query.units import Units, is_us
from strut.query.wording import is_ascii

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

# Each is followed by the spelling it stands for. Order matters.
_UNITS = (
    "''>in \">in '>ft feet>ft foot>ft inches>in inch>in kips>kip lbs>lb lbf>lb deg> n/mm2>mpa "
    "plf>lb/ft ftkip>kipft ftlb>lbft inkip>kipin inlb>lbin kft>kipft k/ft>kip/ft"
)
# What word processors and phones type, each followed by its plain form.
_TYPOGRAPHY = (
    "\u00d7x|\u2032'|\u2018'|\u2019'|\u2033\"|\u201c\"|\u201d\"|\u2212-|\u2013-|\u00b0|\u00ba|"
    "\u00b22|\u00b7-|\u00a0 |\u00bc 1/4|\u00bd 1/2|\u00be 3/4|\u215b 1/8|\u215c 3/8|\u215d 5/8|"
    "\u215e 7/8"
)


def without_typography(text: str, key: str | None) -> str:
    for pair in _TYPOGRAPHY.split("|"):
        text = text.replace(pair[:1], pair[1:])
    if not is_ascii(text):
        raise Refusal("not-ascii", key, text)
    return text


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


def decode_beyond_ascii(line: bytes) -> str:
    line = line.replace(b"\t", b" ")
    try:
        for code in code_points(line):
            if code < 32 or 127 <= code < 160 or code in (0x2028, 0x2029):  # controls, line breaks
                raise ValueError
    except ValueError:
        raise Refusal("stray-bytes", None) from None
    return line.decode().replace("\u00a0", " ").replace("\ufeff", "")


def _respelt(text: str) -> str:
    """In lower case, without hyphens. Inches that follow feet keep their spaces and marks."""
    if text[0] in ".-*^":
        raise ValueError
    if not any(digit in text.rstrip("2") for digit in DIGITS):
        for mark in " .-*^":
            text = text.replace(mark, "")
    if text == "k":
        return "kip"
    for pair in _UNITS.split():
        spelling, meaning = pair.split(">")
        text = text.replace(spelling, meaning)
    return text


def _among(units: list[str], code: str) -> str | None:
    return next((unit for unit in units if unit.lower().replace("-", "") == code), None)


def settle(
    key: str, text: str, top: int, bottom: int, typed: str, comma: str, kind: str, units: Units
) -> tuple[int, int, str]:
    """A number just read and what followed it, as a fraction and its unit. Raises ValueError."""
    accepted, typed = units.accepted(kind), typed.strip(" ")
    unit = _among(accepted, typed.replace("-", "", typed[:1] != "-")) if typed else units.unit(kind)
    if unit is None:
        typed = _respelt(typed)
        if typed[:2] == "ft" and typed != "ft" and "ft" in accepted:
            inches, per, rest, inch_comma = read_number(typed[2:].lstrip(" -"))
            if (
                rest.strip(" ") not in ("", "in")
                or inches >= 12 * per
                or inch_comma not in ("", "decimal")
            ):
                raise ValueError
            top, bottom, typed = 12 * top * per + inches * bottom, bottom * per, "in"
        unit = _among(accepted, typed)
    if unit is None:
        raise Refusal("wrong-unit", key, text, ", ".join(accepted) or "no unit")
    # Pounds come by the thousand, so 12,50lb is more likely a slip than a decimal.
    slip = comma == "decimal" and unit[:2] in ("lb", "ps")
    if slip or comma == "unclear" or (comma == "thousands" and not is_us(unit, kind)):
        raise Refusal("comma", key, text)
    if top > bottom * 10**12:  # far out of any range, and perhaps of a float's
        return 10**12, 1, unit
    return (top * 10**15 // bottom, 10**15, unit) if bottom > 10**15 else (top, bottom, unit)
