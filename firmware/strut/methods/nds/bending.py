"""Wood beam-columns by NDS 3.9 and 15.4."""

from math import sqrt

from strut.mechanics.curves import RIGID, exceeds, over_square, small_root
from strut.mechanics.result import Result
from strut.refusal import Refusal

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.mechanics.column import Column
    from strut.mechanics.section import Section
    from strut.methods.nds.factors import Adjusted


def add_bending(
    values: "Adjusted", s: "Section", Emin: float, FcE: tuple[float, float], result: Result
) -> None:
    """15.4-1, which is 3.9-3 when there is no eccentricity. Axis 1 is x."""
    column, step = values.column, result.step
    d, b, A, Pc = s.d, s.b, result.area, result.capacity
    ex, ey = column.given.get("ex", 0.0), column.given.get("ey", 0.0)
    if column.bow():
        bow = step("bow-wood", column.bow())
        ex, ey = (ex + bow, ey) if column.weak_axis(s) == "x" else (ex, ey + bow)
    m1, m2 = step("m", 6 * ex / d, "x"), step("m", 6 * ey / b, "y")
    fb1 = step("fb", 6 * column.side_load("Mx") / (A * d), "x")
    fb2 = step("fb", 6 * column.side_load("My") / (A * b), "y")
    Fb1 = Fb2 = FbE = RIGID
    if fb1 or m1:
        Fb1 = values.strength("Fb")
        FbE = _lateral_buckling_stress(column, s, Emin, result)
        CL = step("CL", small_root(FbE / Fb1, 0.95) if d > b else 1)
        if values.kind == "glulam":
            CL = min(CL, step("CV", _volume_factor(column.Lx, d, b)))
        Fb1 = step("Fb'", Fb1 * CL, "x")
    if fb2 or m2:
        Fb2 = step("Fb'", values.strength("Fb", True), "y")

    def interaction(P: float, working: Result | None = None) -> float:
        fc = P / A
        p1, p2 = fc / FcE[0], fc / FcE[1]
        t = ((fb1 + fc * m1) / FbE) ** 2
        if p1 >= 1 or p2 + t >= 1:  # past here the sum turns negative and would pass
            return RIGID
        axial = P * P / (Pc * Pc)
        strong = (fb1 + fc * m1 * (1 + 0.234 * p1)) / (Fb1 * (1 - p1))
        weak = (fb2 + fc * m2 * (1 + 0.234 * (p2 + t))) / (Fb2 * (1 - p2 - t))
        if working:
            step("fc", fc)
            step("sum", step("term-c", axial) + step("term-x", strong) + step("term-y", weak))
        return axial + strong + weak

    result.solve(interaction, column.load, column.only_if_passing)


def _lateral_buckling_stress(column: "Column", s: "Section", Emin: float, result: Result) -> float:
    """FbE, with le from Table 3.3.3's rule for any loading."""
    lu = max(column.Ly, column.KLy)  # an end that can sway is not held against twist either
    le = result.step("le-beam", max(min(2.06 * lu, 1.63 * lu + 3 * s.d), 1.84 * lu))
    RB = result.step("RB", sqrt(le * s.d) / s.b)
    if exceeds(RB, 50):
        raise Refusal("beam-too-slender", column.length_key("y"), RB)
    return result.step("FbE", over_square(1.20 * Emin, RB))


def _volume_factor(L: float, d: float, b: float) -> float:
    """CV, 5.3-1, with the exponent of the species that lose most."""
    CV: float = (252 / max(L, 1) * 12 / d * 5.125 / min(b, 10.75)) ** 0.1
    return min(1.0, CV)
