"""Wood columns by NDS 3.7, 3.9, 15.3 and 15.4, and by the 1997 form of 3.7."""

from math import sqrt

from strut.core.curves import RIGID, exceeds, small_root
from strut.core.nds_factors import Adjusted, wood_type
from strut.core.result import Refusal, Result

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.core.column import Column
    from strut.core.section import Section

# c of 3.7-1, and KcE of its 1997 form
WOOD_TYPES = {"sawn": (0.8, 0.3), "pole": (0.85, 0.3), "glulam": (0.9, 0.418), "scl": (0.9, 0.418)}
FASTENINGS = {"nailed": 0.6, "bolted": 0.75, "none": 1.0}  # Kf


def rate(column: "Column", s: "Section", result: Result) -> None:
    step, given, timber = result.step, column.given, column.timber
    if s.shape not in ("rect", "round"):
        raise Refusal("shape-not-covered", "method", column.method, "rect and round")
    kind = wood_type(column)
    if timber and not timber.confirmed:
        result.warn("unconfirmed")
    d, b = (s.d, s.b) if s.shape == "rect" else (sqrt(s.A), sqrt(s.A))
    plies, Kf = _plies(column)
    result.area = step("A", plies * d * b)
    if Kf < 1:
        b *= plies
        if b > d and column.KLx != column.KLy:
            result.warn("ply-axes")
    sx = step("le/d", step("le", column.KLx, "x") / step("side", d, "d"), "x")
    sy = step("le/b", step("le", column.KLy, "y") / step("side", b, "b"), "y")
    result.slenderness = max(sx, sy)
    limit = 75 if given.get("construction") == "yes" else 50
    if exceeds(result.slenderness, limit):
        key = column.key_for("L", "x" if sx > sy else "y")
        raise Refusal("wood-too-slender", key, result.slenderness, limit)
    if exceeds(result.slenderness, 50):
        result.warn("construction-only")

    bent_weakly = bool(given.get("ey") or given.get("My") or column.bow())
    values = Adjusted(column, kind, result)
    Fc_star, modulus = values.strength("Fc"), values.modulus(bent_weakly)
    c, KcE = WOOD_TYPES[kind]
    older = column.method == "nds97"
    stiffness = (step("KcE", KcE) if older else 0.822) * modulus
    code = "FcE-97" if older else "FcE"
    FcE1 = step(code, _over_square(stiffness, sx), "x")
    FcE2 = step(code, _over_square(stiffness, sy), "y")
    Cpx = step("Cp", small_root(FcE1 / Fc_star, step("c", c)), "x")
    Cpy = step("Cp", small_root(FcE2 / Fc_star, c), "y")
    if Kf < 1:
        Cpy = step("Kf-Cp", step("Kf", Kf) * Cpy)
    result.mode = "flexural-x" if exceeds(Cpy, Cpx) else "flexural-y" if sy else "crushing"
    result.regime = "long" if min(FcE1, FcE2) < Fc_star else "short"
    result.standard = "NDS 1997" if older else "NDS 2018 " + column.method.upper()
    result.capacity = step("P-wood", step("Fc'", Fc_star * min(Cpx, Cpy)) * result.area)
    if bent_weakly or given.get("ex") or given.get("Mx"):
        if plies > 1:
            raise Refusal("built-up-bending", "plies")
        _add_bending(values, s, modulus, (FcE1, FcE2), result)


def _over_square(stiffness: float, slenderness: float) -> float:
    return stiffness / (slenderness * slenderness) if slenderness > 0.001 else RIGID


def _plies(column: "Column") -> tuple[int, float]:
    """How many, and Kf. Loose plies act alone."""
    given = column.given
    if "plies" not in given:
        if "fastening" in given:
            raise Refusal("needs", "fastening", "plies")
        return 1, 1.0
    if "fastening" not in given:
        raise Refusal("no-fastening", "fastening")
    column.assume("one-ply")
    if given["fastening"] != "none":
        column.assume("nds-fastening")
    return given["plies"], FASTENINGS[given["fastening"]]


def _add_bending(
    values: Adjusted, s: "Section", Emin: float, FcE: tuple[float, float], result: Result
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
    lu = column.Ly
    le = result.step("le-beam", max(min(2.06 * lu, 1.63 * lu + 3 * s.d), 1.84 * lu))
    RB = result.step("RB", sqrt(le * s.d) / s.b)
    if exceeds(RB, 50):
        raise Refusal("beam-too-slender", column.key_for("L", "y"), RB)
    return result.step("FbE", _over_square(1.20 * Emin, RB))


def _volume_factor(L: float, d: float, b: float) -> float:
    """CV, 5.3-1, with the exponent of the species that lose most."""
    CV: float = (252 / max(L, 1) * 12 / d * 5.125 / min(b, 10.75)) ** 0.1
    return min(1.0, CV)
