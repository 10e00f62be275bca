"""All that the office asks of the firmware, so that nothing else here knows its modules."""

from dataclasses import dataclass
from functools import cache

from strut import Answer, InputError
from strut.core.result import Refusal
from strut.query.answer_json import json_members, json_notes
from strut.query.answer_text import text_of
from strut.query.check import check_request
from strut.query.keys import MATERIALS, SHAPES, all_keys, key_named
from strut.query.names import catalog_section
from strut.query.numbers import figures
from strut.query.request import Request, parse
from strut.query.session import error_reply
from strut.query.stamps import choices as stamp_choices
from strut.query.units import Units, units_of
from strut.query.values import plain, quantity_kind, read_value, words_of

__all__ = ["MATERIALS", "SHAPES", "Answer", "InputError", "figures", "text_of", "units_of"]

Pairs = list[tuple[str, str]]


@dataclass(frozen=True)
class Input:
    """A key of `check`, over all the materials that take it."""

    name: str
    labels: tuple[str, ...]
    kind: str  # of unit, or "number"; empty if it takes only words
    words: tuple[str, ...]


def _inputs() -> dict[str, Input]:
    found: dict[str, Input] = {}
    for key in all_keys("check"):
        earlier = found.get(key.name, Input(key.name, (), "", ()))
        kind = "" if key.kind in ("word", "text") else quantity_kind(key)
        words = words_of(key) if key.kind in ("word", "ends") else []
        all_words = tuple(dict.fromkeys([*earlier.words, *words]))
        found[key.name] = Input(key.name, (*earlier.labels, key.label()), kind, all_words)
    del found["format"]
    return found


INPUTS = _inputs()


def choices(name: str) -> list[str]:
    """The words that a key takes, with those of a grade stamp."""
    stamps = stamp_choices(name, False) if name in ("species", "grade") else []
    return [*(INPUTS[name].words if name in INPUTS else ()), *stamps]


def refusal(message: str, key: str | None = None, kind: str = "syntax") -> InputError:
    error = InputError(message)
    error.error, error.key, error.message = kind, key, message
    return error


def check(section: str, pairs: Pairs, system: str) -> Answer:
    """Raises InputError."""
    return Request("check", section, pairs, system).attempt(check_request)


def split_command(text: str) -> tuple[str, Pairs]:
    """The section and the pairs of what would follow `check`. Raises InputError."""
    request = Request("check", "", []).attempt(lambda _: parse("check " + text))
    return request.subject, request.pairs


def material_of(section: str) -> str | None:
    """None unless the catalog has it."""
    try:
        return catalog_section(section).material
    except Refusal:
        return None


@cache
def usual_unit(kind: str, system: str) -> str:
    """That of a bare number; empty if it depends on the material."""
    found = set()
    for material in MATERIALS:
        units = Units(system)
        units.material = material
        found.add(units.unit(kind))
    return found.pop() if len(found) == 1 else ""


def amount(name: str, text: str, system: str) -> float:
    """A force or a moment, in the system's usual unit. Raises InputError."""
    key, request = key_named(name), Request("check", "", [], system)
    assert key
    value = request.attempt(lambda _: read_value(key, text, request.units))
    return request.units.convert(value, INPUTS[name].kind)


def is_plausible(name: str, text: str, system: str) -> bool:
    """Whether it is within the key's range for some material."""
    for material in MATERIALS:
        key, units = key_named(name, material), Units(system)
        units.material = material
        try:
            if key and key.suits(material) and read_value(key, text, units) is not None:
                return True
        except Refusal:
            continue
    return False


def in_ascii(text: str) -> str:
    """With primes, times signs and fractions spelt plainly, if that leaves nothing else."""
    try:
        return plain(text, None)
    except Refusal:
        return text


def lead_ratio(answer: Answer) -> tuple[str, float | None]:
    """The name and value of the figure to show beside a verdict."""
    return answer.lead_ratio()


def json_reply(outcome: Answer | InputError) -> str:
    if isinstance(outcome, InputError):
        return error_reply(outcome, True).rstrip()
    return '{"ok":true' + json_members(outcome) + json_notes(outcome) + "}"
