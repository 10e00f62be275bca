"""A column schedule: headers matched to the table of inputs, and each row checked."""

import argparse
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from host_sim import home
from host_sim.failure import ANSWERED, FAILS, REFUSED, Failure
from host_sim.office import decimals
from host_sim.office.reading import Unreadable, open_sheet
from host_sim.office.writing import unguarded
from strut import Answer, InputError
from strut.core.result import Refusal
from strut.query.check import check_request
from strut.query.keys import MATERIALS, Key, all_keys, key_named
from strut.query.request import LONGEST_LINE, Request, parse
from strut.query.units import Units
from strut.query.values import plain, quantity_kind, read_value

# Beside each key's name and label. `inputs` holds key=value pairs, as a pulled log does.
PLAIN_NAMES = {
    "section": ("section", "shape", "profile", "size", "sectionsize", "designation"),
    "tag": ("tag", "mark", "columnmark", "id", "columnid"),
    "note": ("note", "notes"),
    "inputs": ("inputs",),
    "L": ("unbracedlength", "height"),
    "load": ("axialload",),
    "d": ("depth", "diameter"),
    "loss": ("sectionloss",),
}
_HEADER = re.compile(r"(.*?)\s*(?:\((.*)\)|\[(.*)\])?[\s:*]*", re.DOTALL)
_BARE = re.compile(r"[-+]?[0-9.,][0-9.,/ eE+-]*")


@dataclass
class Row:
    """A column of a schedule or a log, with its answer or the reason it has none."""

    number: int
    section: str = ""
    tag: str = ""
    note: str = ""
    cells: list[str] = field(default_factory=list)
    answer: Answer | None = None
    error: InputError | None = None

    @property
    def status(self) -> int:
        if self.answer is None:
            return REFUSED
        return FAILS if self.answer.verdict == "fail" else ANSWERED

    def check(self, request: Request) -> None:
        try:
            self.answer = request.attempt(check_request)
        except InputError as error:
            self.error = error


def row_error(message: str, key: str | None = None) -> InputError:
    error = InputError(message)
    error.error, error.key, error.message = "syntax", key, message
    return error


def add_reading_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--units",
        choices=("us", "si"),
        help="of bare numbers and of the results (default: as `set`)",
    )
    add(
        "--decimal",
        choices=("point", "comma"),
        help="what the file's numbers use, if they leave it unclear",
    )
    add("--encoding", metavar="NAME", help="the file's code page, such as cp1250")


def _reduced(text: str) -> str:
    return re.sub(r"[\W_]", "", text).lower()


def _names() -> dict[str, str]:
    keys = [key for key in all_keys("check") if key.name != "format"]
    names = {_reduced(key.label()): key.name for key in keys}
    names |= {key.name.lower(): key.name for key in keys}
    return names | {alias: name for name, aliases in PLAIN_NAMES.items() for alias in aliases}


def _parse_header(text: str, names: dict[str, str]) -> tuple[str | None, str]:
    """The key and its unit: L (m), Length [mm], load_kN, or Load, kN."""
    text = unicodedata.normalize("NFKC", text).strip()[:LONGEST_LINE]
    match = _HEADER.fullmatch(text)
    assert match
    if name := names.get(_reduced(match[1])):
        return name, (match[2] or match[3] or "").strip()
    stem, unit = re.findall(r"(?s)^(.*?)[\s,_]*([^\s,_]*)$", text)[0]
    name = names.get(_reduced(stem))
    key = key_named(name) if name else None
    return (name, unit) if key and _takes_unit(key, unit) else (None, "")


def _takes_unit(key: Key, unit: str) -> bool:
    try:
        Units("us").read(key.name, "1" + plain(unit, None), quantity_kind(key))
    except Refusal:
        return False
    return not unit[:1].isdigit()


