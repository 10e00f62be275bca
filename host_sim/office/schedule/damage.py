"""Columns of damage. `Side`, `Location` and `Shell` may be only labels, as their cells show."""

from collections.abc import Collection
from functools import lru_cache

from host_sim.office import engine
from host_sim.office.engine import INPUTS, refusal
from host_sim.office.schedule.columns import LABEL, Column, having
from host_sim.office.schedule.labels import is_number, tells_of_damage, word_starting
from host_sim.office.schedule.units import unit_in
from host_sim.office.schedule.vocabulary import (
    VOCABULARY,
    by_spelling,
    pattern,
    phrase_in,
    reduced,
    reduced_set,
)

_DAMAGE = VOCABULARY["damage"]
KEYS = frozenset(_DAMAGE["keys"])
MAY_BE_NONE = frozenset(_DAMAGE["may_be_none"])
_ALSO_LABELS = by_spelling(_DAMAGE["also_labels"])
_NONE = reduced_set(_DAMAGE["none"])
_SIZE_IN_WORDS = pattern("size")


def is_none(key: str, cell: str) -> bool:
    """A survey writes 0 under `Dent` even for a shape that takes no dent. A lean of 0 is plumb."""
    is_zero = key != "lean" and cell[0] == "0" and not cell.strip("0.,")
    return is_zero or reduced(cell) in _NONE


def _is_size(cell: str) -> bool:
    if unit := unit_in(cell):
        return not unit.kinds.isdisjoint(["size", "percent"])
    return is_number(cell) or cell[0] == "=" or bool(_SIZE_IN_WORDS.search(cell))


@lru_cache(maxsize=1024)
def _is_value(key: str, cell: str) -> bool:
    if INPUTS[key].kind:
        return _is_size(cell) or tells_of_damage(cell.lower().replace(key, ""))
    return reduced(cell) in {*INPUTS[key].words, *by_spelling(VOCABULARY["values"][key])}


def _key_in_doubt(column: Column) -> str:
    """That which its header may give, if the header could as well be a label's."""
    if column.mapped or column.unit or word_starting(column.title, _DAMAGE["telling_words"]):
        return ""
    if column.role in _DAMAGE["also_labels"]:
        return column.role
    return "" if column.role else _ALSO_LABELS.get(column.symbol, "")


def _may_be_wood(columns: list[Column]) -> bool:
    sections = (cell for column in having(columns, "section") for cell in column.tally.sample)
    graded = any(column.tally.filled for column in having(columns, "species", "Fc"))
    return graded or any(engine.material_of(cell) == "wood" for cell in sections)


def _holds_values(key: str, column: Column, columns: list[Column]) -> bool:
    """One size is enough, since to leave it out could pass a column that fails."""
    sample = column.tally.sample
    if not INPUTS[key].kind:
        return bool(sample) and all(_is_value(key, cell) for cell in sample)
    words = (cell for cell in sample if not any(map(str.isdigit, cell)))  # not a grid's X-1
    found = any(phrase_in(cell, _DAMAGE["findings"]) for cell in words) and _may_be_wood(columns)
    return found or any(_is_value(key, cell) for cell in sample)


def settle_labels(columns: list[Column], set_keys: Collection[str]) -> None:
    doubtful = {column: key for column in columns if (key := _key_in_doubt(column))}
    given = {*set_keys, *(column.role for column in columns if column.tally.filled)}
    taken = {column.role for column in columns if column not in doubtful}
    for column, key in doubtful.items():
        subjects = _DAMAGE["describes"].get(key)
        has_subject = not subjects or not given.isdisjoint([*subjects, "inputs"])
        is_spare = bool(subjects) and key in taken  # as Location is, beside Damage location
        if has_subject and not is_spare and _holds_values(key, column, columns):
            column.role = key
        elif column.tally.filled or column.role != key:
            column.role = column.role and LABEL
            column.resembles = key if has_subject and not is_spare else ""


def heed_label(column: Column, cell: str) -> tuple[str, ...]:
    """Cautions for a key's value among labels. With no word, the worst is taken; a size refuses."""
    key = column.resembles
    if not _is_value(key, cell):
        return ()
    mixed = f"'{cell[:40]}' under {column.name} may give {key}, but other cells there are labels"
    flags = f"{column.map_flag(key)} or {column.ignore_flag()}"
    if INPUTS[key].kind:
        raise refusal(f"{mixed}; give {flags}", key, "conflict")
    return (f"{mixed}, so it is not used; give {flags}",)
