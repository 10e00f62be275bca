"""Catalog sections, found by family and by the numbers in their names (in thousandths)."""

from collections import namedtuple

from strut.catalog.tables import Table
from strut.core.section import Section

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# Every record starts with these. Where the source gives no weight, the area stands in.
COMMON_FIELDS = "weight A rx ry d b tf tw"
WEIGHT, AREA, RX, RY, DEPTH = 3, 4, 5, 6, 7  # places in a row, after its key
_I = "k Ix Iy Sx Sy Zx Zy J Cw rts ho"
_TWISTS = "k Ix Iy J Cw ro H"
_PLAIN = "Ix Iy"

Family = namedtuple("Family", ("prefix", "material", "shape", "numbers", "style", "fields"))
FAMILIES = (
    Family("W", "steel", "i", 2, "decimal", _I),
    Family("HSS", "steel", "box", 3, "fraction", "Ix Iy Sx Sy Zx Zy J"),
    Family("HSS", "steel", "tube", 2, "fixed", "Ix Sx Zx"),
    Family("Pipe", "steel", "tube", 2, "pipe", "Ix Sx Zx"),
    Family("L", "steel", "angle", 3, "fraction", "k Ix Iy J Cw rz xo yo"),
    Family("C", "steel", "channel", 2, "decimal", _TWISTS),
    Family("HP", "steel", "i", 2, "decimal", _I),
    Family("S", "steel", "i", 2, "decimal", _I),
    Family("M", "steel", "i", 2, "decimal", _I),
    Family("MC", "steel", "channel", 2, "decimal", _TWISTS),
    Family("WT", "steel", "tee", 2, "decimal", _TWISTS),
    Family("ST", "steel", "tee", 2, "decimal", _TWISTS),
    Family("MT", "steel", "tee", 2, "decimal", _TWISTS),
    Family("B", "frp", "box", 2, "fraction", _PLAIN),
    Family("R", "frp", "tube", 2, "fraction", _PLAIN),
    Family("W", "frp", "i", 2, "fraction", _PLAIN),
    Family("I", "frp", "i", 3, "fraction", _PLAIN),
    Family("A", "frp", "angle", 2, "fraction", "Ix Iy rz"),
    Family("WS", "frp", "i", 2, "fraction", _PLAIN),
    Family("WB", "frp", "i", 2, "fraction", _PLAIN),
    Family("WF", "frp", "i", 3, "decimal", "Ix Iy EI GA PL Mcr"),
    Family("", "wood", "rect", 2, "decimal", _PLAIN),
)
PIPE_WEIGHTS = ("STD", "XS", "XXS")  # a pipe's second number is its place here, from 1


def fields_of(family: Family) -> list[str]:
    return ("%s %s" % (COMMON_FIELDS, family.fields)).split()


def table_of(family: Family) -> Table:
    return Table(FAMILIES.index(family), "%df" % len(fields_of(family)))


def section_from(family: Family, row: "tuple[Any, ...]") -> Section:
    s = Section(family.material, family.shape)
    s.name, s.family, s.numbers = name_of(family, row), family.prefix, row[:3]
    s.weight, s.A, s.rx, s.ry, s.d, s.b, s.tf, s.tw = row[3:11]
    for index, field in enumerate(family.fields.split(), 11):
        setattr(s, field, row[index])
    if s.shape == "tube":
        s.Iy, s.Sy, s.Zy = s.Ix, s.Sx, s.Zx
    return s


def look_up(family: Family, numbers: tuple[int, ...]) -> Section | None:
    with table_of(family) as table:
        index = table.position(*numbers)
        row = table.row(min(index, table.count - 1))
    return section_from(family, row) if row[: len(numbers)] == numbers else None


def span_of(table: Table, leading: tuple[int, ...]) -> range:
    """The records whose names start with these numbers."""
    if not leading:
        return range(table.count)
    return range(table.position(*leading), table.position(*(leading[:-1] + (leading[-1] + 1,))))


def name_of(family: Family, row: "tuple[Any, ...]") -> str:
    if family.style == "pipe":
        weight: str = PIPE_WEIGHTS[row[1] // 1000 - 1]
        return "Pipe" + _spell(row[0], "fraction") + weight
    parts = [_spell(number, family.style) for number in row[: family.numbers]]
    name: str = family.prefix + ("X" if family.material == "steel" else "x").join(parts)
    return name


def _spell(thousandths: int, style: str) -> str:
    whole, part = divmod(thousandths, 1000)
    if not part and style != "fixed":
        return str(whole)
    if style != "fraction":
        text = "%d.%03d" % (whole, part)
        return text if style == "fixed" else text.rstrip("0")
    top, bottom = (part * 16 + 500) // 1000, 16
    while top % 2 == 0:
        top, bottom = top // 2, bottom // 2
    return "%s%d/%d" % ("%d-" % whole if whole else "", top, bottom)
