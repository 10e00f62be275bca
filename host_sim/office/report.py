"""`strut report`: printable calculations from a log, a schedule or one check."""

import argparse
import datetime
import itertools
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import jinja2

import strut
from host_sim import home
from host_sim.drawing import curve_svg, elevation_svg, section_svg
from host_sim.failure import Failure
from host_sim.office import engine, records
from host_sim.office.engine import figures, summary_lines
from host_sim.office.outcomes import exit_status, unread_loads
from host_sim.office.overwriting import guard_output
from host_sim.office.schedule import (
    OUTCOMES,
    Options,
    Row,
    Schedule,
    add_reading_options,
    description,
)
from host_sim.office.schedule.columns import having
from host_sim.office.schedule.schedule import SETTINGS_LOST
from host_sim.office.schedule.table import CARRIED, UNCHECKED
from host_sim.office.writing import note, progress_bar, unguarded, whole_file
from host_sim.working import Working

MOST_COLUMNS = 10_000


@dataclass
class Entry:
    row: Row
    source: str  # such as "row 7"
    facts: list[tuple[str, str]] = field(default_factory=list)

    @property
    def lead_ratio(self) -> tuple[str, float | None]:
        return engine.lead_ratio(self.row.answer) if self.row.answer else ("ratio", None)

    @property
    def conditions(self) -> list[str]:
        """Each assumption that its pass hangs on, with what to go and look at."""
        warnings = self.row.answer.warnings if self.row.answer else []
        return [warning["text"] for warning in warnings if warning["code"] == "hangs-on"]

    @property
    def warnings(self) -> list[str]:
        """A record's finding and a pass's conditions are shown apart."""
        apart = [self.row.finding, *self.conditions]
        return [text for text in self.row.warnings if text not in apart]

    def urgency(self) -> tuple[int, bool, float]:
        ratio = self.lead_ratio[1]
        outcome = OUTCOMES.index(self.row.outcome)
        return outcome, not self.conditions, -1e30 if ratio is None else -ratio


def _from_log(path: Path) -> Iterator[Entry]:
    for each in records.verify_file(path):
        record = each.record
        facts = [("Time", record.time), ("Firmware", record.firmware)] if record else []
        yield Entry(each.row, f"{'record' if record else 'entry'} {each.row.number}", facts)


def _from_row(row: Row) -> Entry:
    table = row.table
    assert table
    suffixes = dict.fromkeys(UNCHECKED, ", not checked") | {"result": ", as the file had it"}
    facts = [
        (column.name + suffixes.get(column.role, ""), unguarded(row.cells[column.index]))
        for column in having(table.columns, *CARRIED, *UNCHECKED)
        if row.cells[column.index].strip()
    ]
    if table.outline.is_pulled and (number := dict(facts).get("Record")):
        kept = [fact for fact in facts if fact[0] not in ("Record", "Recomputed")]
        return Entry(row, f"record {number}", kept)
    source = table.outline.place(row.number) if table.has_siblings else f"row {row.number}"
    source += "".join(f", {part.number}" for part in row.parts[1:])
    return Entry(row, source, [("Load case", row.case)] * bool(row.case) + facts)


def _from_check(words: list[str], units: str | None) -> Entry:
    words = words[1:] if words[0].lower() in ("check", "explain") else words
    storage = home.storage()
    try:
        section, pairs = engine.split_command(" ".join(words))
    except engine.InputError as error:
        raise Failure(error.message) from None
    texts = {name.lower(): text for name, text in pairs}
    row = Row(1, section, texts.get("tag", ""), texts.get("note", ""))
    pairs = [pair for pair in pairs if pair[0].lower() not in ("tag", "note")]
    row.check(section, pairs, units or storage.settings["units"])
    if row.error:
        raise Failure(row.error.message)
    if storage.settings_lost and not units:
        row.cautions = (SETTINGS_LOST,)
        note(f"warning: {SETTINGS_LOST}")
    return Entry(row, "one check")


def _source_file(words: list[str]) -> Path | None:
    """None for one check."""
    path = Path(home.folder(), "log.txt") if words == ["log"] else Path(words[0])
    if len(words) > 1 or ("=" in words[0] and not path.exists()):
        return None
    if not path.is_file():
        raise Failure("the laptop's log is empty" if words == ["log"] else f"{path} is not a file")
    return path


