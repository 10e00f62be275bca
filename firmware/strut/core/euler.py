"""Euler's critical load for any section. It has no margin of safety."""

from strut.core.curves import euler_stress, exceeds
from strut.core.result import Refusal, Result

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.core.column import Column
    from strut.core.section import Section


def _modulus_and_strength(column: "Column", s: "Section") -> tuple[float, float]:
    """The strength is 0 where it is not known."""
    given, new = column.given, column.section
    if s.material == "steel":
        from strut.core.steel import E as STEEL_MODULUS
        from strut.core.steel import yield_stress

        return given.get("E") or column.assume("E", STEEL_MODULUS), yield_stress(column)
    if s.material == "wood":
        from strut.core.nds_factors import reference_value

        known = column.timber or "Fc" in given
        return reference_value(column, "E"), reference_value(column, "Fc") if known else 0
    from strut.core.yuan import short_stress

    tested = new.EI and "E" not in given
    E = column.assume("E", new.EI / new.Iy) if tested else column.value("E")
    return E, short_stress(s, 0, E, 1, Result())[0]


def rate(column: "Column", s: "Section", result: Result) -> None:
    step = result.step
    ratio = column.work_slenderness(s, result)
    if ratio <= 0.001:
        raise Refusal("euler-braced", column.length_key(result.mode))
    E, strength = _modulus_and_strength(column, s)
    stress = step("euler-F", euler_stress(step("E", E), ratio / step("n", column.value("n"))))
    result.area = step("A", s.A)
    result.standard, result.capacity = "Euler", step("euler-P", stress * s.A)
    result.regime = (
        "short" if not exceeds(ratio, 40) else "intermediate" if exceeds(150, ratio) else "long"
    )
    if not strength:
        result.warn("strength-unknown")
    elif stress > strength:
        result.warn("past-strength", stress, strength)
