"""Euler's critical load for any section. It has no margin of safety."""

from strut.materials import material_named
from strut.mechanics.curves import euler_stress, exceeds
from strut.refusal import Refusal

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.mechanics.column import Column
    from strut.mechanics.result import Result
    from strut.mechanics.section import Section

SHORT_UP_TO, LONG_FROM = 40, 150


def rate(column: "Column", s: "Section", result: "Result") -> None:
    step = result.step
    ratio = column.work_slenderness(s, result)
    if ratio <= 0.001:
        raise Refusal("euler-braced", column.length_at_fault(result.mode))
    E, strength = material_named(s.material).modulus_and_strength(column, s)
    stress = step("euler-F", euler_stress(step("E", E), ratio / step("n", column.value("n"))))
    result.area = step("A", s.A)
    result.capacity = step("euler-P", stress * s.A)
    result.regime = _regime(ratio)
    if not strength:
        result.warn("strength-unknown")
    elif stress > strength:
        result.warn("past-strength", stress, strength)


def _regime(slenderness: float) -> str:
    if not exceeds(slenderness, SHORT_UP_TO):
        return "short"
    return "intermediate" if exceeds(LONG_FROM, slenderness) else "long"
