"""Log records on the laptop: verified, worked out again, and laid out as a sheet."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from host_sim.office.schedule import Row, row_error
from host_sim.office.writing import Cell, number_or_text, printable
from strut.core.result import Refusal
from strut.query.numbers import figures
from strut.query.request import parse
from strut.store.log import Record, parse_line

AGREES = "agrees"
# The sheet is also a schedule, so no title but Tag, Section, Inputs and Note may be a key's.
COLUMNS = (
    "Record", "Tag", "Time", "Section", "Inputs", "Verdict", "Capacity", "Demand", "Unit", "Ratio",
    "Basis", "Rated by", "Mode", "Warnings", "Note", "Firmware", "Recomputed",
)  # fmt: skip
# A board's 32-bit floats may move the fourth digit by one.
LAST_DIGIT = 1.5e-3


@dataclass
class Verified:
    record: Record | None  # None if it is damaged
    row: Row
    finding: str

    def cells(self) -> list[Cell]:
        r = self.record
        if r is None:
            salvage: dict[str, Cell] = {"Note": self.row.note, "Recomputed": self.finding}
            return [salvage.get(title) for title in COLUMNS]
        capacity, demand, ratio = map(number_or_text, (r.capacity, r.demand, r.ratio))
        return [
            int(r.number), r.tag, r.time, r.section, inputs_of(r), r.verdict, capacity, demand,
            r.unit, ratio, r.basis, r.method, r.mode, r.warnings, r.note, r.firmware, self.finding,
        ]  # fmt: skip


def inputs_of(record: Record) -> str:
    return f"{record.inputs} units={'si' if record.unit == 'kN' else 'us'}"


def compare(row: Row, capacity: str, verdict: str) -> str:
    """What was stored against what this release makes of the same inputs."""
    now = row.answer
    if now is None:
        return f"DIFFERS: now refused: {row.error}"
    stored = number_or_text(capacity)
    close = (
        isinstance(stored, int | float) and abs(stored - now.capacity) <= LAST_DIGIT * now.capacity
    )
    if close and verdict == (now.verdict or ""):
        return AGREES
    found = f"{figures(now.capacity)} {now.verdict or ''}"
    return f"DIFFERS: stored {capacity} {verdict}, now {found}".rstrip()


def verify(lines: Iterable[bytes]) -> Iterator[Verified]:
    for place, line in enumerate(lines, 1):
        record = parse_line(line)
        if record is None:
            row = Row(place, note=printable(line.decode(errors="replace")))
            row.error = row_error(f"entry {place} of the log is damaged, or of a later format")
            yield Verified(
                None, row, f"DAMAGED: entry {place} fails its checksum or is of a later format"
            )
            continue
        row = Row(int(record.number), record.section, record.tag, record.note)
        try:
            row.check(parse(f"check {record.section} {inputs_of(record)}"))
        except Refusal:
            row.error = row_error("its inputs cannot be read")
        yield Verified(record, row, compare(row, record.capacity, record.verdict))
