"""Steel against pyaisc360, and against sums done here from the standard."""

from math import pi, sqrt

import numpy
import pytest
from pyaisc360 import chapter_f
from pytest import approx

from strut.sections.catalog import all_families
from tests.support import (
    ask,
    capacities,
    capacity,
    check,
    never_rises,
    refusal,
    warnings_of,
    working,
)
from tools import peer
from tools.build_catalog import steel_numbers, steel_rows
from tools.corpus import names

E = 29000


def shapes(*kinds):
    for family in all_families():
        if family.material == "steel" and family.shape in kinds:
            for row in steel_rows(family):
                yield family.name(steel_numbers(family, row["shape"])), peer.properties(row)


def shape(name):
    return next(p for each, p in shapes("i", "box", "angle", "tube") if each == name)


@pytest.mark.parametrize("kind", ["i", "box", "tee", "channel"])
def test_axial_strength_agrees_with_pyaisc360(kind):
    for name, p in shapes(kind):
        for Fy, Lx, Ly, Lz in ((36, 60, 60, 60), (50, 120, 48, 120), (65, 90, 90, 90)):
            twist = "" if kind == "box" else f" Lz={Lz}in brace=centre"
            mine = capacity(f"{name} Lx={Lx}in Ly={Ly}in Fy={Fy} method=lrfd{twist}")
            if kind == "box" or (kind == "i" and Lz <= Ly):
                Lz = 0  # E4 does not apply, and pyaisc360 would work it out all the same
            theirs = peer.design_strength(peer.member(kind, p, Fy, Lx, Ly, Lz))
            assert mine == approx(theirs, rel=0.006), (name, Fy)


@pytest.mark.parametrize("name", ["W14X90", "W12X26", "W6X15", "HP14X73", "S12X35", "W21X48"])
@pytest.mark.parametrize("Lb", [24, 120, 400])
def test_lateral_torsional_strength_agrees_with_pyaisc360(name, Lb):
    p = shape(name)
    Mp, Lp = 50 * p.Zx, chapter_f.Lp_F2(p.ry, E, 50)
    Lr = chapter_f.Lr_F2(p.rts, E, 50, p.J, 1, p.Sx, p.ho)
    lateral = Mp - (Mp - 35 * p.Sx) * (Lb - Lp) / (Lr - Lp)
    if Lb > Lr:
        lateral = p.Sx * chapter_f.Fcr_F2(1, Lb, p.rts, E, p.J, 1, p.Sx, p.ho)
    q = sqrt(E / 50)
    flange = Mp - (Mp - 35 * p.Sx) * (p.bf / 2 / p.tf - 0.38 * q) / (0.62 * q)
    steps = working(f"{name} L={Lb}in Fy=50 Mx=1 method=lrfd")
    assert 12 * steps["Mcx"] == approx(0.9 * min(Mp, lateral, flange), rel=0.002)


@pytest.mark.parametrize(
    ("line", "axis", "phi_Mn"),
    [  # AISC Design Examples F.3, F.5, F.6, F.7B and F.9B
        ("W21X48 L=0 Fy=50", "x", 398),
        ("W12X58 L=0 Fy=50", "y", 122),
        ("HSS3-1/2X3-1/2X1/8 L=0 Fy=50", "x", 7.21),
        ("HSS10X6X3/16 L=0 Fy=50", "x", 59.7),
        ("Pipe8XS L=0 Fy=35", "x", 81.4),
    ],
)
def test_flexural_strength(line, axis, phi_Mn):
    assert working(f"{line} M{axis}=1 method=lrfd")[f"Mc{axis}"] == approx(phi_Mn, rel=0.005)


def test_every_shape_is_positive_and_never_rises_with_length():
    assert len(names("steel")) == 1660
    for name in names("steel"):
        for keys in ("Fy=33", "Fy=50 method=lrfd", "Fy=70"):
            ways = ("concentric", "planar", "space") if name[0] == "L" else ("",)
            for way in ways:
                tail = f"{keys} angle={way}" if way else keys
                found = capacities(f"{name} L={L} {tail}" for L in (0, 1, 3, 6, 10, 16, 25, 40))
                assert found or way in ("planar", "space"), name
                assert all(found) and never_rises(found), (name, tail)


