"""What a pass hangs on, as data and in words."""

from strut.commands.outcome import Plain
from strut.commands.values import show_value
from strut.declared.inputs import known_input
from strut.declared.packed import entry

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.mechanics.column import Column
    from strut.mechanics.result import Result
    from strut.quantities.units import Units


def condition_objects(column: "Column", result: "Result", units: "Units") -> list[Plain]:
    return [
        Plain(
            ("key", key),
            ("value", show_value(known_input(key, column.section.material), worse, units)),
            ("capacity", None if capacity is None else units.convert(capacity, "force")),
        )
        for _, key, worse, capacity, _ in result.hangs_on
    ]


def briefly(column: "Column", result: "Result", units: "Units") -> list[str]:
    """What must be true, as in `steel is A36`."""
    briefs, assumed = [], dict(column.assumed)
    for name, key, _, _, _ in result.hangs_on:
        brief = entry("assumption in words " + name)[1]
        if "{}" in brief:
            declared = known_input(key, column.section.material)
            brief = brief.replace("{}", show_value(declared, assumed[key], units))
        briefs.append(brief)
    return briefs


def add_warnings(column: "Column", result: "Result", units: "Units") -> None:
    """Ahead of any others."""
    warnings: list[tuple[str | float, ...]] = []
    for brief, tried, (name, key, _, capacity, together) in zip(
        briefly(column, result, units), condition_objects(column, result, units), result.hangs_on
    ):
        worse = "%s=%s%s" % (key, tried["value"], " and the rest together" if together else "")
        then = (
            "cannot be rated" if capacity is None else "may carry " + units.show(capacity, "force")
        )
        warnings.append(("hangs-on", brief, worse, then, entry("assumption in words " + name)[0]))
    result.warnings[:0] = warnings
