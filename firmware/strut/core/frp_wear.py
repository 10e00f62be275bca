"""Worn FRP. A profile's rating rests on tests, so it is scaled by what its plates would lose."""

from strut.core import barbero, yuan
from strut.core.column import BENDING_KEYS, Column
from strut.core.result import Result

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.core.section import Section


def rate_worn(column: Column, worn: "Section", result: Result) -> None:
    step = result.step
    rate = yuan.rate if column.method == "yuan" else barbero.rate
    rate(column, column.section, result)
    # Twins are rated from their plates alone, under concentric load.
    dropped = BENDING_KEYS + ("EI", "PL")
    given = {key: value for key, value in column.given.items() if key not in dropped}
    if column.section.family == "WB" and "heat" not in given:
        given["resin"] = given.get("resin", "vinylester")
    was, now = Result(), Result()
    for section, rating in ((column.section, was), (worn, now)):
        twin = barbero.as_measured(section)
        rate(Column(twin, column.method, given, column.defaults), twin, rating)
    left = min(1.0, step("twin", now.capacity, "worn") / step("twin", was.capacity, "new"))
    result.capacity = step("twin-P", result.capacity * left)
    result.area *= now.area / was.area
    result.others = []
    for warning in now.warnings:
        if warning[0] == "thin-wall":
            result.warn(*warning)
    if result.mode == "beam-column":  # thinner plates also raise e/t and lower Mcr
        bent = Result()
        rate(column, worn, bent)
        result.capacity = min(result.capacity, step("worn-bent", bent.capacity))
    else:
        result.mode, result.regime = now.mode, now.regime