def test_a_slender_wall_makes_no_step_in_the_curve():
    lengths = numpy.linspace(25, 40, 1500)
    assert never_rises([capacity(f"HSS12X8X3/16 L={L} Fy=50") for L in lengths])


def test_axes_and_plates_are_not_swapped():
    assert check("W14x90 Lx=30 Ly=15 Lz=15").mode == "flexural-x"
    assert check("W14x90 Lx=15 Ly=30").mode == "flexural-y"
    shown = ask("show W4X13")["properties"]
    assert (shown["tw"], shown["tf"]) == (0.280, 0.345)


def test_round_wall_area_rule():
    p = shape("HSS26.000X0.313")
    Ae = (0.038 * E / (65 * 26 / p.tdes) + 2 / 3) * p.Ag
    assert capacity("HSS26x0.313 L=0 Fy=65 method=lrfd") == approx(0.9 * 65 * Ae)
    assert refusal("check tube material=steel d=40 t=0.1 L=5 Fy=50") == ("out-of-scope", "t")


@pytest.mark.parametrize("name", ["L6X6X5/16", "L8X4X7/16", "L6X4X5/16"])
def test_a_thin_angle_twists_at_the_cubics_lowest_root(name):
    p, L = shape(name), 30
    turn = numpy.arctan(p.tan_a)
    x, y = p.x - p.t / 2, p.y - p.t / 2
    wo, zo = x * numpy.cos(turn) + y * numpy.sin(turn), y * numpy.cos(turn) - x * numpy.sin(turn)
    Fw, Fz = pi**2 * E * p.Iw / p.Ag / L**2, pi**2 * E * p.rz**2 / L**2
    Ft = (pi**2 * E * p.Cw / L**2 + 11200 * p.J) / (p.Ag * p.ro**2)
    F = numpy.polynomial.Polynomial([0, 1])
    cubic = (F - Fw) * (F - Fz) * (F - Ft) - F**2 * ((F - Fz) * wo**2 + (F - Fw) * zo**2) / p.ro**2
    line = f"{name} L={L}in Fy=65 angle=concentric"
    assert working(line)["Fe twist"] == approx(min(cubic.roots().real), rel=0.01)
    assert check(line).mode == "flexural-torsional"


def test_a_thin_equal_angle_loaded_through_one_leg_takes_the_lowest_root_too():
    Fe = pi**2 * E * (1.19 / 216) ** 2
    assert capacity("L6x6x5/16 Fy=50 angle=space L=18") == approx(
        0.877 * Fe * 3.67 / 1.67, rel=1e-4
    )


def test_an_angle_with_no_leg_named_takes_the_worse():
    long, short = (capacity(f"L5X3X1/2 L=5 angle=space leg={leg}") for leg in ("long", "short"))
    assert capacity("L5X3X1/2 L=5 angle=space") == min(long, short) < max(long, short)
    by_hand = max(60 + 0.8 * 60 / 1.58 + 6 * ((5 / 3) ** 2 - 1), 0.82 * 60 / 0.642)
    assert check("L5X3X1/2 L=5 angle=space leg=short").slenderness == approx(by_hand)


def test_a_measured_i_counts_as_welded():

    line = "i material=steel d=17 bf=8 tf=1 tw=0.25 L=15 Fy=50 method=lrfd"
    assert working(line)["limit flange"] == approx(
        0.64 * sqrt(4 / sqrt(60) * E / working(line)["Fn"])
    )
    assert "slender-plates" in warnings_of(line)


def test_capacity_with_bending_is_where_the_interaction_reaches_one():
    line = "HSS8x8x1/4 L=14 Mx=20 ey=1 Fy=46"
    limit = capacity(line)
    assert check(f"{line} load={limit * 0.999999}").interaction == approx(1, abs=1e-4)
    assert check(f"{line} load={limit * 1.00001}").verdict == "fail"


