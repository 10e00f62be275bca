"""A second look at a pass, for cells that were read one way and might mean another."""

import re

from host_sim.office.engine import Answer, refusal
from host_sim.office.schedule.columns import Column, having, headed
from host_sim.office.schedule.labels import word_starting
from host_sim.office.schedule.row import Row
from host_sim.office.schedule.vocabulary import VOCABULARY

_NUMBER = re.compile(r"[0-9]{1,9}(\.[0-9]+)?")
_YEARS = range(1800, 2100)
_MAYBE_LOADS = VOCABULARY["unused"]["maybe_loads"]
_USUAL_YIELDS = frozenset(VOCABULARY["cells"]["usual_yields"])


def _number_in(row: Row, column: Column) -> float:
    cell = row.cells[column.index].strip()
    return float(cell) if _NUMBER.fullmatch(cell) else 0


class Suspicions:
    """Most only warn, since the usual reading is nearly always the right one."""

    def __init__(self, columns: list[Column]) -> None:
        self.unknown = having(columns, "")
        self.maybe_loads = [c for c in self.unknown if word_starting(c.title, _MAYBE_LOADS)]
        self.yields = [each for each in headed(having(columns, "Fy"), ["fy"]) if not each.unit]
        in_small_units = any(
            each.unit and each.unit.name in ("lb", "N") for each in having(columns, "load", "dead")
        )
        self.load_scale = 0.001 if in_small_units else 1

    def of_pass(self, row: Row, answer: Answer) -> tuple[str, ...]:
        cautions: tuple[str, ...] = ()
        for column in self.unknown:
            number = _number_in(row, column)
            if (answer.demand or 0) + number * self.load_scale > answer.capacity:
                doubt = (
                    f"{column} is not understood, and if its {number:g} is a load the column "
                    f"fails; give {column.map_flag('KEY')} or {column.ignore_flag()}"
                )
                if column in self.maybe_loads and int(number) not in _YEARS:
                    raise refusal(doubt, None, "unknown")
                cautions += (doubt,)
        for column in self.yields:
            if (number := _number_in(row, column)) and number not in _USUAL_YIELDS:
                cautions += (
                    f"{column} is taken as the yield stress, but {number:g} is not a usual one; "
                    f"if it is a force, give {column.map_flag('shear')}",
                )
        return cautions
