"""FRP wide-flange beam-columns by Barbero and DeVivo (1999), bent about the weak axis."""

from strut.materials.frp import safety_factor, warn_of_test_range
from strut.mechanics.curves import exceeds
from strut.methods.barbero.member import Member
from strut.refusal import Refusal

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.mechanics.column import Column
    from strut.mechanics.result import Result
    from strut.mechanics.section import Section


def rate(column: "Column", s: "Section", result: "Result") -> None:
    step = result.step
    member = Member(column, s, result)
    FS = 1 if column.factored else safety_factor(column, result)
    P = member.Pc
    e, M, w = member.eccentricity(), FS * column.side_load("My"), FS * column.side_load("w")
    if e or M or w:
        bent = _beam_column_load(member, s, e, M, w)
        if member.left_by_twist < 1:  # the fits know only the length between the y braces
            bent = step("B7-twist", bent * member.left_by_twist)
        P = min(P, bent)
    result.capacity = step("B-P", P) if column.factored else step("B-P/FS", P / FS)
    if not (M or w):
        column.warn_if_given(result, "idle-no-moment", "Mcr")
    if not w:
        column.warn_if_given(result, "idle-no-side-load", "GA")
    if member.GA and column.KLy:
        step("B-shear", member.PE / (1 + member.PE / member.GA))
    E = member.EI / (s.A * s.ry * s.ry)
    step("Strongwell", 0.5 * E * s.A / (s.b / s.tf) ** 1.5)
    warn_of_test_range(s, result.slenderness, result)


def _beam_column_load(member: Member, s: "Section", e: float, M: float, w: float) -> float:
    """Eq. 7. Its fitted lines go negative just outside their range, so they never get there."""
    column, result, step = member.column, member.result, member.result.step
    slenderness = member.lambda_y
    if exceeds(slenderness, 1.2):
        raise Refusal("lambda-too-high", column.length_key("y"), slenderness)
    if slenderness < 0.5:
        result.warn("lambda-low", slenderness)
        slenderness = 0.5
    result.mode = "beam-column"
    if e:
        if not exceeds(8, step("e/t", e / s.tf)):
            raise Refusal("e-too-high", "ey" if column.given.get("ey") else "bow", e / s.tf)
        kr = step("B4", 0.871 - 0.0814 * e / s.tf)
        return step("B7", kr * step("B6", 1.102 - 0.644 * slenderness) * member.PL)
    if not member.Mcr:
        raise Refusal("no-property", "Mcr")
    equivalent, peak = member.side_load_moments(w)
    kr = max(0.0, 1.001 - 1.012 * step("M0", M + equivalent) / step("Mcr", member.Mcr))
    if M + peak >= member.Mcr:  # the equivalent moment can hide this
        kr = 0.0
    return step("B7", step("B10", kr) * step("B11", 1.148 - 0.803 * slenderness) * member.PL)