def test_bending_alone_can_leave_nothing():
    reply = ask("check W8x31 L=10 Mx=200 load=0")
    assert (reply["capacity"], reply["ratio"], reply["verdict"]) == (0, None, "fail")


def test_a_brace_that_allows_twist_does_not_shorten_lb():
    assert working("W12x26 Lx=20 Ly=0 Lz=20 Mx=10")["Lb"] == 240


@pytest.mark.parametrize(
    ("loads", "demand"),
    [
        ("dead=100 live=200", 300),
        ("dead=100 live=200 method=lrfd", 440),
        ("dead=100 live=5 method=lrfd", 140),
    ],
)
def test_load_combinations(loads, demand):
    assert check(f"W12x96 L=15 {loads}").demand == approx(demand)


def test_a_moment_beside_dead_and_live_is_factored():
    line = "W12x96 L=15 method=lrfd"
    assert capacity(f"{line} dead=1 live=1 Mx=100") == approx(capacity(f"{line} load=1 Mx=160"))


def test_euler():
    load = pi**2 * E * 28.2 * (3.09 / 180) ** 2
    assert capacity("W12x96 L=15 method=euler") == approx(load)
    assert capacity("W12x96 L=15 method=euler n=2 E=14500") == approx(2 * load)
    assert warnings_of("W12x96 L=15 method=euler") == ["past-strength"]
    classes = [check(f"W12x96 L={3.09 * s}in method=euler").regime for s in (40, 41, 149, 150)]
    assert classes == ["short", "intermediate", "intermediate", "long"]
    assert ask("check W12x96 L=15 method=euler load=1")["verdict"] is None


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("L4x4x1/4 L=5", ("missing", "angle")),
        ("L4x4x1/4 L=15 angle=planar", ("out-of-scope", "L")),
        ("L4x4x1/4 L=5 angle=planar K=fixed", ("conflict", "K")),
        ("HSS12x8x3/16 L=10 method=asd89", ("out-of-scope", "method")),
        ("WT7x34 L=2 method=lrfd99", ("out-of-scope", "method")),
        ("W12x96 L=10 method=asd89 Mx=5", ("out-of-scope", "Mx")),
        ("W12x96 L=10 method=euler bow=1", ("out-of-scope", "bow")),
        ("W12x96 L=10:10 K=fixed", ("conflict", "K")),
        ("W12x96 L=10:10 K=1:1:1", ("conflict", "K")),
        ("W12x96 L=180", ("out-of-range", "L")),
        ("W12x96 L=10 Fy=50 grade=A992", ("conflict", "grade")),
        ("W12x96 L=10 Cb=1.2", ("conflict", "Cb")),
        ("HSS6x6x1/4 L=10 Lz=10", ("conflict", "Lz")),
        ("W12x96 L=0 method=euler", ("out-of-range", "L")),
    ],
)
def test_refusals(line, expected):
    assert refusal("check " + line) == expected


@pytest.mark.parametrize(
    ("name", "grade", "Fy"),
    [
        ("W8x31", "A36", 36),
        ("HSS6x6x1/4", "A500B", 46),
        ("HSS6.625x0.280", "A500B", 42),
        ("Pipe4STD", "A53", 35),
    ],
)
def test_old_steel_is_assumed_and_listed(name, grade, Fy):
    assert f"grade={grade}" in check(f"{name} L=9").assumed
    assert capacity(f"{name} L=9") == capacity(f"{name} L=9 Fy={Fy}")


def test_warnings():
    assert warnings_of("W8x10 L=15") == ["slender"]
    assert warnings_of("W12x96 L=15 K=fixed-sway Mx=5") == ["sway"]
    assert warnings_of("props material=steel A=9 rx=3 ry=2 L=9") == ["props"]
    assert any("stop twist" in text for text in check("W12x96 Lx=20 Ly=10").assumed)
