"""A first pass over a sheet, which sorts its rows into headers, columns to check, and the rest."""

import re
from dataclasses import dataclass, field
from functools import lru_cache

from host_sim.failure import Failure
from host_sim.office.reading import HEADER_WITHIN, MOST_COLUMNS
from host_sim.office.schedule.headers import LENGTHS, meaning_of
from host_sim.office.schedule.labels import is_number
from host_sim.office.schedule.mapping import ColumnMap
from host_sim.office.schedule.names import looks_like_section
from host_sim.office.schedule.outline import Outline, place_of
from host_sim.office.schedule.remarks import Remark, read_remark
from host_sim.office.schedule.tiers import Tier, is_units_row
from host_sim.office.schedule.units import unit_named
from host_sim.office.schedule.vocabulary import pattern
from host_sim.office.sheets import Advance, Sheet

MOST_TABLES = 2000
MOST_LISTED = 40  # skipped rows; the rest are counted
MOST_TIERS = 3  # above the header, and again below it
MAYBE_SECTION = ("section", "member", "type", "family")
_TOTAL, _NOTE = pattern("total"), pattern("note")
_TAG = re.compile(r"\S*\d\S*")
_is_section = lru_cache(maxsize=4096)(looks_like_section)


def is_header(cells: list[str], mapping: ColumnMap) -> bool:
    if any(map(_is_section, cells[:MOST_COLUMNS])):
        return False
    roles = {mapping.role_of(at, cell) for at, cell in enumerate(cells[:MOST_COLUMNS]) if cell}
    roles -= {"", "result", "ignore"}
    if "section" in roles:
        return len(roles) > 1 and not _is_mostly_numbers(cells)
    named = bool(roles.intersection(MAYBE_SECTION) and roles & LENGTHS)
    return (named and not _is_mostly_numbers(cells)) or "Read as" in cells


def _is_mostly_numbers(cells: list[str]) -> bool:
    """As a row is when `--map` names columns by their places."""
    return sum(map(is_number, cells)) > 1 or any(map(is_number, cells[:3]))


def _texts(cells: list[str]) -> list[str]:
    """Those filled, and a merged one only once."""
    return list(dict.fromkeys(text for cell in cells if (text := cell.strip())))


@dataclass
class Layout:
    sheet: Sheet
    outlines: list[Outline] = field(default_factory=list)
    is_data: bytearray = field(default_factory=bytearray)  # by row number
    remarks: dict[str, Remark] = field(default_factory=dict)  # all that matter, by their text
    skipped: list[str] = field(default_factory=list)
    skipped_count: int = 0
    stray_row: int = 0  # the first that names a section with no header above it
    seems_loaded: bool = False  # a sheet with no table has a header of loads


