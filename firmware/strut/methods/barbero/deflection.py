"""How far a beam-column bends sideways."""

from strut.methods.barbero.member import Member
from strut.refusal import Refusal

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.mechanics.column import Column
    from strut.mechanics.result import Result
    from strut.mechanics.section import Section


def deflection(column: "Column", s: "Section", result: "Result") -> float:
    """Eqs. 17 and 18, at any slenderness, under the loads as given."""
    step, given, P = result.step, column.given, column.load or 0.0
    member = Member(column, s, result)
    e = given.get("ey", 0.0) + given.get("bow", 0.0)
    if e and column.has_any(("My", "w")):
        raise Refusal("ey-with-moment", "ey" if given.get("ey") else "bow")
    end_moment = given.get("My", 0.0) + P * e
    if not (end_moment or given.get("w")):
        raise Refusal("nothing-bends", "load" if e else "My")
    if member.Pc <= P:
        raise Refusal("past-buckling", "load", member.Pc)
    result.warn("strength-unchecked")
    column.warn_if_given(result, "idle-deflecting", "Mcr")
    if not given.get("w"):
        column.warn_if_given(result, "idle-no-side-load", "GA")
    if column.KLy < 0.001:
        return 0.0
    EIr = step("B17", member.EI * (1 - P / member.PE) * member.Pc_y / member.PE)
    equivalent = member.side_load_moments(given.get("w", 0.0))[0]
    # Under an end moment a column that can sway bends over its effective length.
    L = column.Ly
    return step("B18", (end_moment * max(L, column.KLy) ** 2 + equivalent * L * L) / (8 * EIr))