class Schedule:
    def __init__(
        self,
        path: Path,
        units: str | None = None,
        decimal: str | None = None,
        encoding: str | None = None,
    ) -> None:
        names = _names()

        def is_header(cells: list[str]) -> bool:
            found = {_parse_header(cell, names)[0] for cell in cells if cell} - {None}
            return "section" in found and len(found) > 1

        self.path, self.units = path, units or home.memory().settings["units"]
        self.sheet = open_sheet(path, is_header, encoding)
        self.header = self.sheet.header
        self.columns: dict[str, int] = {}
        self.unused: list[int] = []
        self.quantities: dict[
            str, str
        ] = {}  # the keys that take numbers, each with its header's unit
        for index, title in enumerate(self.header):
            self._take_column(index, title, *_parse_header(title, names))
        self.decimal = {"point": ".", "comma": ","}.get(decimal or "")
        self.units_row = self._take_units_row()

    def _take_column(self, index: int, title: str, name: str | None, unit: str) -> None:
        if name is None:
            self.unused.append(index)
            return
        if name in self.columns:
            raise Failure(
                f"{self.path}: '{self.header[self.columns[name]]}' and '{title}' both give {name}"
            )
        self.columns[name] = index
        key = key_named(name)
        if key and key.kind not in ("word", "text"):
            self._take_unit(name, "" if unit == "-" else unit, f"the header '{title}'")

    def _take_unit(self, name: str, unit: str, where: str) -> None:
        key = key_named(name)
        assert key
        if not _takes_unit(key, unit) or self.quantities.get(name, "") not in ("", unit):
            takes = self.quantities.get(name) or ", ".join(Units("us").accepted(quantity_kind(key)))
            raise Failure(
                f"{self.path}: {where} has the wrong unit; {name} takes {takes or 'none'}"
            )
        self.quantities[name] = unit

    def _take_units_row(self) -> int | None:
        """Units on a row of their own, below the header. Unread, metres would pass for feet."""
        filled = (row for row in self.sheet.rows() if "".join(row[1]).strip())
        number, cells = next(filled, (None, []))
        texts = {
            name: cells[at].strip(" ()[]-") for name, at in self.columns.items() if at < len(cells)
        }
        units = {name: text for name, text in texts.items() if text and name in self.quantities}
        if texts.get("section") or not units or any(_BARE.match(text) for text in units.values()):
            return None
        for name, unit in units.items():
            self._take_unit(name, unit, f"row {number}")
        return number

    @cached_property
    def mark(self) -> str | None:
        """The decimal mark. Finding it takes a pass over the file, so it waits until needed."""
        places = [self.columns[name] for name in self.quantities]
        cells = (row[at].strip() for _, row in self.sheet.rows() for at in places if at < len(row))
        return self.decimal or decimals.decimal_mark(cells)

    def notes(self) -> list[str]:
        unused = ", ".join(self.header[index] or f"column {index + 1}" for index in self.unused)
        return [
            f"{self.path.name}: {text}"
            for text in self.sheet.notes + [f"not used: {unused}"] * bool(unused)
        ]

    def __iter__(self) -> Iterator[Row]:
        for number, cells in self.sheet.rows():
            heading = number == self.units_row or cells[: len(self.header)] == self.header
            if "".join(cells).strip() and not heading:
                yield self._row(number, cells)

    def _row(self, number: int, cells: list[str]) -> Row:
        width = len(self.header)
        row = Row(number, cells=cells[:width] + [""] * (width - len(cells)))
        texts = {name: unguarded(row.cells[index].strip()) for name, index in self.columns.items()}
        row.section, row.tag, row.note = (
            texts.pop(name, "") for name in ("section", "tag", "note")
        )
        try:
            if "".join(cells[width:]).strip():
                raise row_error("it has more cells than the header; is there a comma in a number?")
            row.check(self._request(row, texts))
        except InputError as error:
            row.error = error
        return row

    def _request(self, row: Row, texts: dict[str, str]) -> Request:
        request = Request("check", row.section, [], self.units)
        pairs = []
        for name, text in texts.items():
            if isinstance(row.cells[self.columns[name]], Unreadable):
                raise row_error(
                    f"{name} holds '{text}', not a value; format the cell as text and retype it",
                    name,
                )
            if name == "inputs":
                inputs = request.attempt(lambda _: parse("check " + texts["inputs"]))
                if inputs.subject:
                    raise row_error("inputs must be key=value pairs")
                pairs += inputs.pairs
            elif text:
                pairs.append(
                    (name, self._quantity(name, text) if name in self.quantities else text)
                )
        return Request("check", row.section, pairs, self.units)

    def _quantity(self, name: str, text: str) -> str:
        """With a decimal point, and with the header's unit unless it has its own."""

        def with_unit(part: str) -> str:
            return part + self.quantities[name] if _BARE.fullmatch(part) else part

        def plausible(part: str) -> bool:
            return any(self._reads(name, with_unit(part), material) for material in MATERIALS)

        parts = [part.strip() for part in text.split(":")]
        # Commas between cells, or a workbook's own numbers, leave only odd commas in doubt.
        in_doubt = self.decimal or self.sheet.delimiter not in (",", "")
        if in_doubt or ("," in text and not all(map(plausible, parts))):
            try:
                parts = [decimals.with_point(part, self.mark, plausible) for part in parts]
            except decimals.Ambiguous as doubt:
                raise row_error(f"{name}: {doubt}", name) from None
        return ":".join(map(with_unit, parts))

    def _reads(self, name: str, text: str, material: str) -> bool:
        key, units = key_named(name, material), Units(self.units)
        units.material = material
        try:
            return bool(key and key.suits(material) and read_value(key, text, units) is not None)
        except Refusal:
            return False
