"""Which headers that Strut does not use are harmless, and which might be structural."""

import re
from collections.abc import Collection

from host_sim.office.engine import INPUTS
from host_sim.office.schedule.headers import Meaning
from host_sim.office.schedule.names import steel_grade
from host_sim.office.schedule.units import unit_in, unit_named
from host_sim.office.schedule.vocabulary import (
    VOCABULARY,
    by_spelling,
    phrase_in,
    reduced,
    reduced_set,
    words_in,
)

_UNUSED = VOCABULARY["unused"]
_LABELS = frozenset(_UNUSED["labels"] + _UNUSED["prose"])
_FILLERS = frozenset(["of", "the", "in", "on", "for", "and"])
_STRUCTURAL_KINDS = ("length", "size", "force", "moment", "stress", "side-load", "stiffness")
_NUMBER = re.compile(r"[-+\u2212(<>~]? ?[.,]?\d[\d.,/ '\"-]*(?:[eE][-+]?\d+)?\)?")
_DATE = re.compile(r"\d{1,4}([-/.])\d{1,2}\1\d{2,4}(?![\d/])")
END_WORDS = reduced_set(INPUTS["K"].words) | by_spelling(VOCABULARY["values"]["K"]).keys()
_METHOD_WORDS = reduced_set(
    [
        *INPUTS["method"].words,
        *(word for each in VOCABULARY["basis"].values() for word in each["words"]),
    ]
)


def is_number(cell: str) -> bool:
    """With or without a unit."""
    if len(cell) >= 64 or _DATE.match(cell):
        return False
    return bool(_NUMBER.fullmatch(cell) or unit_in(cell))


def word_starting(title: str, starts: Collection[str]) -> str | None:
    words = (word for word in words_in(title) if word not in _UNUSED["not_alarming"])
    return next((word for word in words if word.startswith(tuple(starts))), None)


def is_alarming(title: str) -> bool:
    return bool(word_starting(title, _UNUSED["alarming"]))


def is_other_part(title: str) -> bool:
    return bool(phrase_in(title, _UNUSED["other_parts"]))


def has_word(title: str, group: str) -> bool:
    return not set(words_in(title)).isdisjoint(_UNUSED[group])


def is_label(meaning: Meaning, has_loads: bool) -> bool:
    """Known to have no bearing on a verdict."""
    stem, unit = meaning.stem, meaning.unit
    if is_alarming(stem):
        return False
    if is_other_part(stem):
        return not word_starting(stem, _UNUSED["loadlike"])
    if reduced(stem) in reduced_set(_UNUSED["weights"]):
        own_weight = unit is None or unit.name in _UNUSED["weight_units"]
        return own_weight and (has_loads or bool(unit and "side-load" in unit.kinds))
    words = {word for word in words_in(stem) if not word.isdigit()} - _FILLERS
    placed = unit is None or ("length" in unit.kinds and has_word(stem, "elevations"))
    return bool(words) and words <= _LABELS and placed


def cause_for_alarm(title: str, meaning: Meaning, sample: Collection[str]) -> str:
    """Why a column that is not understood might be structural; nothing if there is no cause."""
    if word := word_starting(title, _UNUSED["alarming"]):
        return f"'{word}' may bear on the verdict"
    if not any(is_number(cell) or cell[0] in "=#" for cell in sample):  # or formulas gone wrong
        return cause_in_words(sample)
    for unit in (meaning.unit, *map(unit_in, sample)):
        if unit and not unit.kinds.isdisjoint([*_STRUCTURAL_KINDS, "percent"]):
            return f"it holds numbers in {unit.name}"
    if word := word_starting(title, _UNUSED["alarming_over_numbers"]):
        return f"it holds numbers, and '{word}' may bear on the verdict"
    if not title.strip():
        return "it holds numbers"
    symbols = [word for word in words_in(meaning.stem) if word not in VOCABULARY["fillers"]]
    if symbols and all(len(word) <= 3 for word in symbols):
        return "it is a symbol over numbers"
    return cause_in_words(sample)


def cause_in_words(sample: Collection[str]) -> str:
    if sample and all(unit_named(cell) and (len(cell) > 1 or cell in "mN") for cell in sample):
        return "it holds units"
    if sample and all(map(steel_grade, sample)):
        return "it holds grades"
    if sample and all(reduced(cell) in _METHOD_WORDS for cell in sample):
        return "it holds methods or load bases"
    ends = (cell for cell in sample if reduced(cell) in END_WORDS or reduced(cell) == "free")
    return next((f"it holds end conditions, such as '{cell}'" for cell in ends), "")


def is_loadlike(title: str, meaning: Meaning) -> bool:
    forceful = meaning.kind == "force" or (meaning.unit and "force" in meaning.unit.kinds)
    return bool(forceful or word_starting(title, _UNUSED["loadlike"]))
