"""`--map` and `--ignore`: the user's word on what a column holds."""

import re
from dataclasses import dataclass

from host_sim.failure import Failure
from host_sim.office.engine import INPUTS
from host_sim.office.schedule.headers import key_for, kind_of, meaning_of
from host_sim.office.schedule.options import Options, split_pair
from host_sim.office.schedule.units import Unit, taken_by, unit_named
from host_sim.office.schedule.vocabulary import VOCABULARY, reduced

IGNORED = "ignore"
UNCLEAR = "unclear"  # a basis that only the row's method can settle
OTHER_ROLES = (
    "section", "tag", "note", "inputs", "case", "combination", "case-type", "basis", "station",
    "node", "family", "total", "shear", "torsion", IGNORED,
)  # fmt: skip
_ROLES = {role.lower(): role for role in (*INPUTS, *OTHER_ROLES)}


@dataclass(frozen=True)
class Target:
    role: str
    unit: Unit | None = None
    basis: str = ""
    unit_in_doubt: bool = False

    def __str__(self) -> str:
        unit = "?" if self.unit_in_doubt else self.unit.name if self.unit else ""
        return " ".join(filter(None, [self.role, unit and f"({unit})", self.basis]))


def _target(text: str) -> Target:
    """KEY, and then perhaps a unit and a basis."""
    name, *details = re.split(r"[\s:,()\[\]]+", text.strip())
    meaning = meaning_of(name)
    role = _ROLES.get(name.lower()) or _ROLES.get(key_for(meaning).lower())
    if not role:
        raise Failure(
            f"--map: there is no key {name}; give one from 'help keys', or {', '.join(OTHER_ROLES)}"
        )
    bases = [word for word in details if word in (*VOCABULARY["basis"], UNCLEAR)]
    spelt = " ".join(word for word in details if word and word not in (*bases, "?"))
    unit = unit_named(spelt)
    if spelt and not (unit and unit.suits(kind_of(role))):
        takes = taken_by(kind_of(role) or "number")
        raise Failure(f"--map: {spelt} is the wrong unit; {role} takes {takes}")
    return Target(role, unit, bases[0] if bases else meaning.basis, "?" in details)


class ColumnMap:
    """Remembers which entries were used, since one that matches nothing is a slip."""

    def __init__(self, options: Options) -> None:
        pairs = (split_pair("map", text) for text in options.map)
        self.targets = {title: _target(text) for title, text in pairs}
        self.targets |= {title.strip(): Target(IGNORED) for title in options.ignore}
        self.unmatched = dict.fromkeys(self.targets)
        self._loosely = {reduced(title): title for title in self.targets if reduced(title)}

    def _entry(self, index: int, title: str) -> str | None:
        """The closest match first, since T and t may be two columns."""
        for exact in (f"#{index + 1}", title.strip()):
            if exact in self.targets:
                return exact
        return self._loosely.get(reduced(title)) or self._loosely.get(
            reduced(meaning_of(title).stem)
        )

    def role_of(self, index: int, title: str) -> str:
        entry = self._entry(index, title) if self.targets else None
        return meaning_of(title).role if entry is None else self.targets[entry].role

    def take(self, titles: list[str]) -> dict[int, Target]:
        found = {}
        exact = {title.strip() for title in titles}
        for index, title in enumerate(titles):
            entry = self._entry(index, title)
            if entry is not None and (entry == title.strip() or entry not in exact):
                found[index] = self.targets[entry]
                self.unmatched.pop(entry, None)
        return found