def _gather(
    options: argparse.Namespace, source: Path | None
) -> tuple[list[Entry], Schedule | None]:
    reading, schedule = Options.parsed(options), None
    with progress_bar("Checking") as advance:
        if source and not records.is_log(source):
            schedule = Schedule(source, options=reading, advance=advance)
            for line in description.lines(schedule):
                print(line, file=sys.stderr)
            found: Iterator[Entry] = map(_from_row, schedule)
        elif flags := set(reading.flags_given()) - {"--units", "--decimal", "--encoding"}:
            raise Failure(f"{min(flags)} is for a schedule, not for a log or one check")
        else:
            found = (
                _from_log(source) if source else iter([_from_check(options.source, reading.units)])
            )
        entries = list(itertools.islice(found, MOST_COLUMNS + 1))
    if not 0 < len(entries) <= MOST_COLUMNS:
        raise Failure(
            f"{source} has {'too many' if entries else 'no'} columns; "
            f"a report takes from 1 to {MOST_COLUMNS:,}"
        )
    return entries, schedule


def _hanging_passes(entries: list[Entry]) -> str:
    count = sum(bool(entry.conditions) for entry in entries)
    subject = "1 pass hangs" if count == 1 else f"{count} passes hang"
    return f"{subject} on an assumption" if count else ""


def _template() -> jinja2.Template:
    folders = [Path(__file__).parent, Path(__file__).parents[1] / "drawing"]
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(folders), autoescape=True, undefined=jinja2.StrictUndefined,
        trim_blocks=True, lstrip_blocks=True,
    )  # fmt: skip
    environment.filters["figures"] = lambda value: "\u2013" if value is None else figures(value)
    environment.filters["sentence"] = lambda text: f"{text[0].upper()}{text[1:]}."
    for helper in (curve_svg, elevation_svg, section_svg, summary_lines, Working):
        environment.globals[helper.__name__] = helper
    return environment.get_template("report.html")


def _options(arguments: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        "strut report", description="Write printable calculations as one HTML file."
    )
    add = parser.add_argument
    add(
        "source",
        nargs="+",
        help="a pulled log or a schedule; `log` for the laptop's; or check SECTION ...",
    )
    add(
        "-o",
        "--output",
        type=Path,
        metavar="FILE",
        help="default: the source's name with .html, here",
    )
    add("--project", default="", help="printed on the project line")
    add("--checker", default="", help="printed on the checker's line")
    add("--force", action="store_true", help="replace a file that is not an earlier report")
    add_reading_options(parser)
    return parser.parse_intermixed_args(arguments)


def main(arguments: list[str]) -> int:
    options = _options(arguments)
    source = _source_file(options.source)
    target = options.output or Path(source.name if source else "strut-check").with_suffix(".html")
    guard_output(target, "report", options.force, source)
    entries, schedule = _gather(options, source)
    counts = Counter(entry.row.outcome for entry in entries)
    totals = ", ".join(f"{counts[each]} {each}" for each in OUTCOMES if counts[each])
    hanging = _hanging_passes(entries)
    complaint = unread_loads(counts, schedule)
    with whole_file(target) as path, progress_bar("Drawing") as advance:
        _template().stream(
            entries=entries,
            summary=sorted(enumerate(entries, 1), key=lambda placed: placed[1].urgency()),
            totals=totals,
            hanging=hanging,
            complaint=complaint,
            readings=description.readings(schedule) if schedule else [],
            notes=list(description.file_notes(schedule)) if schedule else [],
            source=source.name if source else "",
            project=options.project,
            checker=options.checker,
            version=strut.__version__,
            today=datetime.date.today().isoformat(),
            agrees=records.AGREES,
            advance=lambda done: advance(done, len(entries)) or "",
        ).dump(str(path), encoding="utf-8", errors="replace")
    print(f"Wrote {target}: {totals}")
    if hanging:
        print(f"{hanging}; the summary says what to look at")
    if flagged := sum(entry.row.finding != records.AGREES for entry in entries):
        print(f"{flagged} flagged as differing from the log, or damaged")
    if complaint:
        note(f"error: {complaint}")
    return exit_status(counts, schedule)
