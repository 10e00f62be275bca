"""From an answer to its record in the log, and what can later be done to that."""

from strut.commands.outcome import Digits, Plain
from strut.commands.session import VERSION
from strut.declared.inputs import known_input
from strut.quantities.numbers import DIGITS, figures
from strut.quantities.text import plain
from strut.refusal import Refusal
from strut.storage import NO_CLOCK
from strut.storage.log import DISK_FULL, LOG_FORMAT, Log, Record
from strut.storage.sealed import seal
from strut.storage.tags import next_tag

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.commands.answer import Answer
    from strut.storage import Storage


def exact_inputs(answer: "Answer") -> list[tuple[str, str]]:
    """Each input as it was typed, not rounded, with its unit written out."""
    assert answer.request
    pairs: list[tuple[str, str]] = []
    for name, text in answer.request.pairs:
        declared = known_input(name, answer.material)
        text, unit = plain(text, name), answer.units.unit(declared.unit_kind)
        if declared.name in ("species", "grade"):  # in the spelling that was understood
            text = answer.column.given[declared.name]
        elif unit:
            text = ":".join([_with_unit(part.strip(), unit) for part in text.split(":")])
        if declared.name not in ("units", "format"):
            pairs.append((declared.name, text))
    return pairs


def _with_unit(text: str, unit: str) -> str:
    return text if text.strip(DIGITS + " .,/+-eE") else text + unit


def save(storage: "Storage", answer: "Answer", tag: str = "", note: str = "") -> Record:
    """Returns only once the record is on flash."""
    numbers = (answer.capacity, answer.demand, answer.past_one(answer.ratio))
    capacity, demand, ratio = ["" if value is None else figures(value) for value in numbers]
    inputs = " ".join(["%s=%s" % pair for pair in exact_inputs(answer)])
    warnings = " ".join([str(warning[0]) for warning in answer.result.warnings])
    try:
        log = Log(storage.folder)
        number, last_tag = latest = log.latest()
        longest = known_input("tag").limits[1]
        filed_as = tag or next_tag(log, last_tag, storage.last_counted == latest, longest)
        record = Record(
            str(number + 1), filed_as, storage.clock.now() or NO_CLOCK, VERSION, answer.section,
            inputs, answer.method, answer.basis, answer.unit, capacity, demand, ratio,
            answer.verdict or "", answer.mode, warnings, note,
        )  # fmt: skip
        log.append(record)
    except OSError as error:
        raise _not_saved(error) from None
    storage.last_counted = None if tag else (number + 1, record.tag)
    return record


def relabel(storage: "Storage", record: Record, tag: str, note: str) -> Record:
    """Give a saved record a tag or a note, where it stands. What is left empty stays as it was."""
    log, storage.last_counted = Log(storage.folder), None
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


def record_object(r: Record) -> Plain:
    return Plain(
        ("record", Digits(r.number)), ("tag", r.tag), ("time", r.time), ("firmware", r.firmware),
        ("section", r.section), ("inputs", r.inputs), ("method", r.method), ("basis", r.basis),
        ("unit", r.unit), ("mode", r.mode), ("note", r.note),
        ("capacity", Digits(r.capacity or "null")), ("demand", Digits(r.demand or "null")),
        ("ratio", Digits(r.ratio or "null")),
        ("verdict", r.verdict or None), ("warnings", r.warnings.split()),
    )  # fmt: skip
