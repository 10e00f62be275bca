"""Steel columns by AISC's 1989 and 1999 specifications, for checking against old drawings."""

from math import pi, sqrt

from strut.core.aisc_plates import UNSTIFFENED, plates
from strut.core.curves import euler_stress
from strut.core.result import Refusal, Result
from strut.core.steel import E, excess_bow, nominal_stress

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.core.aisc_plates import Plate
    from strut.core.column import Column
    from strut.core.section import Section


def _outstand_factor(plate: "Plate", Fy: float) -> float:
    """Qs of Appendix B5. Unlike today's E7, it does not ease off in a long column."""
    name, _, b, t, limit, edges = plate
    if edges != UNSTIFFENED:
        return 1
    if name.startswith("leg"):
        s = b / t * sqrt(Fy)
        return 1 if s <= 76 else 1.340 - 0.00447 * s if s < 155 else 15500 / (s * s)
    excess = b / t / (limit * sqrt(E / Fy))
    if name == "stem":
        return 1.908 - 0.915 * excess if excess < 1.373 else 1.227 / (excess * excess)
    return 1.415 - 0.416 * excess if excess < 1.83 else 2.197 / (excess * excess)


def rate_by_older_rules(
    column: "Column", s: "Section", Fy: float, Ae: float, result: Result
) -> None:
    """Flexural buckling only: their own rules for the rest could not be verified."""
    if Ae < s.A or result.mode in ("torsional", "flexural-torsional", "one-leg"):
        cause = "a slender plate" if Ae < s.A else result.mode + " buckling"
        raise Refusal("older-rules", "method", column.method, cause)
    if excess_bow(column, s)[1]:
        raise Refusal("older-rules", "bow", column.method, "bending")
    # The steps so far show that nothing else governs. Keep only those these rules share.
    shared = ("Fy", "E", "A", "Lc", "r", "Lc/r", "KL/r")
    result.steps = result.steps and [line for line in result.steps if line[0] in shared]
    step, ratio = result.step, result.slenderness
    Q = min([_outstand_factor(plate, Fy) for plate in plates(s)] + [1])
    if Q < 1:
        Fy = step("QFy", step("Q", Q) * Fy)
    if column.method == "asd89":
        u = ratio / step("Cc", sqrt(2 * pi * pi * E / Fy))
        elastic = u > 1
        if elastic:
            Fa = step("89-E2-2", 12 * euler_stress(E, ratio) / 23)
        else:
            Fa = step("89-E2-1", Fy * (1 - u * u / 2) / (5 / 3 + 3 * u / 8 - u * u * u / 8))
        result.standard, result.capacity = "AISC ASD 1989", step("89-P", Fa * s.A)
    else:
        elastic = step("99-E2-4", ratio / pi * sqrt(Fy / E)) > 1.5
        Fcr = step("99-E2-3" if elastic else "99-E2-2", nominal_stress(Fy, euler_stress(E, ratio)))
        result.standard, result.capacity = "AISC LRFD 1999", step("99-P", 0.85 * Fcr * s.A)
    result.regime = "elastic" if elastic else "inelastic"
