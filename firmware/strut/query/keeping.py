"""From an answer to its record in the log."""

from strut.core.result import Refusal
from strut.query.keys import key_named, longest_text
from strut.query.numbers import DIGITS, figures
from strut.query.session import VERSION
from strut.query.values import plain, quantity_kind
from strut.query.wording import ascii_only
from strut.store.log import DISK_FULL, Log, Record
from strut.store.memory import NO_CLOCK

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


def next_tag(tag: str) -> str:
    """C9 is followed by C10, and B-07 by B-08."""
    stem = tag.rstrip(DIGITS)
    digits = tag[len(stem) :]
    following = stem + "%0*d" % (len(digits), int(digits) + 1) if digits else tag + "-2"
    return following if tag and len(following) <= longest_text("tag") else "C1"


def save(session: "Session", answer: "Answer", tag: str = "", note: str = "") -> Record:
    """Returns only once the record is on flash."""
    memory = session.stored()
    try:
        log = Log(memory.folder)
        number, last_tag = log.latest()
        numbers = (answer.capacity, answer.demand, answer.past_one(answer.ratio))
        capacity, demand, ratio = ["" if value is None else figures(value) for value in numbers]
        record = Record(
            str(number + 1), tag or next_tag(last_tag), memory.clock.now() or NO_CLOCK, VERSION,
            answer.section, " ".join(["%s=%s" % pair for pair in exact_inputs(answer)]),
            answer.method, answer.basis, answer.unit, capacity, demand, ratio, answer.verdict or "",
            answer.mode, " ".join([str(warning[0]) for warning in answer.result.warnings]), note,
        )  # fmt: skip
        log.append(record)
    except OSError as error:
        raise Refusal("disk-full" if error.args[0] == DISK_FULL else "not-saved", None) from None
    return record


def clear(log: Log) -> None:
    try:
        log.clear()
    except OSError:
        raise Refusal("not-saved", None) from None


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
