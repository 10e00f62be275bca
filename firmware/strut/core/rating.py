"""Rate a column: choose the method, combine the loads, and allow for what has been lost."""

from strut.core.column import BENDING_KEYS, Column
from strut.core.curves import exceeds
from strut.core.result import Refusal, Result

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Container

    from strut.core.section import Section

    Method = Callable[[Column, Section, Result], None]

ABSURD_SLENDERNESS = 500
WEAR_KEYS = ("loss", "tf", "tw", "t", "b", "bf", "d")


def basis(method: str, given: "Container[str]") -> str:
    """Barbero's are failure loads if the method was asked for by name, and with no FS."""
    if method == "euler":
        return "critical"
    if method == "barbero":
        return "factored" if "method" in given and "FS" not in given else "service"
    return "factored" if method in ("lrfd", "lrfd99") else "service"


def _method(column: "Column") -> "Method":
    """Each loads on first use, so a small heap need hold only one material's."""
    if column.method == "euler":
        from strut.core.euler import rate
    elif column.method == "yuan":
        from strut.core.yuan import rate
    elif column.method == "barbero":
        from strut.core.barbero import rate
    elif column.section.material == "wood":
        from strut.core.nds import rate
    else:
        from strut.core.aisc import rate
    return rate


def load_cases(column: "Column") -> list[tuple[str | None, float | None]]:
    """Each combination's name and axial load, the heaviest first."""
    given = column.given
    if "dead" not in given and "live" not in given:
        return [(None, given.get("load"))]
    if "load" in given:
        raise Refusal("either", "load", "dead and live")
    dead, live = column.value("dead"), column.value("live")
    cases: list[tuple[str | None, float | None]] = [("D+L", dead + live), ("D", dead)]
    if column.factored:
        cases = [("1.2D+1.6L", 1.2 * dead + 1.6 * live), ("1.4D", 1.4 * dead)]
        if dead > 8 * live:
            cases.reverse()
    # Only wood is weaker under a load that stays, so only there can the lighter case govern.
    lasting_matters = column.section.material == "wood" and column.method != "euler" and dead
    return cases if lasting_matters else cases[:1]


def rate_column(column: "Column", with_working: bool = False) -> Result:
    column.factored = basis(column.method, column.given) == "factored"
    worst = _worst_case(column, with_working)
    # Its own slenderness shows a slip of units; one that discounts the braces does not.
    if worst.slenderness > ABSURD_SLENDERNESS and not worst.warns("braces-ignored"):
        mode = column.slenderness(column.section)[1]
        raise Refusal("absurd-slenderness", column.length_key(mode), worst.slenderness)
    if not worst.capacity:
        worst.warn("bending-alone")
    warn_of_overridden_keys(column, worst)
    wanted = worst.passes() or not column.only_if_passing
    if wanted and column.Lx > column.Ly:
        _warn_of_one_flange(column, worst)
    return worst


def warn_of_overridden_keys(column: "Column", result: Result) -> None:
    given = column.given
    for general in ("L", "K"):
        if general in given and general + "x" in given and general + "y" in given:
            result.warn("idle-overridden", general)
    if column.brace:
        from strut.core.twist import Twist

        if not Twist(column).passes_braces:
            result.warn("idle-brace")


def _warn_of_one_flange(column: "Column", result: Result) -> None:
    """Girts and sheeting seldom stop twist, so say what the column carries if they do not."""
    from strut.core.twist import braces_assumed_to_stop_twist

    twists = column.section.shape in ("i", "channel", "tee") and column.method != "euler"
    if not (twists and braces_assumed_to_stop_twist(column)):
        return
    loose = Column(
        column.section, column.method, dict(column.given, brace="flange"), column.defaults
    )
    loose.factored = column.factored
    try:
        capacity = _worst_case(loose, False).capacity
    except Refusal:
        result.warn("one-flange-unrated")
        return
    if exceeds(result.capacity, capacity):
        result.warn("one-flange", capacity, column.Lx)


def _worst_case(column: "Column", with_working: bool) -> Result:
    cases = load_cases(column)
    worst = _rate_case(column, cases[0], with_working)
    for case in cases[1:]:
        other = _rate_case(column, case, with_working)
        if (other.demand or 0) * worst.capacity > (worst.demand or 0) * other.capacity:
            worst = other
    return worst


def quick_test(column: "Column") -> "Callable[[float, float, float], bool] | None":
    """For searches: a cheap test on A, rx and ry that fails only sections sure to fail.

    Only steel has sections enough to need one.
    """
    if column.section.material != "steel":
        return None
    from strut.core.steel import could_carry

    column.factored = basis(column.method, column.given) == "factored"
    column.load = load_cases(column)[0][1]
    return could_carry(column)


def _rate_case(
    column: "Column", case: tuple[str | None, float | None], with_working: bool
) -> Result:
    combination, load = case
    column.load, column.dead_alone = load, combination in ("D", "1.4D")
    method, new = _method(column), column.section
    result = Result(with_working)
    result.combination, result.demand = combination, load
    if not (any(map(column.given.get, WEAR_KEYS)) or column.bow()):
        method(column, new, result)
    else:
        _rate_as_found(column, method, result)
    moments = column.given.get("Mx") or column.given.get("My")
    if column.dead_alone and moments and new.material == "wood":
        result.warn("moment-as-permanent")
    return result


def _rate_as_found(column: "Column", method: "Method", result: Result) -> None:
    from strut.core.wear import remaining

    new = column.section
    worn = remaining(new, column.given, result)
    if worn is new and not column.bow():
        method(column, new, result)
        return
    axes_differ = column.KLx != column.KLy or any(map(column.given.get, BENDING_KEYS[:4]))
    if worn.b > worn.d and new.shape in ("rect", "box") and axes_differ:
        raise Refusal("which-axis", "d")
    result.warn("screening")
    if worn is not new:
        for name in ("d", "b", "tf", "tw"):
            if getattr(worn, name):
                result.step("left", getattr(worn, name), name)
    if new.material == "frp" and column.method != "euler" and worn is not new:
        from strut.core.frp_wear import rate_worn

        rate_worn(column, worn, result)
    else:
        method(column, worn, result)
    if column.only_if_passing and not result.passes():
        return
    whole = Result()
    column.as_found = False
    method(column, new, whole)
    column.as_found = True
    result.as_new = result.step("as-new", whole.capacity)
    # Trimming a slender plate can lift it out of a rule's reach. That earns no credit.
    result.capacity = min(result.capacity, whole.capacity)