class Survey:
    def __init__(self, sheet: Sheet, mapping: ColumnMap, skip: set[int]) -> None:
        self.layout, self.mapping, self.skip = Layout(sheet), mapping, skip
        self.outline: Outline | None = None
        self.in_header = False
        self.waiting: list[Tier] = []  # rows of text, whose meaning depends on what follows
        self.section_places: list[int] = []

    def run(self, advance: Advance) -> Layout:
        layout = self.layout
        for number, cells in layout.sheet.rows():
            if number % 256 == 0:
                advance(number, layout.sheet.row_count)
            if number in self.skip:
                self._list(number, cells)
            elif self._names_section(cells) or self._sort(number, cells):
                self._take_data(number, cells)
        self._end_header()
        remarks = self._take_notes()
        if self.outline:
            self.outline.remarks += remarks
        return layout

    def _names_section(self, cells: list[str]) -> bool:
        return any(at < len(cells) and _is_section(cells[at]) for at in self.section_places)

    def _sort(self, number: int, whole: list[str]) -> bool:
        """Deals with any row but a column to check, for which it returns True."""
        outline = self.outline
        cells = outline.without_results(whole) if outline else whole
        if not (texts := _texts(cells)):
            return False
        if self.in_header and outline and self._is_tier(outline, number, cells):
            outline.tiers.append((number, cells))
        elif (outline or number <= HEADER_WITHIN) and is_header(whole, self.mapping):
            self._start_table(number, whole)
        elif outline is None:
            self._take_title(number, cells)
        elif outline.is_pulled:
            return True
        elif is_units_row(cells):
            self._change_units(outline, number, cells)
        elif self._is_total(cells, texts):
            self._list(number, cells)
        elif self._is_data(outline, cells, texts):
            return True
        else:
            self._wait(number, cells)
        return False

    def _is_total(self, cells: list[str], texts: list[str]) -> bool:
        words = [text for text in texts if not is_number(text)]
        return bool(words and _TOTAL.fullmatch(words[0])) and all(
            not cells[at].strip() or cells[at].strip() == words[0] or is_number(cells[at])
            for at in self._places(("section",))
            if at < len(cells)
        )

    def _places(self, roles: tuple[str, ...]) -> list[int]:
        cells = self.outline.cells if self.outline else []
        return [at for at, cell in enumerate(cells) if self.mapping.role_of(at, cell) in roles]

    def _is_data(self, outline: Outline, cells: list[str], texts: list[str]) -> bool:
        """Even one that is unfinished: it must be refused, not passed over."""
        numbers = [at for at, cell in enumerate(cells) if is_number(cell.strip())]
        if any(at < len(outline.cells) and meaning_of(outline.cells[at]).kind for at in numbers):
            return True
        if _NOTE.match(texts[0]) or (is_number(texts[0]) and len(texts) == 2 and " " in texts[1]):
            return False
        named = (cells[at] for at in self._places(("tag", *MAYBE_SECTION)) if at < len(cells))
        return bool(numbers) or any(_TAG.fullmatch(cell.strip()) for cell in named)

    def _is_tier(self, outline: Outline, number: int, cells: list[str]) -> bool:
        texts = _texts(cells)
        if self.waiting or len(outline.tiers) > 2 * MOST_TIERS or cells == outline.cells:
            return False
        if is_units_row(cells):
            return True
        if any(is_number(text) or _is_section(text) for text in texts) or _NOTE.match(texts[0]):
            return False
        if is_header(cells, self.mapping):
            return number == outline.tiers[-1][0] + 1
        named = (cells[at] for at in self._places(("tag", "section")) if at < len(cells))
        known = [text for text in texts if unit_named(text) or meaning_of(text).kind]
        return bool(known and len(texts) > 1) or not (cells[0].strip() or "".join(named).strip())

    def _take_title(self, number: int, cells: list[str]) -> None:
        layout, texts = self.layout, _texts(cells)
        if len(texts) > 1 and any(_is_section(text) and text[0].isalpha() for text in texts):
            layout.stray_row = layout.stray_row or number
        if number <= HEADER_WITHIN:
            loads = any(meaning_of(text).role in ("load", "dead", "live") for text in texts)
            layout.seems_loaded = layout.seems_loaded or loads
            self._wait(number, cells)

    def _wait(self, number: int, cells: list[str]) -> None:
        if len(self.waiting) > HEADER_WITHIN and self.outline:
            self.outline.interruptions += self._take_notes()
        self.waiting.append((number, cells))

    def _start_table(self, number: int, cells: list[str]) -> None:
        self._end_header()
        previous, tiers = self.outline, [(number, cells)]
        if previous and "refused" in (cells[at] for at in previous.results if at < len(cells)):
            # The first release wrote a second header out as a row, with results of its own.
            own = previous.without_results(cells)
            tiers = [
                (number, own[: min(previous.results)] + previous.cells[min(previous.results) :])
            ]
        while self.waiting and len(tiers) <= MOST_TIERS and self._is_group(self.waiting[-1], tiers):
            tiers.insert(0, self.waiting.pop())
            self._remark(*tiers[0])
        rows = [row for row, _ in self.waiting]
        remarks = self._take_notes()
        self._open(Outline(self.layout.sheet, number, tiers))
        assert self.outline
        for remark in remarks:  # one between two tables belongs to that which it touches
            touches_last = previous and _unbroken(previous.last_row, remark.row, rows)
            touches_next = _unbroken(remark.row, tiers[0][0], rows)
            if not previous or (touches_next and not touches_last):
                self.outline.remarks.append(remark)
            elif touches_last and not touches_next:
                previous.remarks.append(remark)

    def _is_group(self, row: Tier, below: list[Tier]) -> bool:
        """Whether it is a row of units or of group headings, and not a title."""
        number, cells = row
        texts = _texts(cells)
        if is_units_row(cells):
            return True
        if number != below[0][0] - 1 or any(map(is_number, texts)) or ":" in texts[0]:
            return False
        known = any(len(text) > 1 and meaning_of(text).role for text in texts[1:])
        return not cells[0].strip() or (known and len(texts[0].split()) <= 2)

    def _open(self, outline: Outline) -> None:
        if len(_texts(outline.cells)) > MOST_COLUMNS or any(outline.cells[MOST_COLUMNS:]):
            raise Failure(f"it is over the limit of {MOST_COLUMNS} columns")
        if len(self.layout.outlines) >= MOST_TABLES:
            raise Failure(f"it is over the limit of {MOST_TABLES:,} tables; split it")
        self.outline, self.in_header = outline, True
        self.layout.outlines.append(outline)
        self.section_places = self._places(MAYBE_SECTION)

    def _change_units(self, outline: Outline, number: int, cells: list[str]) -> None:
        self._end_header()
        if cells not in [tier for _, tier in outline.tiers]:
            kept = [t for t in outline.tiers if t[0] == outline.row or not is_units_row(t[1])]
            self._open(Outline(outline.sheet, outline.row, [*kept, (number, cells)]))

    def _end_header(self) -> None:
        outline, outlines = self.outline, self.layout.outlines
        if not (self.in_header and outline):
            return
        self.in_header = False
        outline.end_header()
        if len(outlines) > 1 and self._continues(outlines[-2], outline):
            outlines.pop()
            self.outline = outlines[-1]

    def _continues(self, previous: Outline, outline: Outline) -> bool:
        """A header that is only repeated, as at the top of each page."""
        if previous.cells != outline.cells or "read as" in outline.results.values():
            return False
        known = {remark.text for remark in previous.remarks}
        same = len(outline.tiers) == 1 or previous.headings == outline.headings
        return same and all(remark.text in known for remark in outline.remarks)

    def _take_data(self, number: int, cells: list[str]) -> None:
        if self.in_header or self.waiting:
            self._end_header()
            assert self.outline
            self._refuse_strange_header()
            started = self.outline.row_count
            (self.outline.interruptions if started else self.outline.remarks).extend(
                self._take_notes()
            )
        assert self.outline
        self.outline.count(number, cells)
        is_data = self.layout.is_data
        is_data += bytes(number - len(is_data)) + b"\1"

    def _refuse_strange_header(self) -> None:
        """The rows below it would be read under the wrong one."""
        for number, cells in self.waiting:
            texts = _texts(cells)
            known = any(meaning_of(text).kind or text[-1] in ")]" for text in texts[1:])
            if (known or len(texts) > 2) and not _NOTE.match(texts[0]):
                raise Failure(
                    f"{place_of(self.layout.sheet, number)} ('{', '.join(texts)[:80]}') may be the "
                    "header of another table, but has no Section column; name that with --map "
                    f'"HEADER=section", or if it is only a note give --skip {number}'
                )

    def _take_notes(self) -> list[Remark]:
        found = []
        for number, cells in self.waiting:
            self._list(number, cells)
            if remark := self._remark(number, cells):
                found.append(remark)
        self.waiting.clear()
        return found

    def _remark(self, number: int, cells: list[str]) -> Remark | None:
        text = ", ".join(_texts(cells)).replace(":,", ":").replace("=,", "=")
        remark = read_remark(place_of(self.layout.sheet, number), text, number)
        if not remark.matters:
            return None
        self.layout.remarks.setdefault(remark.text, remark)
        return remark

    def _list(self, number: int, cells: list[str]) -> None:
        layout = self.layout
        layout.skipped_count += 1
        if len(layout.skipped) < MOST_LISTED:
            text = ", ".join(_texts(cells))
            layout.skipped.append(f"{place_of(layout.sheet, number)}: {text[:100]}")


def _unbroken(first: int, last: int, rows: list[int]) -> bool:
    return last - first <= len(rows) and all(row in rows for row in range(first + 1, last))
