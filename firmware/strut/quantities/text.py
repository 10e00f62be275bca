"""Text in ASCII, on which the runtimes' string methods agree."""

from strut.refusal import Refusal

LONGEST_QUOTE = 32
# What word processors and phones type, each followed by its plain form.
_TYPOGRAPHY = (
    "\u00d7x|\u2032'|\u2018'|\u2019'|\u2033\"|\u201c\"|\u201d\"|\u2212-|\u2013-|\u00b0|\u00ba|"
    "\u00b22|\u00b7-|\u00a0 |\u00bc 1/4|\u00bd 1/2|\u00be 3/4|\u215b 1/8|\u215c 3/8|\u215d 5/8|"
    "\u215e 7/8"
)


def is_ascii(text: str) -> bool:
    """Printable ASCII. By bytes, as MicroPython keeps for good each character taken from a str."""
    data = text.encode()
    return not data or (min(data) >= 32 and max(data) < 127)


def plain(text: str, key: str | None) -> str:
    """What was typed for a key, with curly quotes, primes and the like made plain."""
    if not is_ascii(text):
        for pair in _TYPOGRAPHY.split("|"):
            text = text.replace(pair[:1], pair[1:])
        if not is_ascii(text):
            raise Refusal("not-ascii", key, text)
    return text.strip(" ")


def ascii_only(text: str) -> str:
    if is_ascii(text):
        return text
    # One ? for each character, which is each byte but those that continue one.
    return bytes(
        byte if 32 <= byte < 127 else 63 for byte in text.encode() if byte & 0xC0 != 0x80
    ).decode()


def quoted(text: str) -> str:
    """What a user typed, made short and safe to show."""
    cut = "..." if len(text) > LONGEST_QUOTE else ""
    return "'%s%s'" % (ascii_only(text[:LONGEST_QUOTE]), cut)
