"""Reads text/inputs.txt, the table that drives the parser, `help`, the keypad and schedules."""

from strut.query.numbers import read_number
from strut.query.wording import FOLDER, is_ascii

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

# In the order of the table's columns.
MATERIALS = ("steel", "wood", "frp")
METHODS = (
    ("asd", "lrfd", "asd89", "lrfd99", "euler"),
    ("asd", "lrfd", "nds97", "euler"),
    ("yuan", "barbero", "euler"),
)
SHAPES = ("i", "channel", "tee", "angle", "box", "tube", "rect", "round", "props")
VERBS = (
    "check",
    "maxlen",
    "table",
    "size",
    "deflect",
    "show",
    "find",
    "list",
    "set",
    "save",
    "log",
)
FLANGED_SHAPES = SHAPES[:3]
_METHODS_AT, _SHAPES_AT, _VERBS_AT, _LIMITS_AT, _WIDTH = (40, 46, 51), 56, 67, 81, 128
_NO = ord(".")

DEFAULTS: "dict[str, Any]" = {
    "K": ("pinned",), "dead": 0, "live": 0, "Cb": 1, "Cm": 1, "n": 1, "temp": 75,
    "duration": "normal", "wet": "no", "incised": "no", "type": "sawn",
    "E": 3000, "FS": 3, "c": 0.65,
}  # fmt: skip


class Key:
    """One row of the table."""

    _limits: "list[Any] | None" = None
    found_for = ""  # the material that `key_named` chose this row for

    def __init__(self, row: bytes) -> None:
        self.row = row
        self.name, self.kind = row[:12].rstrip().decode(), row[30:39].rstrip().decode()

    def label(self) -> str:
        return self.row[13:29].rstrip().decode()

    def limits(self) -> "list[Any]":
        """Its words, or the two ends of its range."""
        if self._limits is None:
            words = self.row[_LIMITS_AT:-2].decode().split()
            self._limits = words if self.kind == "word" else [_bound(word) for word in words]
        return self._limits

    def suits(self, material: str, method: str | None = None) -> bool:
        """This method, or with none any of the material's."""
        if not material:
            return True
        index = MATERIALS.index(material)
        if method is None:
            start, count = _METHODS_AT[index], len(METHODS[index])
            return self.row.count(b".", start, start + count) < count
        return self.row[_METHODS_AT[index] + METHODS[index].index(method)] != _NO

    def suits_shape(self, shape: str) -> bool:
        return self.row[_SHAPES_AT + SHAPES.index(shape)] != _NO

    def suits_verb(self, verb: str) -> bool:
        return self.row[_verb_column(verb)] != _NO


def _bound(text: str) -> float:
    top, bottom = read_number(text.lstrip("-"))[:2]
    return (-top if text[0] == "-" else top) / bottom


def _verb_column(verb: str) -> int:
    return _VERBS_AT + (
        VERBS.index(verb) if verb in VERBS else 0 if verb == "explain" else len(VERBS)
    )


def _rows(first: int = 0, end: int = 999) -> "Iterator[bytes]":
    with open(FOLDER + "inputs.txt", "rb") as file:
        file.seek(first * _WIDTH)
        while first < end and (row := file.read(_WIDTH)):
            first += 1
            yield row


# Each line's name between spaces, so the spaces before a name count out its line.
_INDEX = b" ".join([b""] + [row[: row.find(b" ")] for row in _rows()] + [b""]).lower()
_RECENT = 8  # rows kept ready, as one column is asked about again and again
_recent: dict[str, Key] = {}


def _line_of(name: bytes, after: int = 0) -> tuple[int, int]:
    """A name's line, and its place in the index, which is negative if it has none."""
    place = _INDEX.find(b" " + name + b" ", after)
    return _INDEX.count(b" ", 0, place), place


def all_keys(verb: str = "", usual: bool | None = None) -> "Iterator[Key]":
    """Or those of one verb; or only the usual ones, or only the rest."""
    first_other, column = _line_of(b"from")[0], _verb_column(verb)
    for row in _rows(first_other if usual is False else 0, first_other if usual else 999):
        if row[:1] != b"#" and (not verb or row[column] != _NO):
            yield Key(row)


def forget_recent() -> None:
    _recent.clear()


def key_named(name: str, material: str = "") -> Key | None:
    """In any letter case. The row for this material, or else the first of that name."""
    key = _recent.get(name)
    if key and (key.found_for == material or key.suits(material)):
        return key
    key, place = None, -1
    while is_ascii(name) and name.isalpha() and not (key and key.suits(material)):
        line, place = _line_of(name.lower().encode(), place + 1)
        if place < 0:
            break
        (row,) = map(Key, _rows(line, line + 1))
        key = row if not key or row.suits(material) else key
    if key:
        if len(_recent) >= _RECENT:
            forget_recent()
        _recent[name], key.found_for = key, material
    return key


def longest_text(name: str) -> int:
    key = key_named(name)
    assert key
    return int(key.limits()[1])
