"""`strut report`: printable calculations from a log, a schedule or one check."""

import argparse
import datetime
import itertools
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import jinja2

import strut
from host_sim import home
from host_sim.drawing import curve_svg, section_svg
from host_sim.failure import Failure
from host_sim.office import records
from host_sim.office.schedule import Row, Schedule, add_reading_options
from host_sim.office.writing import note, progress_bar, refuse_same_file, whole_file
from strut.core.result import Refusal
from strut.query.answer_text import text_of
from strut.query.numbers import figures
from strut.query.request import Request, parse
from strut.store.log import LOG_FORMAT, Log

MOST_COLUMNS = 10_000
OUTCOMES = ("fail", "refused", "no verdict", "pass")  # in the summary's order


@dataclass
class Entry:
    row: Row
    source: str  # such as "row 7"
    facts: list[tuple[str, str]] = field(default_factory=list)
    finding: str = records.AGREES

    @property
    def outcome(self) -> str:
        return "refused" if self.row.answer is None else self.row.answer.verdict or "no verdict"

    @property
    def ratio(self) -> float | None:
        return self.row.answer.past_one(self.row.answer.ratio) if self.row.answer else None

    def urgency(self) -> tuple[int, float]:
        return OUTCOMES.index(self.outcome), -1e30 if self.ratio is None else -self.ratio


def _from_log(path: Path) -> Iterator[Entry]:
    log = Log(str(path.parent))
    log.path = str(path)
    for each in records.verify(log.lines()):
        facts = (
            [("Time", each.record.time), ("Firmware", each.record.firmware)] if each.record else []
        )
        yield Entry(
            each.row,
            f"{'record' if each.record else 'entry'} {each.row.number}",
            facts,
            each.finding,
        )


def _from_sheet(path: Path, options: argparse.Namespace) -> Iterator[Entry]:
    schedule = Schedule(path, options.units, options.decimal, options.encoding)
    pulled = set(records.COLUMNS) <= set(schedule.header)
    for text in [] if pulled else schedule.notes():
        note(text)
    for row in schedule:
        carried = {schedule.header[index]: row.cells[index] for index in schedule.unused}
        if not pulled:
            yield Entry(row, f"row {row.number}", [fact for fact in carried.items() if fact[1]])
        elif carried["Record"]:
            finding = records.compare(row, carried["Capacity"], carried["Verdict"])
            facts = [(name, carried[name]) for name in ("Time", "Firmware")]
            yield Entry(row, f"record {carried['Record']}", facts, finding)
        else:
            yield Entry(row, f"row {row.number}", finding=carried["Recomputed"])


def _from_check(words: list[str], options: argparse.Namespace) -> Entry:
    words = words[1:] if words[0].lower() in ("check", "explain") else words
    units = options.units or home.memory().settings["units"]
    try:
        request = parse(" ".join(["check", *words]), units)
    except Refusal as refusal:
        raise Failure(Request("", "", []).word(refusal).message) from None
    texts = {name.lower(): text for name, text in request.pairs}
    row = Row(1, request.subject, texts.get("tag", ""), texts.get("note", ""))
    request.pairs = [pair for pair in request.pairs if pair[0].lower() not in ("tag", "note")]
    row.check(request)
    if row.error:
        raise Failure(row.error.message)
    return Entry(row, "one check")


def _gather(options: argparse.Namespace) -> tuple[Iterator[Entry], Path]:
    """The entries, and the file they come from."""
    words = options.source
    path = Path(home.folder(), "log.txt") if words == ["log"] else Path(words[0])
    if len(words) > 1 or ("=" in words[0] and not path.exists()):
        return iter([_from_check(words, options)]), Path("strut-check")
    if not path.is_file():
        raise Failure("the laptop's log is empty" if words == ["log"] else f"{path} is not a file")
    with path.open("rb") as file:
        stored = f"\n{LOG_FORMAT}\t".encode() in b"\n" + file.read(4096)
    return _from_log(path) if stored else _from_sheet(path, options), path


def _template() -> jinja2.Template:
    folders = [Path(__file__).parent, Path(__file__).parents[1]]
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(folders), autoescape=True, undefined=jinja2.StrictUndefined,
        trim_blocks=True, lstrip_blocks=True,
    )  # fmt: skip
    environment.filters["figures"] = lambda value: "\u2013" if value is None else figures(value)
    environment.globals.update(curve_svg=curve_svg, section_svg=section_svg, text_of=text_of)
    return environment.get_template("report.html")


def main(arguments: list[str]) -> int:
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
    add_reading_options(parser)
    options = parser.parse_intermixed_args(arguments)
    found, source = _gather(options)
    target = options.output or Path(source.name).with_suffix(".html")
    if source.exists():
        refuse_same_file(source, target)
    entries = list(itertools.islice(found, MOST_COLUMNS + 1))
    if not 0 < len(entries) <= MOST_COLUMNS:
        raise Failure(
            f"{source} has {'too many' if entries else 'no'} columns; "
            f"a report takes from 1 to {MOST_COLUMNS:,}"
        )
    counts = Counter(entry.outcome for entry in entries)
    with whole_file(target) as path, progress_bar("Drawing") as advance:
        _template().stream(
            entries=entries,
            summary=sorted(enumerate(entries, 1), key=lambda placed: placed[1].urgency()),
            counts=[(outcome, counts[outcome]) for outcome in OUTCOMES if counts[outcome]],
            source=source.name if source.exists() else "",
            project=options.project,
            checker=options.checker,
            version=strut.__version__,
            today=datetime.date.today().isoformat(),
            agrees=records.AGREES,
            advance=lambda done: advance(done, len(entries)) or "",
        ).dump(str(path), encoding="utf-8", errors="replace")
    print(
        f"Wrote {target}: "
        + ", ".join(f"{counts[each]} {each}" for each in OUTCOMES if counts[each])
    )
    return max(entry.row.status for entry in entries)
