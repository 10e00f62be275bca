"""From an answer to its record in the log."""

from strut.core.result import Refusal
from strut.query.keys import key_named, longest_text
from strut.query.numbers import DIGITS, figures
from strut.query.session import VERSION
from strut.query.values import plain, quantity_kind
from strut.query.wording import ascii_only
from strut.store.log import DISK_FULL, LOG_FORMAT, Log, Record
from strut.store.memory import NO_CLOCK
from strut.store.sealed import seal

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.query.answer import Answer
    from strut.query.session import Session


def exact_inputs(answer: "Answer") -> list[tuple[str, str]]:
    """Each input as it was typed, not rounded, with its unit written out."""
    pairs = []
    for name, text in answer.request.pairs:
        key = key_named(name, answer.material)
        assert key
        text, unit = plain(text, name), answer.units.unit(quantity_kind(key))
        if key.name in ("species", "grade"):
            text = answer.column.given[key.name]
        elif unit:
            parts = [part.strip() for part in text.split(":")]
            text = ":".join(
                [part if part.strip(DIGITS + " .,/+-eE") else part + unit for part in parts]
            )
        if key.name not in ("units", "format"):
            pairs.append((key.name, text))
    return pairs


def next_tag(log: Log, last_tag: str, is_highest: bool) -> str:
    """C9 is followed by C10, and B-07 by B-08, unless the log already goes higher."""
    stem = last_tag.rstrip(DIGITS)
    digits = last_tag[len(stem) :]
    if not digits:
        stem, digits = (last_tag + "-", "1") if last_tag else ("C", "0")
    highest = max(int(digits), 0 if is_highest else log.highest_after(stem))
    following = stem + "%0*d" % (len(digits), highest + 1)
    if len(following) > longest_text("tag"):
        return "C%d" % (log.highest_after("C") + 1)
    return following


def save(session: "Session", answer: "Answer", tag: str = "", note: str = "") -> Record:
    """Returns only once the record is on flash."""
    memory = session.stored()
    try:
        log = Log(memory.folder)
        number, last_tag = latest = log.latest()
        counted = not tag
        tag = tag or next_tag(log, last_tag, memory.last_counted == latest)
        numbers = (answer.capacity, answer.demand, answer.past_one(answer.ratio))
        capacity, demand, ratio = ["" if value is None else figures(value) for value in numbers]
        record = Record(
            str(number + 1), tag, memory.clock.now() or NO_CLOCK, VERSION,
            answer.section, " ".join(["%s=%s" % pair for pair in exact_inputs(answer)]),
            answer.method, answer.basis, answer.unit, capacity, demand, ratio, answer.verdict or "",
            answer.mode, " ".join([str(warning[0]) for warning in answer.result.warnings]), note,
        )  # fmt: skip
        log.append(record)
    except OSError as error:
        raise _not_saved(error) from None
    memory.last_counted = (number + 1, tag) if counted else None
    return record


def relabel(session: "Session", record: Record, tag: str, note: str) -> Record:
    """Give a saved record a tag or a note, where it stands. What is left empty stays as it was."""
    memory = session.stored()
    log, memory.last_counted = Log(memory.folder), None
    labelled = Record(record.number, tag or record.tag, *(record[2:-1] + (note or record.note,)))
    start, end, stored = log.find(record.number)
    if stored != record:
        raise Refusal("no-record", None, record.number)
    try:
        log.splice(start, end, seal(LOG_FORMAT, labelled))
    except OSError as error:
        raise _not_saved(error) from None
    return labelled


def clear(log: Log, through: int | None = None) -> None:
    """Every record, or those up to a number."""
    try:
        end = log.size()
        if through:
            _, end, record = log.find(str(through))
            if not record:
                raise Refusal("no-record", "through", str(through))
        log.clear(end)
    except OSError as error:
        raise _not_saved(error) from None


def _not_saved(error: OSError) -> Refusal:
    return Refusal("disk-full" if error.args[0] == DISK_FULL else "not-saved", None)


def record_text(r: Record) -> str:
    verdict = r.verdict.upper() + " " if r.verdict else ""
    lines = [
        "#%s %s: %s%s, %s %s %s"
        % (r.number, r.tag, verdict, r.section, r.capacity, r.unit, r.method),
        "  %s; %s" % (r.inputs, r.time),
    ]
    if r.warnings:
        lines.append("  warnings: " + r.warnings)
    if r.note:
        lines.append("  note: " + r.note)
    return "".join([ascii_only(line) + "\n" for line in lines])
