"""Pultruded FRP columns by Yuan (1997), with the corrections that docs/frp.md lists."""

from strut.materials import frp
from strut.materials.frp.heat import heat_factors
from strut.materials.frp.twist import twisting_stress
from strut.mechanics.curves import RIGID, euler_stress
from strut.mechanics.result import Result

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.mechanics.column import Column
    from strut.mechanics.section import Section


def rate(column: "Column", s: "Section", result: "Result") -> None:
    step = result.step
    strength, modulus = heat_factors(column, result)
    E = step("E", column.value("E"))
    if modulus < 1:
        E = step("E-hot", E * modulus)
    ratio = column.work_slenderness(s, result)
    short, short_mode = _short_column_stress(s, ratio, E, strength, result)
    long = step("Y5", euler_stress(E, ratio))
    twisting = twisting_stress(column, s, E, modulus, result)
    if twisting < long:
        long, result.mode = twisting, "torsional"
    result.regime = "long" if long < short else "short"
    if short <= long:
        result.mode = short_mode
    result.area = step("A", s.A)
    FS = frp.safety_factor(column, result)
    allowed_area = s.A / FS
    result.capacity = step("Y-P", min(short, long) * allowed_area)
    result.others.append(("as-short", short * allowed_area))
    if long < RIGID:
        result.others.append(("as-long", long * allowed_area))
    if column.by_general_rule:
        from strut.sections.bending import bending_terms

        F = step("F-general", _short_column_stress(s, 0, E, strength, Result())[0] / FS)
        result.bending_terms = bending_terms(s, column.KLx, column.KLy, F, E / FS)
    frp.warn_of_test_range(s, ratio, result)


def _short_column_stress(
    s: "Section", slenderness: float, E: float, strength: float, result: "Result"
) -> tuple[float, str]:
    """Eqs. 1 to 4 and 6: the lowest, and its mode."""
    step = result.step
    crushing = step("Y1", frp.BEARING_STRENGTH * strength)
    if s.shape == "tube":
        crushing = min(crushing, step("Y2", strength * _line_stress(30, 7, slenderness)))
    elif frp.crushes_as_an_i(s):
        line = _line_stress(frp.I_BEARING_STRENGTH, 7.6, slenderness)
        crushing = min(crushing, step("Y3", strength * line))
    return min([(crushing, "crushing")] + frp.local_buckling_stresses(s, E, result))


def _line_stress(intercept: float, run: float, slenderness: float) -> float:
    """Eqs. 2 and 3, which hold only until they first cross Euler's curve.

    Left alone a line crosses back and goes negative. It is furthest above the curve two thirds of
    the way to zero, so holding it level from there keeps it out of the way.
    """
    return max(intercept - slenderness / run, intercept / 3)
