"""Section and family names, as people write them."""

from strut.catalog import sections
from strut.catalog.sections import FAMILIES, PIPE_WEIGHTS, Family
from strut.core.result import Refusal
from strut.query.numbers import read_number
from strut.query.values import plain

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.core.section import Section

_LETTERS = "abcdefghijklmnopqrstuvwxyz"
# One column is checked again and again, so its record is kept: the name as typed, and the section.
_last: "list[tuple[str, Section | None]]" = [("", None)]


def split_name(text: str) -> tuple[str, tuple[int, ...]]:
    """The prefix and the numbers, in thousandths. Raises ValueError."""
    text = plain(text, "section").lower()
    rest = text.lstrip(_LETTERS)
    prefix = text[: len(text) - len(rest)]
    suffix: tuple[int, ...] = ()
    if prefix == "pipe":
        size = rest.rstrip(_LETTERS)
        if size != rest:
            weight = PIPE_WEIGHTS.index(rest[len(size) :].upper())
            rest, suffix = size, (1000 * (weight + 1),)
    numbers = []
    for part in rest.rstrip("x ").split("x") if rest else ():
        top, bottom, extra, comma = read_number(part.strip(" "))
        if extra or comma not in ("", "decimal") or top >= 10000 * bottom:
            raise ValueError
        numbers.append((2000 * top + bottom) // (2 * bottom))
    if len(numbers) > 3 - 2 * (prefix == "pipe"):
        raise ValueError
    return prefix, tuple(numbers) + suffix


def families_named(prefix: str) -> list[Family]:
    return [family for family in FAMILIES if family.prefix.lower() == prefix]


def catalog_section(name: str) -> "Section":
    typed, section = _last[0]
    if section and typed == name:
        return section
    if not name:
        raise Refusal("no-section", "section")
    try:
        prefix, numbers = split_name(name)
    except ValueError:
        raise Refusal("not-a-section", "section", name) from None
    if not prefix:
        numbers = tuple(sorted(numbers))  # a timber's sides come in either order
    for family in families_named(prefix):
        section = sections.look_up(family, numbers) if family.numbers == len(numbers) else None
        if section:
            _last[0] = name, section
            return section
    if not numbers:
        raise Refusal("not-a-section", "section", name)
    from strut.query.neighbours import nearest

    close = nearest(families_named(prefix), numbers)
    if not close:
        raise Refusal("no-such-section", "section", name)
    raise Refusal("unknown-section", "section", name, ", ".join(close))
