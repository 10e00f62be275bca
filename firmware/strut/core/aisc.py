"""Steel columns by AISC 360, chapter E."""

from strut.core.aisc_buckling import elastic_stress
from strut.core.aisc_plates import effective_area
from strut.core.curves import RIGID, exceeds
from strut.core.result import Result
from strut.core.steel import ADVISED_SLENDERNESS, OMEGA, PHI, E, nominal_stress, yield_stress

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.core.column import Column
    from strut.core.section import Section


def rate(column: "Column", s: "Section", result: Result) -> None:
    step = result.step
    Fy = step("Fy", yield_stress(column))
    step("E", E)
    result.area = step("A", s.A)
    if s.shape == "angle":
        from strut.core.aisc_angles import angle_elastic_stress

        Fe = angle_elastic_stress(column, s, Fy, result)
    else:
        Fe = elastic_stress(column, s, result)
    if Fe == RIGID:
        result.mode = "yield"
    result.regime = "elastic" if Fy > 2.25 * Fe else "inelastic"
    Fn = step("E3-3" if Fy > 2.25 * Fe else "E3-2", nominal_stress(Fy, Fe))
    Ae = effective_area(s, Fy, Fn, result)
    if exceeds(result.slenderness, ADVISED_SLENDERNESS):
        result.warn("slender", result.slenderness, ADVISED_SLENDERNESS)
    if s.shape == "props":
        result.warn("props")
    if column.method in ("asd89", "lrfd99"):
        from strut.core.aisc_older import rate_by_older_rules

        rate_by_older_rules(column, s, Fy, Ae, result)
        return
    if Ae < s.A:
        result.warn("slender-plates", 100 * Ae / s.A)
    Pn = step("E7-1" if Ae < s.A else "E3-1", Fn * Ae)
    if column.factored:
        result.standard, result.capacity = "AISC 360-22 LRFD", step("E1-lrfd", PHI * Pn)
    else:
        result.standard, result.capacity = "AISC 360-22 ASD", step("E1-asd", Pn / OMEGA)
    if any(map(column.given.get, ("ex", "ey", "Mx", "My", "bow", "Cb", "Cm"))):
        from strut.core.aisc_bending import add_bending

        add_bending(column, s, Fy, result)
    if result.mode != "beam-column":
        result.others.append(("asd", Pn / OMEGA) if column.factored else ("lrfd", PHI * Pn))
